import { readWord } from '../../src/word.js';
import type { OpenedFile } from './open-file.js';

export async function openWord(bytes: Uint8Array): Promise<Omit<OpenedFile, 'name'>> {
  const { text, html, notices, leftOut } = await readWord(bytes);
  return { text, original: { kind: 'word', html, notices, leftOut } };
}
