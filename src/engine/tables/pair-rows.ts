import type { Context } from '../context.js';
import { sum, weigh } from '../cost.js';
import {
  byOld,
  flatMap,
  gapsAround,
  longerSide,
  map,
  newLength,
  oldLength,
  type Range,
  type Region,
  region,
} from '../region.js';
import { withoutCommonEnds } from '../text/common-ends.js';
import { bestPairs, type Pair } from './best-pairs.js';
import { pairColumns, type Table } from './columns.js';
import { keyedRuns, unchangedRuns } from './large-tables.js';
import { cellOf, isCounter, type Row, widthOf } from './rows.js';

export interface RowPair {
  readonly oldRow: Row;
  readonly newRow: Row;
  readonly columns: readonly Pair[];
  /** Whether any cell is the same in both, or mostly so. */
  readonly isAlike: boolean;
}

/** Up to this many pairs of cells are each weighed. A larger table is first cut at rows that are unchanged, or have a key. */
const MAX_WEIGHED_CELLS = 10_000;

/** A row that pairs spares the reader a deleted row and an inserted one, so it is worth a short cell more. */
const PAIR_WORTH = 4;

export const regionOf = (oldRange: Range, newRange: Range): Region =>
  region(oldRange.start, oldRange.end, newRange.start, newRange.end);

/** Decides which old row became which new one, in order. */
export function pairRows(context: Context, oldRows: readonly Row[], newRows: readonly Row[]): RowPair[] {
  const table = { oldRows, newRows, columnsOf: pairColumns(context, oldRows, newRows) };
  const all = region(0, oldRows.length, 0, newRows.length);
  const unchanged = isSmall(table, all) ? [] : unchangedRuns(context, table, all);
  const keyed = withGapsFilled(unchanged, all, (gap) => (isSmall(table, gap) ? [] : keyedRuns(context, table, gap)));
  const runs = withGapsFilled(keyed, all, (gap) => editedRuns(context, table, gap));

  const pairs: RowPair[] = [];
  for (const run of runs) {
    for (let step = 0; step < oldLength(run); step++) {
      const oldRow = oldRows[run.oldStart + step];
      const newRow = newRows[run.newStart + step];
      const columns = table.columnsOf(oldRow, newRow);
      if (columns.length > 0)
        pairs.push({ oldRow, newRow, columns, isAlike: sharedWeight(context, oldRow, newRow, columns) > 0 });
    }
  }
  return pairs;
}

function withGapsFilled(runs: readonly Region[], all: Region, fill: (gap: Region) => Region[]): Region[] {
  return flatMap(gapsAround(runs, all), (gap, index) => [...fill(gap), ...runs.slice(index, index + 1)]);
}

function isSmall({ oldRows }: Table, rows: Region): boolean {
  return oldLength(rows) * newLength(rows) * widthOf(oldRows[0]) <= MAX_WEIGHED_CELLS;
}

/** Rows that are alike pair up. Where as many are left between them on both sides, those pair in place. */
function editedRuns(context: Context, table: Table, gap: Region): Region[] {
  const { oldRows, newRows, columnsOf } = table;
  if (oldLength(gap) === 1 && newLength(gap) === 1) return [gap];
  const scoreOf = (oldAt: number, newAt: number): number => {
    const oldRow = oldRows[gap.oldStart + oldAt];
    const newRow = newRows[gap.newStart + newAt];
    const weight = sharedWeight(context, oldRow, newRow, columnsOf(oldRow, newRow));
    return weight > 0 ? weight + PAIR_WORTH : 0;
  };
  const mayWeigh = isSmall(table, gap) && context.budget.spend(oldLength(gap) * newLength(gap));
  const alike = map(mayWeigh ? bestPairs(oldLength(gap), newLength(gap), scoreOf) : [], ([oldAt, newAt]) =>
    region(gap.oldStart + oldAt, gap.oldStart + oldAt + 1, gap.newStart + newAt, gap.newStart + newAt + 1),
  );
  const inPlace = gapsAround(alike, gap).filter((rest) => oldLength(rest) === newLength(rest));
  return [...alike, ...inPlace].sort(byOld);
}

/** How much of two rows is the same, column by column. */
function sharedWeight(context: Context, oldRow: Row, newRow: Row, columns: readonly Pair[]): number {
  return sum(columns, ([oldColumn, newColumn]) => {
    const cells = regionOf(cellOf(context.oldText, oldRow, oldColumn), cellOf(context.newText, newRow, newColumn));
    const shared = oldLength(cells) - oldLength(withoutCommonEnds(context, cells));
    // Different words often share a letter at an end.
    if (2 * shared <= longerSide(cells)) return 0;
    return isCounter(context.oldText, oldRow, oldColumn)
      ? 1
      : 2 * weigh(context.oldText, cells.oldStart, cells.oldStart + shared);
  });
}
