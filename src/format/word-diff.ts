import type { Diff } from '../engine/types.js';
import { readingOf, textOf } from '../layout/fragments.js';

export interface WordDiffOptions {
  /** ANSI red and green in the place of brackets, as `git diff --word-diff=color`. */
  color?: boolean;
}

const BRACKETS = { delete: ['[-', '-]'], insert: ['{+', '+}'] };
const COLORS = { delete: ['\x1b[31m', '\x1b[m'], insert: ['\x1b[32m', '\x1b[m'] };

/** The whole text in the notation of `git diff --word-diff=plain`. It has none for a move, so that is a deletion and an insertion. */
export function toWordDiff(diff: Diff, { color = false }: WordDiffOptions = {}): string {
  const styles = color ? COLORS : BRACKETS;
  const runs: { kind: 'equal' | 'delete' | 'insert'; text: string }[] = [];
  for (const fragment of readingOf(diff).fragments) {
    const isInMove = fragment.move !== undefined;
    if (isInMove && fragment.kind === 'delete') continue;
    const kind = fragment.kind === 'mark' ? 'delete' : isInMove ? 'insert' : fragment.kind;
    if (runs.at(-1)?.kind !== kind) runs.push({ kind, text: '' });
    runs[runs.length - 1].text += textOf(diff, fragment);
  }
  const written = runs.map(({ kind, text }) => {
    if (kind === 'equal') return text;
    const [open, close] = styles[kind];
    // As in git, a marker ends with its line; but a change of line breaks alone would then not show at all.
    return /[^\r\n]/.test(text) ? text.replace(/[^\r\n]+/g, (line) => open + line + close) : open + text + close;
  });
  return written.join('');
}
