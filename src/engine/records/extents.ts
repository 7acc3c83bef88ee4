import type { Range } from '../region.js';
import { BLANK, CLOSER, kindAt, OPENER, skip, SYMBOL } from '../text/characters.js';
import { nearestUnitEdge } from '../text/edges.js';
import { keyOf, type Line, type Outline } from '../text/outline.js';
import { isRepeated, isRepeatedOpening } from '../text/repeats.js';

/** Finds what may be the record of a name that starts at `at`, in `line`. */
type Extent = (outline: Outline, line: Line, at: number) => Range | undefined;

/** A record within a line reaches no further from its name than this. */
const MAX_REACH = 300;

/** A longer run of lines with nothing to hold it together is no record. */
const MAX_STANZA_LINES = 30;

/** Further back than this, the start of a paragraph is not looked for. */
const MAX_PARAGRAPH_LENGTH = 20_000;

/** From the largest to the smallest. */
export const EXTENTS_OF_LINES: readonly Extent[] = [
  (_, line) => blockOf(line.parent?.parent),
  (_, line) => blockOf(line.parent),
  fieldsAround,
  withRepeatedLines,
  (_, line) => blockOf(line),
  (_, line) => ({ start: line.start, end: line.blockEnd }),
];

export const EXTENTS_IN_LINE: readonly Extent[] = [
  sentenceAt,
  ({ text }, line, at) => bracketsAround(text, line, at),
  ({ text }, line, at) => clauseAt(text, line, at, ';；'),
  ({ text }, line, at) => clauseAt(text, line, at, ',，、'),
];

/** A line with the comments above it, and all that hangs from it. */
function blockOf(head: Line | undefined): Range | undefined {
  if (!head) return undefined;
  let first = head;
  while (first.above?.kind === 'remark' && head.kind !== 'remark') first = first.above;
  return { start: first.start, end: head.blockEnd };
}

/**
 * Lines are a record if each opens in its own way, as fields do. It lies between blank lines; or, in a
 * paragraph of many, it starts wherever that paragraph's first key comes again.
 */
function fieldsAround(outline: Outline, line: Line, at: number): Range | undefined {
  const { lines, text } = outline;
  const index = outline.indexAt(at);
  if (!line.above && !lines[index + 1]?.above) return undefined;
  const firstKey = firstKeyOfParagraph(text, line);
  const startsRecord = (each: Line): boolean => !each.above || outline.textOf(keyOf(text, each)) === firstKey;
  let first = index;
  while (!startsRecord(lines[first]) && index - first < MAX_STANZA_LINES) first--;
  let last = index;
  while (lines[last + 1] && !startsRecord(lines[last + 1]) && last - first < MAX_STANZA_LINES) last++;
  if (first === last || last - first >= MAX_STANZA_LINES) return undefined;

  const fields = lines.slice(first, last + 1).filter((each) => each.parent === line.parent);
  const keys = fields.map((field) => keyOf(text, field));
  if (keys.length < 2 || new Set(keys.map((key) => outline.textOf(key))).size < keys.length) return undefined;
  const isKey = (key: Range): boolean =>
    /^ ?[:=]/.test(text.slice(key.end, key.end + 2)) || isRepeatedOpening(text, key);
  return 2 * keys.filter(isKey).length >= keys.length
    ? { start: fields[0].start, end: fields.at(-1)!.blockEnd }
    : undefined;
}

function firstKeyOfParagraph(text: string, line: Line): string | undefined {
  const from = Math.max(0, line.start - MAX_PARAGRAPH_LENGTH);
  const blankLine = text.slice(from, line.start).lastIndexOf('\n\n');
  if (blankLine < 0 && from > 0) return undefined;
  const start = skip(text, from + Math.max(0, blankLine), line.end, BLANK);
  const key = keyOf(text, { start, end: line.end });
  return text.slice(key.start, key.end);
}

/** Where nothing marks the end of a record, the lines that every record has go with the name above them. */
function withRepeatedLines(outline: Outline, line: Line, at: number): Range | undefined {
  if (line.blockEnd > line.end) return undefined;
  const index = outline.indexAt(at);
  let last = line;
  for (const next of outline.lines.slice(index + 1, index + MAX_STANZA_LINES)) {
    if (next.parent !== line.parent || next.kind === 'closer' || !isRepeated(outline.text, next, MAX_REACH)) break;
    last = next;
  }
  return last === line ? undefined : { start: line.start, end: last.blockEnd };
}

function sentenceAt({ text }: Outline, line: Line, at: number): Range {
  const start = nearestUnitEdge(text, at, Math.max(line.start, at - MAX_REACH));
  return { start, end: nearestUnitEdge(text, at + 1, Math.min(line.end, at + MAX_REACH)) };
}

function bracketsAround(text: string, line: Line, at: number): Range | undefined {
  const { start, end } = clauseAt(text, line, at, '');
  const isClosed = kindAt(text, start - 1) === OPENER && kindAt(text, end) === CLOSER;
  return isClosed ? { start: start - 1, end: end + 1 } : undefined;
}

/** Up to the nearest of the `separators` on each side, or to the brackets that enclose the place. */
function clauseAt(text: string, line: Line, at: number, separators: string): Range {
  const edge = (limit: number, direction: 1 | -1): number => {
    const [inward, outward] = direction > 0 ? [OPENER, CLOSER] : [CLOSER, OPENER];
    let depth = 0;
    for (let place = at; place !== limit; place += direction) {
      const next = direction > 0 ? place : place - 1;
      const kind = kindAt(text, next);
      if (!(kind & SYMBOL)) continue;
      if (depth === 0 && (kind === outward || separators.includes(text[next]))) return place;
      if (kind === inward) depth++;
      else if (kind === outward) depth--;
    }
    return limit;
  };
  const start = edge(Math.max(line.start, at - MAX_REACH), -1);
  const end = edge(Math.min(line.end, at + MAX_REACH), 1);
  return separators ? { start: skip(text, start, at, BLANK), end } : { start, end };
}
