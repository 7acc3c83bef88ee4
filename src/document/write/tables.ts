import { groupsOf } from '../groups.js';
import type { Cell, Form } from '../model.js';
import type { FlowRedline, RowRedline, Side, TableRedline } from '../redline.js';
import { type Column, markOf, type RedlineElement, type RedlineNode } from './nodes.js';

type WriteFlow = (flow: FlowRedline, column: Column) => RedlineNode[];

function formIn<Item>(both: { old?: Item; new?: Item }, column: Column): Item | undefined {
  return column === 'inline' ? (both.new ?? both.old) : both[column];
}

export function writeTable(table: TableRedline, column: Column, writeFlow: WriteFlow): RedlineElement {
  const children: RedlineElement[] = [];
  const caption = table.caption && writeFlow(table.caption, column);
  if (caption?.length) {
    const isDeleted = column === 'inline' && table.new && !table.new.caption;
    children.push({
      tag: 'caption',
      attributes: {},
      children: caption,
      mark: isDeleted ? { kind: 'delete' } : undefined,
    });
  }
  const { rows } = table;
  const sections = sectionsOf(rows);
  for (const group of groupsOf([...rows.keys()], (last, next) => sections[last] === sections[next])) {
    const { tag, attributes } = sections[group[0]];
    const isDeleted = column === 'inline' && table.new && group.every((index) => !rows[index].new);
    const written = group.map((index) => writeRow(table, index, column, writeFlow));
    children.push({ tag, attributes, children: written, mark: isDeleted ? { kind: 'delete' } : undefined });
  }
  return { tag: 'table', attributes: formIn(table, column)!.attributes, children };
}

/** The section of each row. A deleted row joins a neighbour's where it can, and never cuts one in two. */
function sectionsOf(rows: readonly RowRedline[]): Form[] {
  const sections: Form[] = [];
  let nextNew = 0;
  for (const [index, row] of rows.entries()) {
    while (nextNew < index || (rows[nextNew] && !rows[nextNew].new)) nextNew++;
    const own = (row.new ?? row.old)!.section;
    const before = sections.at(-1);
    const after = rows[nextNew]?.new!.section;
    if (row.new) sections.push(own);
    else if (before && (before === after || before.tag === own.tag)) sections.push(before);
    else sections.push(after?.tag === own.tag ? after : own);
  }
  return sections;
}

/** In one column of two, a row that only the other has is left empty, so that the rest can stand level. */
function writeRow(table: TableRedline, index: number, column: Column, writeFlow: WriteFlow): RedlineElement {
  const row = table.rows[index];
  const form = formIn(row, column);
  if (row.fold) {
    const colspan = String((table.old?.columnCount ?? 0) + (table.new?.columnCount ?? 0));
    return {
      tag: 'tr',
      attributes: {},
      children: [{ tag: 'td', attributes: { colspan }, children: [], fold: row.fold }],
    };
  }
  if (!form) return { tag: 'tr', attributes: {}, children: [] };
  const cells: (RedlineElement & { children: RedlineNode[] })[] = [];
  for (const cell of row.cells) {
    if (column !== 'inline' && !cell[column]) continue;
    const edited = (column === 'old' && cell.arrival) || cell;
    const children = writeFlow(edited.content, column);
    if (column === 'inline' && cell.rowSpan === 0) {
      const mark = { kind: 'delete', change: cell.change } as const;
      if (children.length > 0 || cell.fate) cells.at(-1)?.children.push({ tag: 'div', attributes: {}, children, mark });
      continue;
    }
    const own = formIn(cell, column);
    const attributes = {
      ...own?.attributes,
      ...spansOf(column === 'inline' ? cell : spansInColumn(table, index, own!, column), own),
    };
    cells.push({ tag: own?.tag ?? 'td', attributes, children, mark: markOf(edited) });
  }
  return { tag: 'tr', attributes: form.attributes, children: cells, mark: markOf(row) };
}

type Spans = Pick<Cell, 'rowSpan' | 'columnSpan'>;

/** A cell reaches over the empty rows among its own. */
function spansInColumn(table: TableRedline, index: number, { row, rowSpan, columnSpan }: Cell, side: Side): Spans {
  const lastRow = table[side]!.rows[row + rowSpan - 1];
  let last = index;
  while (table.rows[last][side] !== lastRow && table.rows[last + 1] && !table.rows[last + 1].fold) last++;
  return { rowSpan: last - index + 1, columnSpan };
}

/** Where the rows and columns of the other table change a cell's span, the document's own is kept beside it. */
function spansOf(shown: Spans, own: Cell | undefined): Record<string, string> {
  const spans: Record<string, string> = {};
  if (shown.rowSpan > 1) spans.rowspan = String(shown.rowSpan);
  if (shown.columnSpan > 1) spans.colspan = String(shown.columnSpan);
  if (own && own.rowSpan !== shown.rowSpan) spans['data-rowspan'] = String(own.rowSpan);
  if (own && own.columnSpan !== shown.columnSpan) spans['data-colspan'] = String(own.columnSpan);
  return spans;
}
