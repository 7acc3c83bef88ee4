import type { Column } from '../layout/columns.js';
import type { Fold, Folding } from '../layout/folds.js';
import type { Reading, Side } from '../layout/fragments.js';
import { NO_LINE, type Row, unify } from '../layout/rows.js';
import { type Table, tableLayout } from '../layout/table.js';
import { finish } from '../layout/steps.js';
import { escapeHtml } from './escape.js';

// Fossil's markup: a table row for each hunk, and in it one <pre> for each column.

type Cell = [className: string, line: (row: Row) => string];

const TAGS = { old: 'del', new: 'ins' };

export function tableHtml(reading: Reading, folding: Folding, view: 'unified' | 'split'): string {
  const table = finish(tableLayout(reading, folding));
  const cells = view === 'unified' ? unifiedCells(table) : splitCells(table);
  let html = '';
  let hunk: Row[] = [];
  const closeHunk = (): void => {
    const columns = cells.map(
      ([className, line]) => `<td class="${className}"><pre>\n${hunk.map(line).join('')}</pre></td>`,
    );
    if (hunk.length > 0) html += `<tr>${columns.join('')}</tr>\n`;
    hunk = [];
  };
  for (const item of view === 'unified' ? unify(table.items) : table.items) {
    if (item.kind === 'fold') {
      closeHunk();
      html += foldHtml(item, cells.length);
    } else {
      hunk.push(item);
    }
  }
  closeHunk();
  return `<table class="diff ${view === 'unified' ? 'udiff' : 'splitdiff'}">\n${html}</table>`;
}

function unifiedCells(table: Table): Cell[] {
  const sideOf = (row: Row): Side => (row.new === NO_LINE ? 'old' : 'new');
  return [
    ['diffln difflnl', (row) => numberHtml(table.old, row)],
    ['diffln difflnr', (row) => numberHtml(table.new, row)],
    ['diffsep', (row) => (row.kind === 'same' ? '\n' : row.new === NO_LINE ? '-\n' : '+\n')],
    ['difftxt difftxtu', (row) => lineHtml(table[sideOf(row)], row)],
  ];
}

function splitCells(table: Table): Cell[] {
  const sign = (row: Row): string => (row.new === NO_LINE ? '&lt;' : row.old === NO_LINE ? '&gt;' : '|');
  return [
    ['diffln difflnl', (row) => numberHtml(table.old, row)],
    ['difftxt difftxtl', (row) => lineHtml(table.old, row)],
    ['diffsep', (row) => (row.kind === 'same' ? '\n' : `${sign(row)}\n`)],
    ['diffln difflnr', (row) => numberHtml(table.new, row)],
    ['difftxt difftxtr', (row) => lineHtml(table.new, row)],
  ];
}

function numberHtml(column: Column, row: Row): string {
  const line = row[column.side];
  return line === NO_LINE ? '\n' : tinted(column, row, `${column.numberOf(line)}\n`);
}

function lineHtml(column: Column, row: Row): string {
  const line = row[column.side];
  if (line === NO_LINE) return '\n';
  const tag = TAGS[column.side];
  const pieces = column.piecesIn({ start: column.starts[line], end: column.contentEnd(line) });
  let html = '';
  for (const { fragment, start, end } of pieces) {
    let text = escapeHtml(column.text.slice(start, end));
    if (fragment.kind !== 'equal') text = `<${tag}${fragment.edit ? ' class="edit"' : ''}>${text}</${tag}>`;
    else if (fragment.move !== undefined) text = `<span class="move" data-move="${fragment.move + 1}">${text}</span>`;
    html += text;
  }
  if (column.lacksBreak(line)) html += '<span class="nonewline"></span>';
  else if (column.text.endsWith('\r\n', column.starts[line + 1])) html += escapeHtml('\r');
  return tinted(column, row, `${html}\n`);
}

function tinted({ side }: Column, row: Row, html: string): string {
  return row.kind === 'same' ? html : `<${TAGS[side]}>${html}</${TAGS[side]}>`;
}

function foldHtml(fold: Fold, columns: number): string {
  return `<tr class="diffskip"><td colspan="${columns}">${escapeHtml(fold.title()) || '⋯'}</td></tr>\n`;
}
