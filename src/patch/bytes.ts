import { typeName } from '../engine/options.js';

export const toUtf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

export const isBytes = (value: unknown): value is Uint8Array => typeName(value) === 'Uint8Array';

/** Undefined unless the bytes are valid in that encoding. A byte-order mark stays. */
export function decodeExactly(bytes: Uint8Array, encoding = 'utf-8'): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

const PIECE_LENGTH = 8192;

/** A string with one character for each byte, so that text in any encoding can be cut and joined without harm. */
export function toByteString(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += PIECE_LENGTH)
    text += String.fromCharCode(...bytes.subarray(at, at + PIECE_LENGTH));
  return text;
}

export function fromByteString(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export function isSameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  const [first, second] = [a, b].map((bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
  let at = 0;
  for (; at + 4 <= a.length; at += 4) if (first.getInt32(at, true) !== second.getInt32(at, true)) return false;
  for (; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/** Each with its line feed. As in git, nothing else ends a line. */
export function splitLines(text: string): string[] {
  const lines: string[] = [];
  for (let at = 0; at < text.length;) lines.push(text.slice(at, (at = text.indexOf('\n', at) + 1 || text.length)));
  return lines;
}
