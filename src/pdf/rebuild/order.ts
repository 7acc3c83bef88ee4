import { isBelow, isSameColumn, rowsIn, widthInEms } from './geometry.js';
import type { Line } from './types.js';

/** Placing a line takes a look at all before it, and a page with more is a map or a chart. */
const MAX_SORTED_LINES = 2000;
const MIN_COLUMN_ROWS = 4;
const MIN_COLUMN_EMS = 10;

/**
 * A page's lines as they are read. Nearly all programs draw column after column and cell after cell, which no
 * geometry tells as surely, so the order of drawing stands unless the page contradicts it.
 */
export function inReadingOrder(lines: readonly Line[]): Line[] {
  const drawn = withColumnsApart(lines);
  if (drawn.length > MAX_SORTED_LINES) return drawn;
  const ordered: Line[] = [];
  for (const line of drawn) {
    const firstBelow = ordered.findIndex((other) => isBelow(other, line) && isSameColumn(other, line));
    ordered.splice(firstBelow < 0 ? ordered.length : firstBelow, 0, line);
  }
  return ordered;
}

/** For two columns that were drawn row by row. */
function withColumnsApart(lines: readonly Line[]): Line[] {
  const stretches: Line[][][] = [];
  let gutter: number | undefined;
  for (const row of rowsIn(lines)) {
    if (gutter !== undefined && keepsGutter(row, gutter)) {
      stretches.at(-1)!.push(row);
    } else {
      stretches.push([row]);
      gutter = row.length === 2 ? gutterOf(row) : undefined;
    }
  }
  return stretches.flatMap((rows) => {
    const all = rows.flat();
    if (rows.filter((row) => row.length === 2).length < MIN_COLUMN_ROWS) return all;
    const gutter = gutterOf(rows[0]);
    const columns = [all.filter(({ left }) => left < gutter), all.filter(({ left }) => left >= gutter)];
    return columns.every(isRunningText) ? columns.flat() : all;
  });
}

/** Near the second line, since the first may be short, yet clear of an indent. */
function gutterOf([first, second]: readonly Line[]): number {
  return Math.max(second.left - 2 * second.size, (first.right + second.left) / 2);
}

function keepsGutter(row: readonly Line[], gutter: number): boolean {
  return row.length <= 2 && row.every(({ left, right }) => right < gutter || left > gutter);
}

/** Unlike the cells of a table, most lines of a column are long and start within a sentence. */
function isRunningText(lines: readonly Line[]): boolean {
  const carryingOn = lines.filter((line) => widthInEms(line) >= MIN_COLUMN_EMS && /^\p{Ll}/u.test(line.text));
  return carryingOn.length * 2 >= lines.length;
}
