import type { Steps } from '../../layout/steps.js';
import { both, type Both, centreOf, heightOf, type Rect, shareRow, type Side, SIDES, widthOf } from './rects.js';
import type { Piece, Survey } from './survey.js';
import type { LookChange } from './types.js';

/** In ems. */
const MIN_SHIFT = 1.5;
/** Of the page's width. What is wider is a line of prose. */
const MAX_CELL_SHARE = 0.4;

/** In points. With other margins, it is as if the paper were another. */
const MAX_MARGIN_SHIFT = 8;
/** Of the page's width: on other paper, all cells shift by less. */
const MIN_SHIFT_ON_OTHER_PAPER = 0.08;

type Pair = Both<Piece>;

/**
 * Cells that have kept their row and their words, and stand in another column. A column that has moved as a whole, or
 * become wider, keeps its cells above each other.
 */
export function* columnChanges(surveys: Both<Survey>): Steps<LookChange[]> {
  const oldPieces = new Map<number, Piece>();
  for (const page of surveys.old.pages) for (const piece of page?.pieces ?? []) oldPieces.set(piece.first, piece);
  const changes: LookChange[] = [];
  for (const page of surveys.new.pages) {
    yield;
    const pairs = (page?.pieces ?? []).flatMap((piece): Pair[] => {
      const old = oldPieces.get(surveys.new.partners[piece.first]);
      return old ? [{ old, new: piece }] : [];
    });
    const isShort = (pair: Pair): boolean =>
      SIDES.every((side) => widthOf(pair[side].rect) < MAX_CELL_SHARE * surveys[side].sheets[pair[side].page].width);
    const shifted = pairs.filter((pair) => isShort(pair) && hasShifted(pair));
    if (shifted.length === 0) continue;
    const cells = pairs.filter((pair) => isShort(pair) && pairs.some((other) => areInOneRow(pair, other)));
    for (const cell of shifted) {
      yield;
      const [oldWidth, newWidth] = SIDES.map((side) => surveys[side].sheets[cell[side].page].width);
      const [oldMargin, newMargin] = SIDES.map((side) => surveys[side].pages[cell[side].page]!.margin);
      const isSamePaper = Math.abs(oldWidth - newWidth) < 1 && Math.abs(oldMargin - newMargin) < MAX_MARGIN_SHIFT;
      const shift = Math.abs(centreOf(cell.old.rect) / oldWidth - centreOf(cell.new.rect) / newWidth);
      if (!isSamePaper && shift < MIN_SHIFT_ON_OTHER_PAPER) continue;
      if (!hasLeftItsRow(cell, pairs) || !isInOtherColumn(cell, cells, isSamePaper)) continue;
      changes.push({
        aspect: 'column',
        areas: both((side) => [{ page: cell[side].page, rect: cell[side].rect }]),
        ranges: both((side) => ({ start: cell[side].first, end: cell[side].last + 1 })),
      });
    }
  }
  return changes;
}

function hasShifted({ old, new: now }: Pair): boolean {
  const edges = [(rect: Rect) => rect.left, centreOf, (rect: Rect) => rect.right];
  return edges.every((edgeOf) => Math.abs(edgeOf(now.rect) - edgeOf(old.rect)) > MIN_SHIFT * heightOf(now.rect));
}

const areInOneRow = (a: Pair, b: Pair): boolean =>
  a !== b && a.old.page === b.old.page && SIDES.every((side) => shareRow(a[side].rect, b[side].rect));

/** A table that flows into the page's next column takes its whole rows along, and to another height. */
function hasLeftItsRow(cell: Pair, pairs: readonly Pair[]): boolean {
  const shiftOf = (pair: Pair): number => pair.new.rect.left - pair.old.rect.left;
  const row = pairs.filter((other) => areInOneRow(cell, other));
  if (row.length === 0) return Math.abs(cell.new.rect.top - cell.old.rect.top) < 1;
  return row.some((other) => Math.abs(shiftOf(other) - shiftOf(cell)) > MIN_SHIFT * heightOf(cell.new.rect));
}

function isInOtherColumn(cell: Pair, cells: readonly Pair[], isSamePaper: boolean): boolean {
  const others = cells.filter((other) => other !== cell && other.old.page === cell.old.page);
  const isInLine = (other: Pair, side: Side): boolean =>
    other[side].rect.left < cell[side].rect.right && cell[side].rect.left < other[side].rect.right;
  const column = both((side) => others.filter((other) => isInLine(other, side)));
  // The head of a column is its surest sign: two amounts may have changed columns together.
  const hasLeftOne = column.old.some((other) => !hasShifted(other) && !column.new.includes(other));
  const hasJoinedOne = column.new.some((other) => !hasShifted(other) && !column.old.includes(other));
  if (hasLeftOne && hasJoinedOne) return true;
  // With no column to tell by, other paper is reason enough to stand elsewhere.
  if (column.old.length + column.new.length === 0) return isSamePaper;
  return !column.old.some((other) => column.new.includes(other));
}
