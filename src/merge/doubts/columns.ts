import { cellOf, rowsIn, widthOf } from '../../engine/tables/rows.js';
import type { Line, Outline } from '../../engine/text/outline.js';
import type { Edit } from '../edits.js';
import { firstAddedLine, inkBefore, type Scene } from './version.js';

/** The cells of a table's first row, and what parts them. */
interface Head {
  readonly cells: readonly string[];
  readonly separator: string;
}

const WIKI_HEAD = /^\{\|.*\n(?:\|[-+].*\n)*((?:(?:!|\|(?![-}])).*\n)+)/;
const MAX_HEAD_LENGTH = 4000;

/** Finds the heads of the tables in one text. Many edits may ask about one long table. */
export class Tables {
  readonly #heads = new Map<Line, Head | undefined>();

  constructor(private readonly outline: Outline) {}

  headAt(at: number): Head | undefined {
    const passed: Line[] = [];
    let line = this.outline.lineAt(at);
    while (line && !this.#heads.has(line) && this.#isBelowRow(line)) {
      passed.push(line);
      line = line.above;
    }
    const head = line && (this.#heads.get(line) ?? this.#readHead(line));
    for (const each of passed) this.#heads.set(each, head);
    return head;
  }

  #isBelowRow(line: Line): boolean {
    const { text } = this.outline;
    if (!line.above || text.startsWith('{|', line.start)) return false;
    const isBarred = (each: Line): boolean => /^(?:[|!]|\{\|)/.test(text.slice(each.start, each.start + 2));
    return [line, line.above].every((each) => isBarred(each) || rowsIn(text, each.start, each.end + 1).length > 0);
  }

  #readHead(line: Line): Head | undefined {
    const { text } = this.outline;
    const wikiRow = WIKI_HEAD.exec(text.slice(line.start, line.start + MAX_HEAD_LENGTH))?.[1];
    if (wikiRow)
      return {
        cells: wikiRow
          .split(/^[!|]|!!|\|\|/m)
          .slice(1)
          .map((cell) => cell.trim()),
        separator: '||',
      };
    const [row] = rowsIn(text, line.start, line.end + 1);
    if (!row) return undefined;
    const cells = Array.from({ length: widthOf(row) }, (_, column) => this.outline.textOf(cellOf(text, row, column)));
    return { cells, separator: text[row.separators[0]] };
  }
}

export type TablesOf = (outline: Outline) => Tables;

/** A row has its cells in the columns that its author saw. So has an edited cell, where columns changed places. */
export function withItsColumns(scene: Scene, edit: Edit, tablesOf: TablesOf): Edit {
  const { base, own, other } = scene;
  const row = firstAddedLine(scene, edit);
  const seen = tablesOf(own.outline).headAt(row?.start ?? edit.at);
  if (!seen || edit.leaves) return edit;
  // A row is added to the table above it, unless it is its new first one.
  const at = row?.above || !row ? inkBefore(base.text, edit) : edit.start;
  const before = tablesOf(base).headAt(row ? at : edit.start);
  const now = tablesOf(other.outline).headAt(other.placeAfter(row ? at : edit.start, !row) - 1);
  if (!before || !now || areSame(before, now) || areSame(seen, now)) return edit;

  const hasShifted = before.cells.some(
    (cell, column) => isHeading(before, cell) && cell !== now.cells[column] && now.cells.includes(cell),
  );
  const keepsWidth = before.cells.length === now.cells.length;
  if (!row) return hasShifted && keepsWidth ? { ...edit, conflict: 'columns' } : edit;
  if (hasShifted || !keepsWidth || before.separator !== now.separator) return { ...edit, conflict: 'columns' };
  // A heading that was reworded may be another column's. A first row that differs throughout is no head.
  return before.cells.some((cell, column) => cell !== '' && cell === now.cells[column])
    ? { ...edit, flag: 'columns' }
    : edit;
}

const areSame = (one: Head, other: Head): boolean => JSON.stringify(one) === JSON.stringify(other);

const isHeading = ({ cells }: Head, cell: string): boolean =>
  /\p{L}/u.test(cell) && cells.indexOf(cell) === cells.lastIndexOf(cell);
