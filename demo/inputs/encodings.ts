import { type DecodedText, decodeText, FALLBACK, standardName } from '../../src/patch/decode.js';
import { CONTROL_CODE, SAMPLE_LENGTH } from '../../src/patch/wide-text.js';

const LINE_FEED = 10;
const DETECTED_BYTES = 64_000;
/** On a short text the detector's scores are close, and Western European is by far the likeliest. */
const WESTERN_ALLOWANCE = 1.3;
/** With fewer bytes beyond ASCII, the detector takes a German word for Chinese. */
const MIN_EVIDENCE = 4;

/** All that browsers read, and UTF-32, by the writing that they are for. */
const ENCODINGS = {
  Unicode: ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'],
  'Western European': ['windows-1252', 'iso-8859-15', 'macintosh'],
  'Central European': ['windows-1250', 'iso-8859-2', 'iso-8859-16'],
  'Baltic, Nordic and Celtic': ['windows-1257', 'iso-8859-4', 'iso-8859-10', 'iso-8859-13', 'iso-8859-14'],
  Cyrillic: ['windows-1251', 'koi8-r', 'koi8-u', 'ibm866', 'iso-8859-5', 'x-mac-cyrillic'],
  Greek: ['windows-1253', 'iso-8859-7'],
  'Turkish and Maltese': ['windows-1254', 'iso-8859-3'],
  Hebrew: ['windows-1255', 'iso-8859-8'],
  Arabic: ['windows-1256', 'iso-8859-6'],
  'Thai and Vietnamese': ['windows-874', 'windows-1258'],
  Chinese: ['gb18030', 'big5'],
  Japanese: ['shift_jis', 'euc-jp', 'iso-2022-jp'],
  Korean: ['euc-kr'],
};

export function fillEncodingMenu(menu: HTMLSelectElement, chosen: string): void {
  const groups = Object.entries(ENCODINGS).map(([label, names]) => {
    const group = Object.assign(document.createElement('optgroup'), { label });
    group.append(...names.map((name) => new Option(name, name)));
    return group;
  });
  menu.replaceChildren(...groups);
  if (!Object.values(ENCODINGS).flat().includes(chosen)) menu.append(new Option(chosen, chosen));
  menu.value = chosen;
}

/** As `decodeText`, but it tells the legacy code pages apart. */
export async function detectAndDecode(bytes: Uint8Array): Promise<DecodedText> {
  const plain = decodeText(bytes);
  if (plain.encoding === FALLBACK) return { ...decodeText(bytes, await detectCodePage(bytes)), assumed: true };
  // Control codes are valid UTF-8, but they may well be halves of UTF-16.
  return CONTROL_CODE.test(plain.text.slice(0, SAMPLE_LENGTH)) ? { ...plain, assumed: true } : plain;
}

async function detectCodePage(bytes: Uint8Array): Promise<string> {
  const isBeyondAscii = (byte: number): boolean => byte > 127;
  const lineStart = bytes.lastIndexOf(LINE_FEED, bytes.findIndex(isBeyondAscii)) + 1;
  const sample = bytes.subarray(lineStart, lineStart + DETECTED_BYTES);
  if (sample.filter(isBeyondAscii).length < MIN_EVIDENCE) return FALLBACK;
  const { analyse } = await import('chardet');
  const guesses = analyse(sample).flatMap(({ name, confidence }) => {
    try {
      const encoding = standardName(name);
      const isPossible = !encoding.startsWith('utf') && !decodeText(bytes, encoding).damaged;
      return isPossible ? { encoding, score: confidence * (encoding === FALLBACK ? WESTERN_ALLOWANCE : 1) } : [];
    } catch {
      // The detector knows encodings that browsers do not.
      return [];
    }
  });
  return guesses.sort((a, b) => b.score - a.score)[0]?.encoding ?? FALLBACK;
}
