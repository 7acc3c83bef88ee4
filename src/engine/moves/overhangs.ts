import { type Box, oldLength, widen } from '../box.js';
import type { Job } from '../job.js';
import { BLANK, kindAt } from '../text/characters.js';
import { closingLines, followsSentence, isLineStart, touchesLineEdge } from '../text/edges.js';

const MAX_LINE_OVERHANG = 40;
const MAX_SENTENCE_OVERHANG = 12;
/** Even the shortest anchor gives back a full stop and a blank line. */
const FULL_STOP_OVERHANG = 3;

/**
 * Lines often end and begin alike, so an anchor can grow a little way into its neighbour.
 * That would make «.⏎Second line» of «Second line.⏎» once the two part ways, so the overhang is given back.
 */
export function trimOverhangs(job: Job, anchor: Box): void {
  const { oldText } = job;
  const most = (): number =>
    Math.min(MAX_LINE_OVERHANG, oldLength(anchor) - 1, Math.max(FULL_STOP_OVERHANG, Math.floor(oldLength(anchor) / 3)));
  if (!isAtEdge(job, anchor.oldStart, anchor.newStart))
    widen(anchor, -distanceToEdge(oldText, anchor.oldStart, 1, most()), 0);
  widen(anchor, -closingLines(oldText, anchor.oldStart, most()), 0);
  if (!isAtEdge(job, anchor.oldEnd, anchor.newEnd))
    widen(anchor, 0, -distanceToEdge(oldText, anchor.oldEnd, -1, most()));
}

/** Whether both texts have the edge of a line or a sentence here. */
export function isAtEdge({ oldText, newText }: Job, oldAt: number, newAt: number): boolean {
  const isEdge = (text: string, at: number): boolean => touchesLineEdge(text, at) || followsSentence(text, at);
  return isEdge(oldText, oldAt) && isEdge(newText, newAt);
}

function distanceToEdge(text: string, from: number, direction: number, most: number): number {
  for (let distance = 1; distance <= most; distance++) {
    const at = from + direction * distance;
    if (isLineStart(text, at) && text[at] !== '\n') return distance;
    if (distance <= MAX_SENTENCE_OVERHANG && kindAt(text, at) !== BLANK && followsSentence(text, at)) return distance;
  }
  return 0;
}
