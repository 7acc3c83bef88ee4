import { alignSequences } from '../align/sequences.js';
import type { Context } from '../context.js';
import { HIGHLIGHT } from '../cost.js';
import { heaviestChain } from '../heaviest-chain.js';
import {
  inOldOrder,
  NO_HOLES,
  type Orders,
  ordersOf,
  overlapping,
  overlapsInNew,
  overlapsInOld,
  withEndsOf,
} from '../orders.js';
import {
  append,
  between,
  contains,
  flatMap,
  gapsAround,
  hasBothSides,
  oldLength,
  type Region,
  region,
  shorterSide,
} from '../region.js';
import { isEqual } from '../text/common-ends.js';
import { matchesOfRuns } from '../tokens/matches.js';
import { innerTokens } from '../tokens/tokenizer.js';
import { pairRows, regionOf, type RowPair } from './pair-rows.js';
import { cellOf, rowsIn, separatorBefore } from './rows.js';

export interface CellLinks {
  /** The separators and unchanged cells of rows that pair, in old order. What is left between them is single cells. */
  readonly matches: readonly Region[];
  /** Those in rows that are alike. A row in which every cell changed may still come to be shown whole. */
  readonly pinned: readonly Region[];
}

/** In characters. */
const LONG_TABLE = 4000;

/** Fewer may be no more than the lines that divide rows. */
const MIN_UNCHANGED_LINES = 3;

/** Compares the table rows between the `known` matches column by column, so that no cell is matched with its neighbour. */
export function linkCells(context: Context, known: readonly Region[]): CellLinks {
  const matches: Region[] = [];
  const pinned: Region[] = [];
  const inOld = inOldOrder(known).filter(hasBothSides);
  const inOrder = heaviestChain(inOld, oldLength);
  // Lines that are out of order may have moved, and are stepped over.
  const taken = inOrder === inOld ? NO_HOLES : ordersOf(inOld);
  for (const wholeGap of gapsAround(inOrder, context.whole).filter(hasBothSides)) {
    const holes = overlapping(taken, wholeGap);
    const unchanged = unchangedLines(context, wholeGap, holes);
    gapsAround(unchanged, wholeGap).forEach((gap, index) => {
      for (const pair of rowPairsIn(context, gap, holes)) {
        for (const match of matchesIn(context, pair, gap)) {
          append(matches, match);
          if (pair.isAlike) append(pinned, match);
        }
      }
      if (index < unchanged.length) append(matches, unchanged[index]);
    });
  }
  return { matches, pinned };
}

/** The same for a `gap` that has nothing known in it. */
export function cellMatchesIn(context: Context, gap: Region): Region[] {
  return flatMap(rowPairsIn(context, gap, NO_HOLES), (pair) => matchesIn(context, pair, gap));
}

/** A long table may have no unique row, and yet be mostly unchanged. Lines are far quicker to compare than cells. */
function unchangedLines(context: Context, gap: Region, holes: Orders): Region[] {
  if (shorterSide(gap) < LONG_TABLE || rowsIn(context.oldText, gap.oldStart, gap.oldStart + LONG_TABLE).length === 0) {
    return [];
  }
  const tokens = context.tokenizer.splitForLinking('line', withEndsOf(gap, holes));
  const sequences = { oldIds: tokens.old.ids, newIds: tokens.new.ids };
  const runs = alignSequences(context, sequences, innerTokens(tokens), () => 2 * HIGHLIGHT);
  return matchesOfRuns(
    context,
    tokens,
    runs.filter((run) => oldLength(run) >= MIN_UNCHANGED_LINES),
  );
}

function rowPairsIn(context: Context, gap: Region, holes: Orders): RowPair[] {
  if (!hasBothSides(gap)) return [];
  const oldRows = rowsIn(context.oldText, gap.oldStart, gap.oldEnd).filter(
    (row) => !overlapsInOld(holes, row.start, row.end + 1),
  );
  if (oldRows.length === 0) return [];
  const newRows = rowsIn(context.newText, gap.newStart, gap.newEnd).filter(
    (row) => !overlapsInNew(holes, row.start, row.end + 1),
  );
  return newRows.length > 0 ? pairRows(context, oldRows, newRows) : [];
}

function matchesIn(context: Context, { oldRow, newRow, columns }: RowPair, gap: Region): Region[] {
  const matches: Region[] = [];
  const addIfEqual = (part: Region): void => {
    if (!contains(gap, part) || !hasBothSides(part) || !isEqual(context, part)) return;
    const last = matches.at(-1);
    if (last && isEqual(context, between(last, part))) append(matches, between(last, part));
    append(matches, part);
  };
  for (const [oldColumn, newColumn] of columns) {
    if (oldColumn > 0 && newColumn > 0) {
      addIfEqual(regionOf(separatorBefore(oldRow, oldColumn), separatorBefore(newRow, newColumn)));
    }
    addIfEqual(regionOf(cellOf(context.oldText, oldRow, oldColumn), cellOf(context.newText, newRow, newColumn)));
  }
  addIfEqual(region(oldRow.end, oldRow.end + 1, newRow.end, newRow.end + 1));
  return matches;
}
