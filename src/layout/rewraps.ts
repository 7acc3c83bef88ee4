import { isBlank } from '../engine/text/characters.js';
import type { Range } from './clip.js';
import type { Fragment, Reading } from './fragments.js';

/** Between two words; sentences may have two spaces. A tab or a longer run makes columns, and means more. */
const WORD_GAP = /^ {1,2}$/;
/** Two spaces before a break force it in Markdown, so only one may trail. */
const WRAPPED_GAP = /^ ?(?:\r\n?|\n)([ \t]*)$/;
/** What stands before the text of a list item, under which its other lines hang. */
const ITEM_LABEL = /^[ \t]*(?:[-*+•]|\(?\w{1,3}[.)]) +/;
/** No line is wrapped at more characters than this, which bounds each search. */
const MAX_LINE_LENGTH = 400;

/** Flags both halves of each change that only turns a blank into a single line break, or the reverse. */
export function withRewraps(reading: Reading): Reading {
  const { oldText, newText } = reading;
  const fragments = reading.fragments.slice();
  reading.fragments.forEach(({ kind, change, edit, oldStart, oldEnd, newStart, newEnd }, first) => {
    if (change === undefined || (edit && kind === 'insert')) return;
    // Most changes have a word, and are done with here.
    if (!isBlank(oldText, oldStart, oldEnd) || !isBlank(newText, newStart, newEnd)) return;
    const last = edit ? first + 1 : first;
    if (!isRewrap(reading, first, last)) return;
    for (let index = first; index <= last; index++) fragments[index] = { ...fragments[index], rewrap: true };
  });
  return { ...reading, fragments };
}

/** The indexes of the changes that next and previous stop at: all but re-wraps. */
export function stopsOf({ fragments, changes }: Reading): number[] {
  const rewraps = new Set(fragments.filter((fragment) => fragment.rewrap).map((fragment) => fragment.change));
  return [...changes.keys()].filter((index) => !rewraps.has(index));
}

/** The whole gap between two words decides, since a diff may match a part of it: `a {+⏎+}b`. */
function isRewrap({ oldText, newText, fragments, changes }: Reading, first: number, last: number): boolean {
  const change = changes[fragments[first].change!];
  const isPlain = (neighbour?: Fragment): boolean => neighbour?.kind === 'equal' && neighbour.move === change.move;
  const [before, after] = [fragments[first - 1], fragments[last + 1]];
  if (!isPlain(before) || !isPlain(after)) return false;
  if (before.oldEnd !== change.oldStart || after.oldStart !== change.oldEnd) return false;

  const oldGap = gapAround(oldText, change.oldStart, change.oldEnd);
  const newGap = oldGap && gapAround(newText, change.newStart, change.newEnd);
  if (!oldGap || !newGap) return false;
  const isWordGap = (text: string, gap: Range): boolean => WORD_GAP.test(text.slice(gap.start, gap.end));
  return isWordGap(oldText, oldGap) ? isWrap(newText, newGap) : isWordGap(newText, newGap) && isWrap(oldText, oldGap);
}

/** The run of blanks that a range lies in, if the range is blank and the run has text on both sides. */
function gapAround(text: string, from: number, to: number): Range | undefined {
  const isBlankAt = (at: number): boolean => at >= 0 && at < text.length && ' \t\r\n'.includes(text[at]);
  let end = from;
  while (isBlankAt(end) && end - from < MAX_LINE_LENGTH) end++;
  if (end < to) return undefined;
  let start = from;
  while (isBlankAt(start - 1) && from - start < MAX_LINE_LENGTH) start--;
  const isBetweenWords = start > 0 && end < text.length && !isBlankAt(start - 1) && !isBlankAt(end);
  return isBetweenWords ? { start, end } : undefined;
}

/** Indentation belongs to the break only where the paragraph has it anyway. Any other is a change to be seen. */
function isWrap(text: string, { start, end }: Range): boolean {
  const indent = WRAPPED_GAP.exec(text.slice(start, end))?.[1];
  if (indent === undefined) return false;
  if (indent === '') return true;
  const lineBreak = /\r\n?|\n/;
  const above = text
    .slice(Math.max(0, start - MAX_LINE_LENGTH), start)
    .split(lineBreak)
    .at(-1)!;
  const below = text.slice(end, end + MAX_LINE_LENGTH).split(lineBreak)[1] ?? '';
  const indentOf = (line: string): string => /^[ \t]*/.exec(line)![0];
  return (
    indent === indentOf(above) || indent === indentOf(below) || indent.length === ITEM_LABEL.exec(above)?.[0].length
  );
}
