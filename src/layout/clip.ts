import { firstIndex } from '../engine/search.js';
import { graphemeStart } from '../engine/text/graphemes.js';

export interface Range {
  start: number;
  end: number;
}

/** A place to cut at, if there is one between `min` and `max` characters from the change. */
export interface Stop {
  at: keyof typeof BORDERS;
  min: number;
  max: number;
}

/** How far unchanged text is shown on one side of a change: to the first of `stops` that is found, within `lines`. */
export interface Reach {
  stops: Stop[];
  /** Where there is no stop. */
  characters: number;
  lines: number;
}

export interface ClipRule {
  afterChange: Reach;
  beforeChange: Reach;
  /** Text is hidden only if it has this many characters, or this many lines. */
  minCharacters: number;
  minLines: number;
}

/** Each ends where the cut goes. */
const BORDERS = {
  heading: /\n(?=={2,6}[^=\n]|#{1,6} [^\n]{1,200}\n\r?\n)/g,
  paragraph: /\n(\r?\n)+/g,
  line: /\n/g,
  blank: /[ \t。]/g,
};

/** What a line of context stands for in flowing text. */
const LINE_LENGTH = 60;

/** The rule for about `context` lines on either side of a change. */
export function clipRule(context: number): ClipRule {
  const characters = context * LINE_LENGTH;
  const min = characters / 2;
  const stops: Stop[] = [
    { at: 'heading', min: 0, max: 2 * characters },
    { at: 'paragraph', min, max: 2 * characters },
    { at: 'line', min, max: 2 * characters },
    { at: 'blank', min: characters, max: characters + LINE_LENGTH },
  ];
  // The rest of the change's own line is one more.
  const reach = { stops, characters, lines: context + 1 };
  return { afterChange: reach, beforeChange: reach, minCharacters: 4 * LINE_LENGTH, minLines: 4 };
}

/** The part of an unchanged range to hide. No context is kept at the text's `first` or `last` end. */
export function clip(text: string, range: Range, rule: ClipRule, first: boolean, last: boolean): Range | undefined {
  const isWorthHiding = (start: number, end: number): boolean =>
    end - start >= rule.minCharacters || countBreaks(text.slice(start, end)) >= rule.minLines;
  // Most stretches between changes are short, and searching them for places to cut would be most of the work.
  if (!isWorthHiding(range.start, range.end)) return undefined;
  const start = first ? range.start : cutFrom(text, range.start, range.end, rule.afterChange);
  if (!isWorthHiding(start, range.end)) return undefined;
  const end = last ? range.end : cutFrom(text, range.end, range.start, rule.beforeChange);
  return end > start && isWorthHiding(start, end) ? { start, end } : undefined;
}

/** Walks from `from` towards `limit`, which may lie on either side, to the place to cut at. */
function cutFrom(text: string, from: number, limit: number, reach: Reach): number {
  const direction = limit < from ? -1 : 1;
  const furthest = Math.max(reach.characters, ...reach.stops.map((stop) => stop.max));
  const edge = from + direction * Math.min(furthest, Math.abs(limit - from));
  const offset = Math.min(from, edge);
  const window = text.slice(offset, Math.max(from, edge));
  const distancesTo = (border: RegExp): number[] => {
    // `matchAll` would copy the pattern each time, which takes longer than the search.
    const distances: number[] = [];
    while (border.test(window)) distances.push(Math.abs(offset + border.lastIndex - from));
    return direction < 0 ? distances.reverse() : distances;
  };

  const lineLimit = distancesTo(BORDERS.line)[Math.max(0, reach.lines - 1)] as number | undefined;
  let distance: number | undefined;
  for (const { at, min, max } of reach.stops) {
    distance ??= distancesTo(BORDERS[at]).find((each) => each >= min && each <= Math.min(max, lineLimit ?? max));
  }
  distance ??= lineLimit ?? Math.min(reach.characters, window.length);
  return graphemeStart(text, from + direction * distance);
}

function countBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Of ranges that are in order and apart, those that overlap another. */
export function overlapping<Each extends Range>(ranges: readonly Each[], { start, end }: Range): Each[] {
  const from = firstIndex(ranges.length, (index) => ranges[index].end > start);
  const to = firstIndex(ranges.length, (index) => ranges[index].start >= end);
  return ranges.slice(from, to);
}

/** What `holes` leave of a range. */
export function without(range: Range, holes: readonly Range[]): Range[] {
  const parts: Range[] = [];
  let start = range.start;
  for (const hole of holes.toSorted((a, b) => a.start - b.start)) {
    const end = Math.min(hole.start, range.end);
    if (end > start) parts.push({ start, end });
    start = Math.max(start, hole.end);
  }
  if (start < range.end) parts.push({ start, end: range.end });
  return parts;
}

/** Cuts a range into `count` parts of like length, at line ends or blanks where it can. */
export function divide(text: string, { start, end }: Range, count: number): Range[] {
  const slack = Math.floor((end - start) / count / 2);
  const stops: Stop[] = [
    { at: 'line', min: 0, max: slack },
    { at: 'blank', min: 0, max: slack },
  ];
  const parts: Range[] = [];
  for (let part = 1, from = start; part <= count; part++) {
    const aim = start + Math.round(((end - start) * part) / count);
    const to = part === count ? end : Math.max(from, cutFrom(text, aim, from, { stops, characters: 0, lines: 1 }));
    parts.push({ start: from, end: (from = to) });
  }
  return parts;
}
