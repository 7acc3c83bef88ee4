import { isSameBytes } from '../../src/patch/bytes.js';
import type { OpenedFile } from './open-file.js';

// What the reader must know about how files were read, for as long as they are open.

type Content = Partial<OpenedFile>;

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
