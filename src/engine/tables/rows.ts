import { DIGIT, hasLetter, NOT_BREAK, skip, SPACE } from '../text/characters.js';
import { lineEndFrom } from '../text/edges.js';
import { isBesideSeparator, mayJoinDigits } from '../text/numbers.js';
import type { Range } from '../region.js';
import { type Format, formatOf } from './formats.js';

/** A line of a table, without its break. */
export interface Row extends Range {
  readonly format: Format;
  /** Where each starts. There is one between each two cells. */
  readonly separators: readonly number[];
}

/** A longer line is not read by columns. */
const MAX_ROW_LENGTH = 2000;

export const widthOf = (row: Row): number => row.separators.length + 1;

/** Without its padding. */
export function cellOf(text: string, row: Row, column: number): Range {
  const start = column > 0 ? separatorBefore(row, column).end : row.start;
  const end = column < row.separators.length ? row.separators[column] : row.end;
  const inkStart = skip(text, start, end, SPACE);
  return { start: inkStart, end: skip(text, end, inkStart, SPACE) };
}

export function separatorBefore({ separators, format }: Row, column: number): Range {
  const start = separators[column - 1];
  return { start, end: start + format.separatorLength };
}

/** Those of the lines in a range that are rows of a table: CSV, TSV, Markdown or wikitext. */
export function rowsIn(text: string, start: number, end: number): Row[] {
  const rows: Row[] = [];
  // A range leaves out the indentation of its first line.
  const indented = skip(text, start, start - MAX_ROW_LENGTH, SPACE);
  let lineStart = indented === 0 || text[indented - 1] === '\n' ? indented : lineEndFrom(text, start) + 1;
  while (lineStart < end) {
    const lineEnd = lineEndFrom(text, lineStart);
    const row = lineEnd <= end ? readRow(text, lineStart, lineEnd) : undefined;
    if (row && isInTable(text, row, rows.at(-1))) rows.push(row);
    lineStart = lineEnd + 1;
  }
  return rows;
}

/** How a line reads if it is a row. */
function readRow(text: string, start: number, end: number): Row | undefined {
  if (end === start || end - start > MAX_ROW_LENGTH) return undefined;
  const line = text.slice(start, end);
  const format = formatOf(line);
  if (!format) return undefined;
  const separators: number[] = [];
  for (let match = format.separator.exec(line); match; match = format.separator.exec(line)) {
    if (match[1]) separators.push(start + match.index);
  }
  return separators.length > 0 ? { start, end, format, separators } : undefined;
}

function isInTable(text: string, row: Row, lastFound: Row | undefined): boolean {
  const hasSameShape = (other: Row): boolean => other.format === row.format && widthOf(other) === widthOf(row);
  // Two lines that each have an amount, such as 1,500, are no table.
  const isLike = (other: Row | undefined): boolean =>
    other !== undefined && hasSameShape(other) && (hasPlainSeparator(text, row) || hasPlainSeparator(text, other));
  if (row.format.standsAlone) return true;
  if (lastFound?.end === row.start - 1 && hasSameShape(lastFound)) return true;
  if (row.end < text.length && isLike(readRow(text, row.end + 1, lineEndFrom(text, row.end + 1)))) return true;
  return isLike(rowBefore(text, row));
}

/** Between digits a comma may be part of an amount, or of the time in a log's line. */
function hasPlainSeparator(text: string, row: Row): boolean {
  const isInNumber = text.slice(row.start, row.end).includes(' ') ? mayJoinDigits : isBesideSeparator;
  return row.separators.some((at) => !isInNumber(text, at));
}

/** Whether a row is the first of its table. */
export const isHeader = (text: string, row: Row): boolean => !rowBefore(text, row);

function rowBefore(text: string, row: Row): Row | undefined {
  const end = row.start - 1;
  return end > 0 ? readRow(text, skip(text, end, end - MAX_ROW_LENGTH - 1, NOT_BREAK), end) : undefined;
}

/** A number in the first cell may only count the rows. Like a list's label, it then says little of which row this is. */
export function isCounter(text: string, row: Row, column: number): boolean {
  const firstColumn = row.separators[0] === row.start ? 1 : 0;
  if (column !== firstColumn) return false;
  const { start, end } = cellOf(text, row, column);
  const digitsStart = skip(text, end, start, DIGIT);
  // In wikitext the row's opening bar is part of its first cell.
  return digitsStart < end && !hasLetter(text, start, digitsStart);
}
