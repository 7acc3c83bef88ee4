import type { Box, Trace } from '../../document/origins.js';
import { plainLetters } from './lines.js';
import type { Line, Run } from './types.js';

/** The share of a font's size that lies above the baseline, in most fonts. */
const ASCENT = 0.8;

/** A line, or slanted text, of which only the page is known. */
export type Passage = Line | Pick<Line, 'text' | 'page'>;

/** Where the parts of a passage stand, whose text is put at `start`. */
export function tracesOf(passage: Passage, start: number): Trace[] {
  const page = passage.page + 1;
  const { text } = passage;
  const whole = (box?: Box): Trace[] => [{ start, end: start + text.length, place: { page, text, box }, offset: 0 }];
  if (!('runs' in passage)) return whole();
  const traces: Trace[] = [];
  let at = 0;
  for (const run of passage.runs) {
    const letters = plainLetters(run.text);
    if (text[at] === ' ') at++;
    // A header has lost its page number, or an accent has joined the letter of another run.
    if (!text.startsWith(letters, at)) break;
    const place = { page, text: letters, box: boxOf(run) };
    traces.push({ start: start + at, end: start + at + letters.length, place, offset: 0 });
    at += letters.length;
  }
  const box = boxOf({ ...passage, quarterTurns: passage.runs[0].quarterTurns });
  return at === text.length ? traces : whole(box);
}

function boxOf({ left, right, baseline, size, quarterTurns = 0 }: Run): Box {
  const top = baseline - ASCENT * size;
  return { left, top, right, bottom: top + size, quarterTurns };
}
