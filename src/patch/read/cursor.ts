import { ANSI, graphWidths } from './terminal.js';

const HEADER = /^(?:@@+ -\d|diff -|\+\+\+ \S|Binary files |Only in |\* Unmerged )/;
/** GNU diff colours only these; it leaves its other lines plain. */
const COLORABLE_HEADER = /^(?:@@+ -\d|(?! {4})[|\\/ ]*diff --|\+\+\+ \S|\* Unmerged )/;

/** A patch's lines as they were written, before Windows or a terminal had them. */
export class Cursor {
  /** The index of the next line, which is also the number of the last one taken. */
  at = 0;
  readonly lines: string[];

  constructor(text: string) {
    let lines = text.replace(/^\ufeff/, '').split(text.includes('\n') ? '\n' : '\r');
    if (lines.at(-1) === '') lines.pop();
    // Colours and carriage returns may be the files' own; they are not where a header has them.
    const firstHeader = lines.find((line) => COLORABLE_HEADER.test(line.slice(0, 1000).replace(ANSI, '')));
    if (firstHeader?.includes('\x1b')) lines = lines.map((line) => line.replace(ANSI, ''));
    const widths = graphWidths(lines);
    lines = lines.map((line, index) => line.slice(widths[index]));
    if (lines.find((line) => HEADER.test(line))?.endsWith('\r')) lines = lines.map((line) => line.replace(/\r$/, ''));
    this.lines = lines;
  }

  get isDone(): boolean {
    return this.at >= this.lines.length;
  }

  peek(ahead = 0): string {
    return this.lines[this.at + ahead] ?? '';
  }

  take(): string {
    return this.lines[this.at++] ?? '';
  }

  /** Takes the next line if it matches. */
  accept(pattern: RegExp): RegExpExecArray | null {
    const match = this.isDone ? null : pattern.exec(this.peek());
    if (match) this.at++;
    return match;
  }

  /** Whether `---`, `+++` and `@@` lines come next. */
  atFileNames(): boolean {
    return (
      this.peek().startsWith('--- ') &&
      this.peek(1).startsWith('+++ ') &&
      (this.peek(2) || this.peek(3)).startsWith('@@')
    );
  }
}
