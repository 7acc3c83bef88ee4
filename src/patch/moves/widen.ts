import type { Range } from '../../layout/clip.js';
import { PHRASE_WORDS } from './runs.js';
import { wordsIn } from './words.js';

/** One end of a block: its range in a run's text, and the range that it may grow to. */
export interface Stretch extends Range {
  text: string;
  room: Range;
}

type Edge = keyof Range;
type Ends = readonly Stretch[];

/** So many other words on a block's first or last line are an edit, such as a new name. */
const MAX_EDGE_WORDS = 6;
const SENTENCE_END = /[.!?]["'”’)]*\s|[。！？](?!$)/;
/** No more of a line is read, since one enormous line may hold thousands of blocks. */
const MAX_LINE_LENGTH = 1000;
/** Of the words of the longer line. */
const MIN_LINE_SHARE = 0.6;

/** Grows both ends of a block from their shared words to where a reader would say that the block starts and stops. */
export function widen(ends: Ends): Ends {
  return widenAt('end', widenAt('start', withoutStrayEnd(ends)));
}

/** The line after a block often starts alike in both files by chance, as with `export const`. */
function withoutStrayEnd(ends: Ends): Ends {
  const strays = ends.map(({ text, start, end }) => {
    const block = text.slice(start, end);
    const lastLine = Math.max(0, block.lastIndexOf('\n'));
    return block.slice(block.slice(0, lastLine).trimEnd().length);
  });
  const shared = Math.max(...strays.map((stray) => wordsIn(stray).length));
  const others = Math.max(...ends.map((end) => wordsIn(restOfLine(end, 'end')).length));
  if (shared >= PHRASE_WORDS || others <= shared) return ends;
  return ends.map((end, index) => ({ ...end, end: end.end - strays[index].length }));
}

function widenAt(edge: Edge, ends: Ends): Ends {
  const rests = ends.map((end) => restOfLine(end, edge));
  if (!rests.every(belongsToBlock)) return grown(ends, edge, sharedSigns(rests, edge));

  let widest = grown(ends, edge, rests);
  let lines = widest.map((end) => nextLine(end, edge));
  let reached = widest;
  while (lines.every(Boolean) && areAlike(lines[0], lines[1])) {
    reached = grown(reached, edge, lines);
    // A blank line counts only on the way to one that is not.
    if (lines[0].trim()) widest = reached;
    lines = reached.map((end) => nextLine(end, edge));
  }
  return widest;
}

function grown(ends: Ends, edge: Edge, additions: readonly string[]): Ends {
  const direction = edge === 'start' ? -1 : 1;
  return ends.map((end, index) => ({ ...end, [edge]: end[edge] + direction * additions[index].length }));
}

/** What lies between an edge and that of its line. The line break is left out. */
function restOfLine({ text, start, end, room }: Stretch, edge: Edge): string {
  if (edge === 'start') {
    const before = text.slice(Math.max(room.start, start - MAX_LINE_LENGTH), start);
    return before.slice(before.lastIndexOf('\n') + 1);
  }
  return /^[^\r\n]*/.exec(text.slice(end, Math.min(room.end, end + MAX_LINE_LENGTH)))![0];
}

/** The line beyond an edge, with the break that joins it to the block; nothing if there is no room for all of it. */
function nextLine(stretch: Stretch, edge: Edge): string {
  const { text, start, end, room } = stretch;
  if (edge === 'start') {
    if (start <= room.start) return '';
    const from = start - 1 - restOfLine({ ...stretch, start: start - 1 }, edge).length;
    return from === 0 || text[from - 1] === '\n' ? text.slice(from, start) : '';
  }
  const line = /^\r?\n[^\r\n]*/.exec(text.slice(end, room.end))?.[0] ?? '';
  const isWhole = /^[\r\n]?$/.test(text.charAt(end + line.length));
  return isWhole ? line : '';
}

/** Another sentence on the same line may well have stayed where it was. */
function belongsToBlock(rest: string): boolean {
  const count = wordsIn(rest).length;
  return count === 0 || (count <= MAX_EDGE_WORDS && !SENTENCE_END.test(rest));
}

/** The quotes, brackets and stops that both ends have at an edge. */
function sharedSigns(rests: readonly string[], edge: Edge): string[] {
  const pattern = edge === 'start' ? /[\p{Ps}\p{Pi}"']{0,4}$/u : /^[\p{Pe}\p{Pf}\p{Po}]{0,4}/u;
  const signs = rests.map((rest) => pattern.exec(rest)![0]);
  return signs[0] === signs[1] ? signs : ['', ''];
}

function areAlike(oldLine: string, newLine: string): boolean {
  if (oldLine.trim() === newLine.trim()) return true;
  const [oldWords, newWords] = [oldLine, newLine].map((line) => new Set(wordsIn(line)));
  const shared = [...oldWords].filter((word) => newWords.has(word)).length;
  return shared > 0 && shared >= MIN_LINE_SHARE * Math.max(oldWords.size, newWords.size);
}
