import { countWords } from '../engine/text/characters.js';
import type { Diff } from '../engine/types.js';
import { type Change, type Reading, readingOf } from './fragments.js';

/** Puts `text` in the place of a range. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export interface Counts {
  changes: number;
  wordsAdded: number;
  wordsRemoved: number;
  wordsMoved: number;
}

/** The replacements, insertions, deletions and moves of a diff, in reading order. */
export function changesOf(diff: Diff): Change[] {
  return readingOf(diff).changes;
}

/** The new text with one change undone. A moved block goes back with its edits kept. */
export function revert(diff: Diff, change: Change): string {
  const isSame = (known: Change): boolean =>
    (['kind', 'oldStart', 'oldEnd', 'newStart', 'newEnd'] as const).every((key) => known[key] === change?.[key]);
  const known = changesOf(diff).find(isSame);
  if (!known) throw new RangeError('change must be one of changesOf(diff)');
  return applyEdits(diff.newText, editsToRevert(diff, known));
}

/** The edits of the new text that undo a change, in order. */
export function editsToRevert({ oldText, newText, moves }: Diff, change: Change): Edit[] {
  const { newStart: start, newEnd: end } = change;
  if (change.kind !== 'move') return [{ start, end, text: oldText.slice(change.oldStart, change.oldEnd) }];
  const { mark } = moves[change.move!];
  const remove = { start, end, text: '' };
  const restore = { start: mark, end: mark, text: newText.slice(start, end) };
  return mark <= start ? [restore, remove] : [remove, restore];
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  return edits.reduceRight((edited, edit) => edited.slice(0, edit.start) + edit.text + edited.slice(edit.end), text);
}

/** A word that is changed in part counts as one. */
export function countsOf({ oldText, newText, fragments, changes }: Reading): Counts {
  const counts = { changes: changes.length, wordsAdded: 0, wordsRemoved: 0, wordsMoved: 0 };
  const words = (text: string, start: number, end: number): number => Math.ceil(countWords(text, start, end));
  for (const { kind, oldStart, oldEnd, newStart, newEnd, move } of fragments) {
    if (kind === 'delete') counts.wordsRemoved += words(oldText, oldStart, oldEnd);
    else if (kind === 'insert') counts.wordsAdded += words(newText, newStart, newEnd);
    else if (move !== undefined) counts.wordsMoved += words(newText, newStart, newEnd);
  }
  return counts;
}
