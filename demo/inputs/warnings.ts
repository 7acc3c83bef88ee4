import type { Content } from '../state/state.js';

// What the reader must know about how files were read, for as long as they are open.

export function warningsOn({ name, encoding, assumed, damaged }: Content): string[] {
  if (!assumed && !damaged) return [];
  const damage = damaged ? ' Some of its bytes do not fit that, and show as \ufffd.' : '';
  return [`${name} was read as ${encoding}.${damage} If letters look wrong, choose another encoding beside its name.`];
}

/** For two files that differ, though their texts do not. */
export function warningsOnPair(old: Content, now: Content): string[] {
  if (!old.bytes || !now.bytes || old.text !== now.text || isSameBytes(old.bytes, now.bytes)) return [];
  if (old.damaged || now.damaged) return ['The files differ, in bytes that could not be read.'];
  if (old.encoding === now.encoding)
    return ['The files differ only in their encoding: in a byte-order mark, or in bytes that read the same.'];
  return [`The files differ only in their encoding: ${old.encoding} before, ${now.encoding} now.`];
}

const isSameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, index) => byte === b[index]);
