import { firstIndex } from '../engine/search.js';
import { isBlank } from '../engine/text/characters.js';
import { isLineEdge, isSentenceEdge } from '../engine/text/edges.js';
import { type Edit, isInsertion, type Move, otherSide } from './edits.js';
import type { Side } from './types.js';

/** Stands for the text that no move takes anywhere. */
export const UNMOVED = undefined;

/**
 * Gives each edit to the innermost moved block that it lies in, whoever moved that, and the rest to
 * `UNMOVED`. Each list is in the order of the base. A move that both sides made becomes one block.
 */
export function sortIntoBlocks(base: string, edits: readonly Edit[]): Map<Move | undefined, Edit[]> {
  const movesBy = (side: Side): Move[] =>
    edits
      .filter((edit) => edit.leaves?.side === side)
      .map((edit) => edit.leaves!)
      .sort((a, b) => a.start - b.start);
  const moves = { mine: movesBy('mine'), theirs: movesBy('theirs') };
  const shared = (move: Move | undefined): Move | undefined => move && (twinOf(move, moves.mine) ?? move);

  const blocks = new Map<Move | undefined, Edit[]>([[UNMOVED, []]]);
  for (const move of [...moves.mine, ...moves.theirs]) blocks.set(shared(move), []);
  for (const edit of edits) {
    const { within, leaves, arrives } = edit;
    const around = blockAround(base, edit, moves[otherSide(edit.side)]);
    // Of a move that it made too, a side knows best what is in it.
    const otherSides = around && !twinOf(around, moves[edit.side]) ? around : undefined;
    const innermost = within && (!otherSides || lengthOf(within) <= lengthOf(otherSides)) ? within : otherSides;
    blocks
      .get(shared(innermost))!
      .push(leaves || arrives ? { ...edit, leaves: shared(leaves), arrives: shared(arrives) } : edit);
  }
  for (const inside of blocks.values()) inside.sort((a, b) => a.start - b.start || a.end - b.end);
  return blocks;
}

const lengthOf = (move: Move): number => move.end - move.start;

function twinOf(move: Move, moves: readonly Move[]): Move | undefined {
  const twin = moves.at(firstIndex(moves.length, (index) => moves[index].start >= move.start));
  return twin?.start === move.start && twin.end === move.end && twin.to === move.to ? twin : undefined;
}

function blockAround(base: string, edit: Edit, moves: readonly Move[]): Move | undefined {
  if (moves.length === 0) return undefined;
  const first = firstIndex(moves.length, (index) => moves[index].end >= edit.end);
  return moves.slice(first, first + 2).find((move) => goesAlong(base, edit, move));
}

function goesAlong(base: string, edit: Edit, block: Move): boolean {
  if (edit.start < block.start || edit.end > block.end) return false;
  if (edit.follows) return edit.follows === block;
  if (edit.separatesMove && (edit.start === block.start || edit.end === block.end)) return false;
  // What replaces or deletes all of a block is no edit in it.
  if (!isInsertion(edit)) return !isBlank(base, block.start, edit.start) || !isBlank(base, edit.end, block.end);
  if (isBlank(edit.text, 0, edit.text.length)) return block.start < edit.start && edit.start < block.end;

  // At a block's edge, new lines stay behind, and so does a new sentence unless the block is its whole line.
  const isWholeLines = isLineEdge(base, block.start) && isLineEdge(base, block.end);
  const isAttached = (before: string, after: string): boolean =>
    !/\n[ \t]*$/.test(before) &&
    !/^\r?\n/.test(after) &&
    (isWholeLines || !isSentenceEdge(before + after, before.length));
  if (edit.start === block.start)
    return (isWholeLines || /\S/.test(base[block.start])) && isAttached(edit.text, base[block.start]);
  return edit.start < block.end || (/\S/.test(base[block.end - 1]) && isAttached(base[block.end - 1], edit.text));
}
