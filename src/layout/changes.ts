import { newLength, oldLength, type Region, region } from '../engine/region.js';
import { countWords, isBlank } from '../engine/text/characters.js';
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
  /** How many of the changes only wrap a line elsewhere, if any do. */
  rewraps?: number;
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
export function editsToRevert(diff: Diff, change: Change): Edit[] {
  const { oldText, newText, moves } = diff;
  if (change.kind !== 'move') {
    return [{ start: change.newStart, end: change.newEnd, text: oldText.slice(change.oldStart, change.oldEnd) }];
  }
  const { oldStart, oldEnd, newStart, newEnd, mark } = moves[change.move!];
  const whole = withSeparators(diff, change);
  const text =
    oldText.slice(whole.oldStart, oldStart) + newText.slice(newStart, newEnd) + oldText.slice(oldEnd, whole.oldEnd);
  const remove = { start: whole.newStart, end: whole.newEnd, text: '' };
  const restore = { start: mark, end: mark, text };
  return mark <= newStart ? [restore, remove] : [remove, restore];
}

/**
 * A block that moves to or from a text's end has its line break or space on the other side of it. That
 * shows as blanks deleted at one end of the move and inserted at the other, and they go back with it.
 */
function withSeparators({ oldText, newText, spans }: Diff, move: Region): Region {
  const loose = spans.filter((span) => span.move === undefined && span.kind !== 'equal');
  const deleted = loose.filter((span) => span.kind === 'delete' && isBlank(oldText, span.oldStart, span.oldEnd));
  const inserted = loose.filter((span) => span.kind === 'insert' && isBlank(newText, span.newStart, span.newEnd));
  const whole = region(
    deleted.find((span) => span.oldEnd === move.oldStart)?.oldStart ?? move.oldStart,
    deleted.find((span) => span.oldStart === move.oldEnd)?.oldEnd ?? move.oldEnd,
    inserted.find((span) => span.newEnd === move.newStart)?.newStart ?? move.newStart,
    inserted.find((span) => span.newStart === move.newEnd)?.newEnd ?? move.newEnd,
  );
  return oldLength(whole) > oldLength(move) && newLength(whole) > newLength(move) ? whole : move;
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
  const rewraps = new Set(fragments.filter(({ rewrap }) => rewrap).map(({ change }) => change)).size;
  return rewraps > 0 ? { ...counts, rewraps } : counts;
}
