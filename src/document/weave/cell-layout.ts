import type { Cell, Table } from '../model.js';
import type { Grid } from '../pair/grid.js';
import type { Slot } from '../pair/pair-up.js';
import type { Side } from '../redline.js';

/** A cell's place in the grid of both tables. Without a cell, it fills a hole. */
export interface Area {
  readonly old?: Cell;
  readonly new?: Cell;
  readonly row: number;
  readonly column: number;
  /** Both are 0 for an old cell that was merged into the one before it. */
  rowSpan: number;
  columnSpan: number;
}

/** Lays out the cells of both tables so that none overlaps another and every column stays in line. Returns them by rows. */
export function layOutCells(oldTable: Table, newTable: Table, grid: Grid): Area[][] {
  const layout = new CellLayout(grid);
  const paired = new Set<Cell>();
  for (const cell of newTable.rows.flatMap(({ cells }) => cells)) {
    const old = grid.cells.get(cell);
    if (old && !grid.movedRows.has(cell.row)) paired.add(old);
    layout.addNew(cell, old);
  }
  for (const cell of oldTable.rows.flatMap(({ cells }) => cells)) {
    if (!paired.has(cell)) layout.addDeleted(cell);
  }
  const carriedOn = new Set(grid.movedRows.size > 0 ? grid.cells.values() : []);
  for (const [newRow, oldRow] of grid.movedRows) {
    for (const cell of oldTable.rows[oldRow].cells) {
      if (!carriedOn.has(cell)) layout.addLostInMove(cell, newRow);
    }
  }
  return layout.finish();
}

class CellLayout {
  readonly #rows: Area[][];
  /** The area that covers each place of the grid. */
  readonly #covers: (Area | undefined)[][];
  /** Where each side's rows and columns are in the grid. */
  readonly #places: Record<Side, { rows: number[]; columns: number[] }>;

  constructor(private readonly grid: Grid) {
    this.#rows = grid.rows.map(() => []);
    this.#covers = grid.rows.map(() => []);
    const placesIn = (slots: readonly Slot[], side: Side): number[] =>
      slots.flatMap((slot, index) => (slot[side] === undefined ? [] : [index]));
    const placesOf = (side: Side): { rows: number[]; columns: number[] } => ({
      rows: placesIn(grid.rows, side),
      columns: placesIn(grid.columns, side),
    });
    this.#places = { old: placesOf('old'), new: placesOf('new') };
  }

  addNew(cell: Cell, old: Cell | undefined): void {
    this.#add({ ...this.#extentOf(cell, 'new'), old, new: cell });
  }

  addDeleted(cell: Cell): void {
    const { row, column } = this.#extentOf(cell, 'old');
    const cover = this.#covers[row][column];
    const isMerged = cover && (cover.row === row || !cell.content.text);
    // Its text cannot go up into the cell that now covers it, or the old text would be out of order.
    if (cover && !isMerged) this.#cutAbove(cover, row);
    const span = isMerged ? 0 : 1;
    this.#add({ old: cell, row, column, rowSpan: span, columnSpan: span });
  }

  /** Shows a cell of a row that moved once more, at the row's new place. */
  addLostInMove(cell: Cell, newRow: number): void {
    this.#add({ ...this.#extentOf(cell, 'old'), row: this.#places.new.rows[newRow], old: cell });
  }

  finish(): Area[][] {
    for (const area of this.#rows.flat()) {
      const hasMoved = area.new && this.grid.movedRows.has(area.new.row);
      if (area.old && area.rowSpan > 0 && !hasMoved) this.#growTo(area, this.#extentOf(area.old, 'old'));
    }
    for (const [row, covers] of this.#covers.entries()) {
      for (let column = 0; column < covers.length; column++) {
        if (!covers[column]) this.#add({ row, column, rowSpan: 1, columnSpan: 1 });
      }
    }
    return this.#rows.map((areas) => areas.sort((a, b) => a.column - b.column));
  }

  #extentOf(cell: Cell, side: Side): Area {
    const { rows, columns } = this.#places[side];
    const row = rows[cell.row];
    const column = columns[cell.column];
    const rowSpan = rows[cell.row + cell.rowSpan - 1] - row + 1;
    return { row, column, rowSpan, columnSpan: columns[cell.column + cell.columnSpan - 1] - column + 1 };
  }

  #add(area: Area): void {
    this.#rows[area.row].push(area);
    this.#cover(area, area);
  }

  #cover({ row, column, rowSpan, columnSpan }: Area, cover: Area | undefined): void {
    for (let down = 0; down < rowSpan; down++) {
      for (let across = 0; across < columnSpan; across++) this.#covers[row + down][column + across] = cover;
    }
  }

  #cutAbove(area: Area, row: number): void {
    this.#cover(area, undefined);
    area.rowSpan = row - area.row;
    this.#cover(area, area);
  }

  /** Extends an area over as much of its old extent as is free. */
  #growTo(area: Area, extent: Area): void {
    const isFree = (row: number, column: number, rows: number, columns: number): boolean =>
      this.#covers.slice(row, row + rows).every((covers) => !covers.slice(column, column + columns).some(Boolean));
    const { row, column } = area;
    while (area.columnSpan < extent.columnSpan && isFree(row, column + area.columnSpan, area.rowSpan, 1))
      area.columnSpan++;
    while (area.rowSpan < extent.rowSpan && isFree(row + area.rowSpan, column, 1, area.columnSpan)) area.rowSpan++;
    this.#cover(area, area);
  }
}
