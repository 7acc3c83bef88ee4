import { hasBreak, isBlank } from '../engine/text/characters.js';
import { isLineStart, isWordEdge } from '../engine/text/edges.js';
import type { Diff, Span } from '../engine/types.js';
import type { Doubt, Range, Side } from './types.js';

/** A block of the base that one side put elsewhere. Offsets are into the base. */
export interface Move {
  readonly side: Side;
  readonly start: number;
  readonly end: number;
  readonly to: number;
  /** As it reads in that side's text, with that side's edits. */
  readonly text: string;
  /** One of its ends runs into a word where it arrives, so an edit that followed it could change that word. */
  readonly runsIntoWord: boolean;
}

/** One side puts `text` in the place of a range of the base. */
export interface Edit {
  readonly side: Side;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** Where it stands in its side's text. */
  readonly at: number;
  /** The block of the same side that it lies in. */
  readonly within?: Move;
  /** A move is two edits: one where the block leaves, and one where it arrives. */
  readonly leaves?: Move;
  readonly arrives?: Move;
  /** It is of blanks alone, beside an end of a move of the same side. */
  readonly separatesMove?: boolean;
  /** The phrase, or the range of the block, that the sides may disagree on. Unless both made this edit, it is a conflict. */
  readonly dispute?: string;
  /** The other side's moved block that it belongs to, though it may stand at its edge. */
  readonly follows?: Move;
  /** Why it is a conflict, though it may touch no edit of the other side. */
  readonly conflict?: Doubt;
  /** Where the other side's edits are that make it so. They are settled with it. */
  readonly rival?: Range;
  /** Why it is to be checked. */
  readonly flag?: Doubt;
}

export const otherSide = (side: Side): Side => (side === 'mine' ? 'theirs' : 'mine');

export const isInsertion = (edit: Edit): boolean => edit.start === edit.end;
export const isDeletion = (edit: Edit): boolean => edit.text === '';
export const moveOf = (edit: Edit): Move | undefined => edit.leaves ?? edit.arrives;
export const editsBy = (side: Side, edits: readonly Edit[]): Edit[] => edits.filter((edit) => edit.side === side);

/** What a side did to the base. Edits at the same place are listed in the order of that side's text. */
export function readEdits(diff: Diff, side: Side): Edit[] {
  const moves = readMoves(diff, side);
  const edits: Edit[] = [];
  let previous: Span | undefined;
  for (const span of diff.spans) {
    const within = span.move === undefined ? undefined : moves[span.move];
    if (within && previous?.move !== span.move) {
      edits.push({
        side,
        start: within.start,
        end: within.end,
        text: '',
        at: diff.moves[span.move!].mark,
        leaves: within,
      });
      edits.push({ side, start: within.to, end: within.to, text: within.text, at: span.newStart, arrives: within });
    }
    if (span.kind !== 'equal') {
      const text = diff.newText.slice(span.newStart, span.newEnd);
      const deletion = previous && replaces(diff, span, previous) ? previous : undefined;
      if (deletion) edits.pop();
      edits.push({ side, start: (deletion ?? span).oldStart, end: span.oldEnd, text, at: span.newStart, within });
    }
    previous = span;
  }
  return moves.length > 0 ? withSeparatorsMarked(diff.oldText, edits, moves) : edits;
}

/** Words added to the start of a line do not replace the deleted lines before it. */
function replaces({ oldText, newText }: Diff, span: Span, previous: Span): boolean {
  const follows = previous.kind === 'delete' && previous.move === span.move && previous.oldEnd === span.oldStart;
  if (span.kind !== 'insert' || !follows) return false;
  const deletesLines = isLineStart(oldText, previous.oldEnd) && isLineStart(oldText, previous.oldStart);
  return !deletesLines || previous.oldEnd === oldText.length || hasBreak(newText, span.newStart, span.newEnd);
}

function withSeparatorsMarked(base: string, edits: readonly Edit[], moves: readonly Move[]): Edit[] {
  const ends = new Set(moves.flatMap(({ start, end, to }) => [start, end, to]));
  return edits.map((edit) => {
    const isBesideMove = !moveOf(edit) && !edit.within && (ends.has(edit.start) || ends.has(edit.end));
    return isBesideMove && isBlank(base, edit.start, edit.end) && edit.text.trim() === ''
      ? { ...edit, separatesMove: true }
      : edit;
  });
}

/** A block arrives just before the unmoved text that follows it. */
function readMoves({ oldText, newText, spans, moves }: Diff, side: Side): Move[] {
  const destinations: number[] = [];
  let nextUnmoved = oldText.length;
  for (let index = spans.length - 1; index >= 0 && moves.length > 0; index--) {
    const { move, oldStart } = spans[index];
    if (move === undefined) nextUnmoved = oldStart;
    else destinations[move] = nextUnmoved;
  }
  return moves.map(({ oldStart, oldEnd, newStart, newEnd }, index) => ({
    side,
    start: oldStart,
    end: oldEnd,
    to: destinations[index],
    text: newText.slice(newStart, newEnd),
    runsIntoWord: !isWordEdge(newText, newStart) || !isWordEdge(newText, newEnd),
  }));
}

/** A range of the base with some edits made. They are in order, and clear of each other. */
export function applyEdits(base: string, start: number, end: number, edits: readonly Edit[]): string {
  let text = '';
  let at = start;
  for (const edit of edits) {
    text += base.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return text + base.slice(at, end);
}
