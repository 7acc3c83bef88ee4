import type { Cell, Flow, Table, Trait } from '../model.js';
import type { Grid } from '../pair/grid.js';
import type { Slot } from '../pair/pair-up.js';
import type { CellRedline, Fate, FlowRedline, Reformat, RowRedline, Side, TableRedline } from '../redline.js';
import { reformatOf } from '../traits.js';
import { type Area, layOutCells } from './cell-layout.js';

/** What a table needs done with the content of its cells. `move` is the move that the content is part of. */
export interface ContentWeaver {
  compare(oldFlow: Flow, newFlow: Flow, move?: number): FlowRedline;
  whole(flow: Flow, kind: WholeKind, move?: number): FlowRedline;
  /** The number for one more move, unless moves are not wanted. */
  newMove(): number | undefined;
}

export type WholeKind = 'insert' | 'delete' | 'away';

const NO_CONTENT: FlowRedline = { lines: [], marks: new Map() };

/** A table that came, went or moved away with all that it holds. */
export function wholeTable(
  table: Table,
  kind: WholeKind,
  move: number | undefined,
  weaver: ContentWeaver,
): TableRedline {
  const side = kind === 'insert' ? 'new' : 'old';
  const rows = table.rows.map((row) => ({
    [side]: row,
    cells: row.cells.map((cell) => {
      const { column, rowSpan, columnSpan } = cell;
      return { [side]: cell, content: weaver.whole(cell.content, kind, move), column, rowSpan, columnSpan };
    }),
  }));
  return { [side]: table, caption: table.caption && weaver.whole(table.caption, kind, move), rows };
}

export function compareTables(
  oldTable: Table,
  newTable: Table,
  grid: Grid,
  move: number | undefined,
  weaver: ContentWeaver,
): TableRedline {
  const rowMoves: Record<Side, Map<number | undefined, number>> = { old: new Map(), new: new Map() };
  for (const [newRow, oldRow] of grid.movedRows) {
    // Moves do not nest.
    const rowMove = move === undefined ? weaver.newMove() : undefined;
    if (rowMove === undefined) break;
    rowMoves.old.set(oldRow, rowMove);
    rowMoves.new.set(newRow, rowMove);
  }
  const contentOf = (oldFlow: Flow | undefined, newFlow: Flow | undefined, within = move): FlowRedline => {
    if (oldFlow && newFlow) return weaver.compare(oldFlow, newFlow, within);
    if (oldFlow) return weaver.whole(oldFlow, 'delete', within);
    return newFlow ? weaver.whole(newFlow, 'insert', within) : NO_CONTENT;
  };

  const kept = { rows: keptOf(grid.rows), columns: keptOf(grid.columns) };
  const woven = layOutCells(oldTable, newTable, grid).map((areas, index): RowRedline => {
    const slot = grid.rows[index];
    const rowMove = rowMoves.old.get(slot.old) ?? rowMoves.new.get(slot.new);
    const rowFate = fateOf(slot.old, slot.new, rowMove);
    const hasArrived = rowMove !== undefined && slot.old === undefined;
    const hasLeft = rowMove !== undefined && !hasArrived;
    const hasMerged = areas.some(({ rowSpan }) => rowSpan === 0);
    const cells = areas.map((area): CellRedline => {
      const origin = slot.old !== undefined || hasArrived ? area.old : undefined;
      return {
        ...area,
        old: slot.old === undefined ? undefined : origin,
        origin,
        content:
          hasLeft && origin
            ? weaver.whole(origin.content, 'away', rowMove)
            : contentOf(origin?.content, area.new?.content, rowMove),
        fate: cellFate({ ...area, old: origin }, hasArrived ? undefined : rowFate, hasMerged),
        reformat: origin && area.new && cellReformat(origin, area.new, kept),
      };
    });
    return { old: oldTable.rows[slot.old ?? -1], new: newTable.rows[slot.new ?? -1], cells, fate: rowFate };
  });
  const rows = withArrivals(woven);
  const caption = (oldTable.caption ?? newTable.caption) && contentOf(oldTable.caption, newTable.caption);
  return { old: oldTable, new: newTable, caption, rows };
}

/** Tells each cell at the old end of a move what became of it. */
function withArrivals(rows: readonly RowRedline[]): RowRedline[] {
  const isEnd = ({ fate }: RowRedline, kind: Fate['kind']): boolean => fate?.kind === kind && fate.move !== undefined;
  const arrived = rows.flatMap((row) => (isEnd(row, 'insert') ? row.cells : []));
  const arrivals = new Map(arrived.map((cell) => [cell.origin, cell]));
  const told = (cell: CellRedline): CellRedline => ({ ...cell, arrival: cell.old && arrivals.get(cell.old) });
  return rows.map((row) => (isEnd(row, 'delete') ? { ...row, cells: row.cells.map(told) } : row));
}

function fateOf(before: unknown, after: unknown, move?: number): Fate | undefined {
  if (after === undefined) return { kind: 'delete', move };
  return before === undefined ? { kind: 'insert', move } : undefined;
}

/** A row's fate holds for its cells. A new cell is not all new if an old one may be shown within it. */
function cellFate(area: Area, rowFate: Fate | undefined, hasMerged: boolean): Fate | undefined {
  if (!area.old && !area.new) return { kind: 'delete' };
  return rowFate || (area.new && hasMerged) ? undefined : fateOf(area.old, area.new);
}

type Kept = Record<Side, Set<number>>;

/** The rows or the columns that both tables have. */
function keptOf(slots: readonly Slot[]): Kept {
  const both = slots.filter((slot) => slot.old !== undefined && slot.new !== undefined);
  return { old: new Set(both.map((slot) => slot.old!)), new: new Set(both.map((slot) => slot.new!)) };
}

function cellReformat(oldCell: Cell, newCell: Cell, kept: { rows: Kept; columns: Kept }): Reformat | undefined {
  const keptIn = (all: Set<number>, first: number, count: number): number =>
    Array.from({ length: count - 1 }).filter((_, index) => all.has(first + 1 + index)).length;
  const reachOf = ({ row, column, rowSpan, columnSpan }: Cell, side: Side): string =>
    `${keptIn(kept.rows[side], row, rowSpan)} ${keptIn(kept.columns[side], column, columnSpan)}`;
  // A merged cell that grows with a new row or column has not changed.
  const isRespanned = reachOf(oldCell, 'old') !== reachOf(newCell, 'new');
  const traitsOf = (cell: Cell): Trait[] => [
    { name: cell.tag === 'th' ? 'headerCell' : 'cell' },
    ...cell.traits,
    ...(isRespanned ? [{ name: 'cellSpan', value: `${cell.rowSpan} × ${cell.columnSpan}` } as const] : []),
  ];
  const spans = { rowspan: String(oldCell.rowSpan), colspan: String(oldCell.columnSpan) };
  const was = { tag: oldCell.tag, attributes: { ...oldCell.attributes, ...(isRespanned && spans) } };
  return reformatOf([was], traitsOf(oldCell), traitsOf(newCell));
}
