import { decodeExactly, isBytes, toByteString } from './bytes.js';

export interface DecodedText {
  /** Without a byte-order mark. */
  text: string;
  /** The standard name, such as `utf-8`, `utf-16le` or `windows-1252`. */
  encoding: string;
  /** Nothing vouched for the encoding: tell the reader which one was taken. */
  assumed: boolean;
  /** Some bytes are not valid in the encoding, and stand as U+FFFD. */
  damaged: boolean;
}

const FALLBACK = 'windows-1252';
const MARKS: [encoding: string, bytes: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Reads bytes as text: by their byte-order mark, else in the stated encoding, else as UTF-16, UTF-8 or Windows-1252. */
export function decodeText(input: Uint8Array | ArrayBuffer, stated?: string | { encoding?: string }): DecodedText {
  const bytes = input instanceof ArrayBuffer ? new Uint8Array(input) : input;
  if (!isBytes(bytes)) throw new TypeError('bytes must be a Uint8Array or an ArrayBuffer');
  const label = typeof stated === 'object' ? stated?.encoding : stated;
  const named = label === undefined ? undefined : standardName(label);
  const known = markedEncoding(bytes) ?? named;
  const guess = known ?? unmarkedUtf16(bytes);
  const utf8 = guess ? undefined : decodeExactly(bytes);
  if (utf8 !== undefined) return { text: utf8, encoding: 'utf-8', assumed: false, damaged: false };

  const encoding = guess ?? FALLBACK;
  const exact = encoding === FALLBACK ? decodeWindows1252(bytes) : decodeExactly(bytes, encoding);
  const text = exact?.replace(/^\ufeff/, '') ?? new TextDecoder(encoding).decode(bytes);
  return { text, encoding, assumed: !known, damaged: exact === undefined };
}

export function standardName(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new RangeError(`encoding ${String(label)} is not known`);
  }
}

export function markedEncoding(bytes: Uint8Array): string | undefined {
  return MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
}

/** Bytes read to tell what a file is, as in git. */
const SAMPLE_LENGTH = 8000;

/** A NUL byte makes a file binary, unless it is UTF-16. */
export function isBinary(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  if (!sample.includes(0)) return false;
  const marked = markedEncoding(bytes);
  const encoding = marked?.startsWith('utf-16') ? marked : unmarkedUtf16(bytes);
  return !encoding || new TextDecoder(encoding).decode(sample).includes('\0');
}

/** Shorter than this, a few zero bytes say nothing. */
const MIN_UTF16_LENGTH = 8;

/** In UTF-16, spaces and line breaks leave zero bytes on one side of the pairs, and no control codes come out. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  if (bytes.length % 2 === 1 || bytes.length < MIN_UTF16_LENGTH || !sample.includes(0)) return undefined;
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  const most = Math.max(...zeros);
  if (most < Math.max(2, sample.length / 20) || Math.min(...zeros) > most / 8) return undefined;
  const encoding = zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
  const text = new TextDecoder(encoding).decode(sample, { stream: true });
  return /[\0-\x08\x0e-\x1a\ufffd]/.test(text) || !/\s/.test(text) ? undefined : encoding;
}

const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Some releases of Node read this encoding as Latin-1, which has no quotes, dashes or euro sign. */
function decodeWindows1252(bytes: Uint8Array): string {
  return toByteString(bytes).replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252_EXTRAS[byte.charCodeAt(0) - 0x80]);
}
