import type { Line } from '../../engine/text/outline.js';
import { type Edit, moveOf } from '../edits.js';
import type { Row } from './tables.js';
import { firstAddedLine, inkBefore, type Scene } from './version.js';

/** Enough for a few rows. */
const MAX_ROWS_LENGTH = 200;

const WORDS = /\p{L}+/gu;

/** A row has its cells in the columns that its author saw, and so has an edited cell. */
export function withItsColumns(scene: Scene, edit: Edit): Edit {
  // A row that was moved gets the other side's cells with its edits.
  if (moveOf(edit)) return edit;
  const row = firstAddedLine(scene, edit);
  return row ? asNewRow(scene, edit, row) : asEditedCell(scene, edit);
}

function asNewRow({ base, baseTables, own, other }: Scene, edit: Edit, row: Line): Edit {
  // A row is added to the table above it, unless it is its new first one.
  const at = row.above ? inkBefore(base.text, edit) : edit.start;
  const now = other.tables.headAt(other.placeAfter(at, false) - 1);
  if (!now) return edit;
  const before = baseTables.headAt(at);
  const seen = own.tables.headAt(row.start);
  if (!before) {
    const above = base.lineAt(at);
    const aboveNow = above && other.lineFor(above);
    const wasOneColumn =
      row.above && !seen && aboveNow && other.tables.rowOf(aboveNow)?.cells.includes(base.textOf(above));
    return wasOneColumn ? { ...edit, conflict: 'columns' } : edit;
  }
  if (!seen || areSame(before, now) || areSame(seen, now)) return edit;
  const hasSameShape = before.cells.length === now.cells.length && before.separator === now.separator;
  if (!hasSameShape) return { ...edit, conflict: 'columns' };
  // Another row may have come first in a table that has no head.
  if (other.lineFor(before.line) !== now.line) return edit;
  if (hasShifted(before, now)) return { ...edit, conflict: 'columns' };
  return rewordedColumns(base.text, before, now).length > 0 ? { ...edit, flag: 'columns' } : edit;
}

function asEditedCell({ base, baseTables, own, other }: Scene, edit: Edit): Edit {
  const before = baseTables.headAt(edit.start);
  const now = before && other.tables.headAt(other.placeAfter(edit.start, true) - 1);
  const seen = now && own.tables.headAt(edit.at);
  if (!seen || areSame(before, now) || areSame(seen, now) || before.cells.length !== now.cells.length) return edit;
  if (other.lineFor(before.line) !== now.line) return edit;
  if (hasShifted(before, now)) return { ...edit, conflict: 'columns' };
  const line = base.lineAt(edit.start)!;
  const column = base.text.slice(line.start, edit.start).split(before.separator).length - 1;
  return line.above && rewordedColumns(base.text, before, now).includes(column) ? { ...edit, flag: 'columns' } : edit;
}

const areSame = (one: Row, other: Row): boolean =>
  one.separator === other.separator && one.cells.join('\n') === other.cells.join('\n');

function hasShifted({ cells }: Row, now: Row): boolean {
  const isHeading = (cell: string): boolean => /\p{L}/u.test(cell) && cells.indexOf(cell) === cells.lastIndexOf(cell);
  return cells.some((cell, column) => isHeading(cell) && cell !== now.cells[column] && now.cells.includes(cell));
}

/** A heading that was reworded may be another column's. A number, or what other rows have too, is a value. */
function rewordedColumns(base: string, { cells, line }: Row, now: Row): number[] {
  const wordsBelow = new Set(base.slice(line.end, line.end + MAX_ROWS_LENGTH).match(WORDS));
  const isHeading = (cell: string): boolean => cell.match(WORDS)?.some((word) => !wordsBelow.has(word)) ?? false;
  return [...cells.keys()].filter((column) => cells[column] !== now.cells[column] && isHeading(cells[column]));
}
