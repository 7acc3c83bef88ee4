import { cellOf, rowsIn, widthOf } from '../../engine/tables/rows.js';
import type { Line, Outline } from '../../engine/text/outline.js';

/** The cells of a row, and what parts them. */
export interface Row {
  readonly line: Line;
  readonly cells: readonly string[];
  readonly separator: string;
}

const WIKI_HEAD = /^\{\|.*\n(?:\|[-+].*\n)*((?:(?:!|\|(?![-}])).*\n)+)/;
const WIKI_LINE = /^(?:[|!]|\{\|)/;
const MAX_HEAD_LENGTH = 4000;

/** Those that a diff takes for no table: bare bars, LaTeX, HTML, and columns of spaces. */
const OTHER_SEPARATORS = [/\|/, / & /, /<\/t[dh]>/, / {2,}/];

/** Finds the first rows of the tables in one text. Many edits may ask about one long table. */
export class Tables {
  readonly #heads = new Map<Line, Row | undefined>();

  constructor(private readonly outline: Outline) {}

  headAt(at: number): Row | undefined {
    const passed: Line[] = [];
    let line = this.outline.lineAt(at);
    while (line && !this.#heads.has(line) && this.#isBelowRow(line)) {
      passed.push(line);
      line = line.above;
    }
    const head = line && (this.#heads.get(line) ?? this.#wikiHead(line) ?? this.rowOf(line));
    for (const each of passed) this.#heads.set(each, head);
    return head;
  }

  rowOf(line: Line): Row | undefined {
    const { outline } = this;
    const { text } = outline;
    const below = outline.lines[outline.indexAt(line.start) + 1];
    const neighbours = [line.above, below?.above && below];
    if (!neighbours.some(Boolean) || line.end - line.start > MAX_HEAD_LENGTH) return undefined;
    const [row] = rowsIn(text, line.start, line.end + 1);
    if (row) {
      const cells = Array.from({ length: widthOf(row) }, (_, column) => outline.textOf(cellOf(text, row, column)));
      return { line, cells, separator: text[row.separators[0]] };
    }
    for (const separator of OTHER_SEPARATORS) {
      const cellsOf = (each: Line): string[] => outline.textOf(each).split(separator);
      const cells = cellsOf(line);
      if (cells.length === 1 || !neighbours.some((each) => each && cellsOf(each).length === cells.length)) continue;
      return {
        line,
        cells: cells.map((cell) => cell.replace(/<[^<>]*>|\\\\$/g, '').trim()),
        separator: separator.source,
      };
    }
    return undefined;
  }

  #isBelowRow(line: Line): boolean {
    const { text } = this.outline;
    if (!line.above || text.startsWith('{|', line.start)) return false;
    return [line, line.above].every(
      (each) => WIKI_LINE.test(text.slice(each.start, each.start + 2)) || this.rowOf(each),
    );
  }

  #wikiHead(line: Line): Row | undefined {
    const row = WIKI_HEAD.exec(this.outline.text.slice(line.start, line.start + MAX_HEAD_LENGTH))?.[1];
    const cells = row?.split(/^[!|]|!!|\|\|/m).slice(1);
    return cells && { line, cells: cells.map((cell) => cell.trim()), separator: '||' };
  }
}
