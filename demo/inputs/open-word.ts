import { readWord } from 'text-diff-element/word';
import type { Content } from '../state/state.js';

export async function openWord(bytes: Uint8Array): Promise<Content> {
  const { text, html, notices, leftOut } = await readWord(bytes);
  return { text, original: { kind: 'word', html, notices, leftOut } };
}
