import { firstIndex } from '../engine/search.js';

interface Title {
  at: number;
  /** -1 for a heading, which everything after it stands under. */
  indent: number;
  text: string;
}

const WIKI_HEADING = /={2,6} *([^=\n][^\n]{0,200}?) *={2,6}[ \r]*$/;
/** The blank line tells it from a comment or a numbered wiki list. */
const MARKDOWN_HEADING = /#{1,6} +([^\n]{1,200}?)\r?\n\r?$/;
/** A line that opens a block, and is no `if`, loop or the like. */
const DEFINITION =
  /([ \t]{0,40})(?!(?:if|else|for|while|do|switch|try|catch|return)\b)((?:def|class) [^\n]{1,200}|[\w$#][^\n]{0,200}(?:\{|\)(?=\r?\n\{)))\r?$/;
const TITLE = new RegExp(`^(?:${WIKI_HEADING.source}|${MARKDOWN_HEADING.source}|${DEFINITION.source})`, 'gm');

/** More than any of these patterns reads. */
const MAX_TITLE_LENGTH = 500;
const MAX_TITLES_PASSED = 500;

/** Tells which heading or function a place in a text stands under. It reads no further than it is asked about. */
export class Outline {
  readonly #titles: Title[] = [];
  #readUpTo = 0;

  constructor(private readonly text: string) {}

  titleAt(offset: number): string {
    const titles = this.#titles;
    if (offset >= this.#readUpTo) this.#readTitles(offset);
    const indent = /^[\r\n]*([ \t]*)/.exec(this.text.slice(offset, offset + 100))![1].length;
    const count = firstIndex(titles.length, (index) => titles[index].at > offset);
    return (
      titles.slice(Math.max(0, count - MAX_TITLES_PASSED), count).findLast((title) => title.indent < indent)?.text ?? ''
    );
  }

  /** Those that start at or before `offset`. */
  #readTitles(offset: number): void {
    // Where there is no further title, a search of the whole text would run to its end.
    const head = this.text.slice(0, offset + MAX_TITLE_LENGTH);
    TITLE.lastIndex = this.#readUpTo;
    this.#readUpTo = offset + 1;
    for (let match = TITLE.exec(head); match && match.index <= offset; match = TITLE.exec(head)) {
      this.#titles.push({ at: match.index, indent: match[3]?.length ?? -1, text: match[1] ?? match[2] ?? match[4] });
    }
  }
}
