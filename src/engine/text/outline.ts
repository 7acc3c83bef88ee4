import type { Range } from '../region.js';
import { firstIndex } from '../search.js';
import { BLANK, IN_WORD, NOT_IN_WORD, skip, SPACE } from './characters.js';
import { lineEndFrom } from './edges.js';

/** A line that is not blank, without the blanks around it. */
export interface Line extends Range {
  readonly indent: number;
  /** A `remark` is a comment or a decorator. A `closer` only ends, or carries on, what a line above began. */
  readonly kind: 'heading' | 'remark' | 'item' | 'closer' | 'plain';
  /** Of a heading: 1 is the highest. */
  readonly rank: number;
  /** It ends in a colon, so items may hang from it without being indented. */
  readonly announces: boolean;
  /** The line right above it, unless that is blank. */
  readonly above?: Line;
  /** The heading, key, item or head of a block that it hangs from. */
  parent?: Line;
  /** Where the last line that hangs from it ends. */
  blockEnd: number;
}

const TAB_COLUMNS = 4;

/** No mark of a line's kind is longer. */
const MAX_MARK_LENGTH = 120;

/** The `|-` of wikitext heads a row as a heading does a section, and `|}` ends the last. */
const ROW_RANK = 9;

const HEADING = /^(?:(#{1,6}) |(={1,6})[^=].*=$|\[\[?[^[\],]+\]\]?$)/;
const TAGGED_HEADING = /^(?:<h([1-6])[ >]|\\((?:sub)*)section\b|(={1,6}) [^=]+$)/;
/** A bold line, or one in capitals, that opens a paragraph. */
const PLAIN_HEADING = /^(?:\*\*[^*]+\*\*|'{3}[^']+'{3}|\p{Lu}{3}[\p{Lu} ]*):?$/u;
const PLAIN_RANK = 7;
const UNDERLINE = /^(?:={3,}|-{3,}|~{3,})$/;
const ROW_EDGE = /^\|(?:-[^|]*$|\})/;
const CLOSER = /^(?:[)\]}]|<\/)/;
/** These are words too, unless they end something that is indented. */
const CLOSING_WORD = /^(?:end|fi|done|esac);?$/;
const REMARK = /^(?:\/\/|\/\*|\*\/|#|;|-- |% |<!--|@\w)/;
const ITEM = /^(?:[-+•] |\*+(?!\*)|\d{1,3}[.)] )/;
/** Wikitext nests by repeating its marks. */
const NESTING = /^(?::+|[*#]*\*[*#:]* )/;

/** Which line hangs from which, by indentation, brackets, bullets and headings. It knows no language. */
export class Outline {
  readonly lines: Line[] = [];

  constructor(
    readonly text: string,
    range: Range = { start: 0, end: text.length },
  ) {
    let start = range.start > 0 ? text.lastIndexOf('\n', range.start - 1) + 1 : 0;
    let above: Line | undefined;
    while (start < range.end) {
      const end = lineEndFrom(text, start);
      above = readLine(text, start, end, above);
      if (above) this.add(above);
      start = end + 1;
    }
  }

  /** The index of the last line that starts at or before `at`; -1 if there is none. */
  indexAt(at: number): number {
    return firstIndex(this.lines.length, (index) => this.lines[index].start > at) - 1;
  }

  lineAt(at: number): Line | undefined {
    return this.lines[this.indexAt(at)];
  }

  textOf({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  private add(line: Line): void {
    line.parent = parentFor(line, this.lines.at(-1));
    for (let head = line.parent; head; head = head.parent) head.blockEnd = line.end;
    this.lines.push(line);
  }
}

/** A line up to the end of its first word. */
export function keyOf(text: string, { start, end }: Range): Range {
  return { start, end: skip(text, skip(text, start, end, NOT_IN_WORD), end, IN_WORD) };
}

export const isSectionHeading = (line: Line): boolean => line.kind === 'heading' && line.rank < ROW_RANK;

/** What a line would hang from if it came after `previous`. */
export function parentFor(line: Line, previous: Line | undefined): Line | undefined {
  let head = previous;
  while (head && !holds(head, line)) head = head.parent;
  return head;
}

function holds(head: Line, line: Line): boolean {
  if (line.indent !== head.indent) return line.indent > head.indent && head.kind !== 'closer' && head.kind !== 'remark';
  if (line.kind === 'heading') return head.kind === 'heading' && line.rank > head.rank;
  if (line.kind === 'closer') return head.kind !== 'closer';
  return head.kind === 'heading' || (head.announces && head.kind === 'plain' && line.kind === 'item');
}

function readLine(text: string, lineStart: number, lineEnd: number, above: Line | undefined): Line | undefined {
  const start = skip(text, lineStart, lineEnd, SPACE);
  if (start === lineEnd) return undefined;
  const end = skip(text, lineEnd, start, BLANK);
  const marks = text.slice(start, Math.min(end, start + MAX_MARK_LENGTH));
  let indent = start - lineStart;
  for (let at = lineStart; at < start; at++) if (text[at] === '\t') indent += TAB_COLUMNS - 1;
  const rank = indent === 0 || marks[0] === '<' ? rankOf(text, marks, lineEnd, above) : 0;
  indent += nestingOf(marks);
  const kind = rank > 0 ? 'heading' : kindOf(text, marks, indent, above);
  return { start, end, indent, kind, rank, announces: text[end - 1] === ':', above, parent: undefined, blockEnd: end };
}

function nestingOf(marks: string): number {
  const nesting = NESTING.exec(marks)?.[0].trimEnd() ?? '';
  return nesting.startsWith(':') ? nesting.length : Math.max(0, nesting.length - 1);
}

function kindOf(text: string, marks: string, indent: number, above: Line | undefined): Line['kind'] {
  // A brace on a line of its own opens the body of the line above, unless that is done with.
  const opensBody = marks === '{' && above?.indent === indent && !',[{};'.includes(text[above.end - 1]);
  const endsBody = above !== undefined && above.indent > indent && CLOSING_WORD.test(marks);
  if (opensBody || endsBody || CLOSER.test(marks)) return 'closer';
  const goesOnComment =
    marks[0] === '*' && above?.kind === 'remark' && /^\/?\*/.test(text.slice(above.start, above.start + 2));
  if (goesOnComment || REMARK.test(marks)) return 'remark';
  return ITEM.test(marks) ? 'item' : 'plain';
}

/** 0 for a line that is no heading. */
function rankOf(text: string, marks: string, lineEnd: number, above: Line | undefined): number {
  if (ROW_EDGE.test(marks)) return ROW_RANK;
  // Documents of YAML are parted as rows are. A rule in Markdown has a blank line below it.
  if (marks === '---' && above?.kind !== 'heading' && /\S/.test(text.slice(lineEnd + 1, lineEnd + 2))) return ROW_RANK;
  const tagged = TAGGED_HEADING.exec(marks);
  if (tagged) return Number(tagged[1] ?? tagged[3]?.length ?? 1 + tagged[2].length / 'sub'.length);
  if (!above && PLAIN_HEADING.test(marks)) return PLAIN_RANK;
  const heading = HEADING.exec(marks);
  if (!heading && (above || !'=-~'.includes(text[lineEnd + 1]))) return 0;
  const below = text.slice(lineEnd + 1, lineEndFrom(text, lineEnd + 1)).trim();
  if (!heading) return UNDERLINE.test(below) ? 1 + '=-~'.indexOf(below[0]) : 0;
  const [, hashes, equalSigns] = heading;
  // A comment, and a numbered item of wikitext, start as a heading of Markdown does.
  const isComment = hashes && (above?.kind === 'remark' || (hashes === '#' && below !== '' && !ITEM.test(below)));
  return isComment ? 0 : ((hashes ?? equalSigns)?.length ?? 1);
}
