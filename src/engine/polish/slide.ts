import { type Block, type Box, hasBothSides, oldLength, spanning, widen } from '../box.js';
import type { Job } from '../job.js';
import { edgeScore } from '../text/edges.js';

/** In a run of repeats longer than this, further positions look no different. */
const MAX_SCORED = 600;

/**
 * A deletion or insertion that ends as the text before it does could stand in several places. It joins a
 * neighbour if it can reach one, and else takes the most natural edges: `* {+b⏎* +}c` becomes `{+* b⏎+}* c`.
 */
export function slideChanges(job: Job, block: Block): Box[] {
  const joined: Box[] = [];
  block.changes.forEach((change) => {
    const previous = joined.at(-1);
    const room = previous ? change.oldStart - previous.oldEnd : 0;
    if (previous && freedom(job, change, -1, room) === room) widen(change, room, -room);
    else if (previous && freedom(job, previous, 1, room) === room) widen(previous, -room, room);
    if (previous?.oldEnd === change.oldStart) joined[joined.length - 1] = spanning(previous, change);
    else joined.push(change);
  });
  joined.forEach((change, index) => {
    const [roomBefore, roomAfter] = roomAround(block, joined[index - 1], change, joined[index + 1]);
    const back = freedom(job, change, -1, Math.min(roomBefore, MAX_SCORED));
    const ahead = freedom(job, change, 1, Math.min(roomAfter, MAX_SCORED));
    const shift = back + ahead > 0 ? bestShift(job, change, back, ahead) : 0;
    widen(change, -shift, shift);
  });
  return joined;
}

/** The lengths of the equal text on both sides of a change. */
export function roomAround(
  block: Block,
  previous: Box | undefined,
  change: Box,
  next: Box | undefined,
): [number, number] {
  return [change.oldStart - (previous?.oldEnd ?? block.oldStart), (next?.oldStart ?? block.oldEnd) - change.oldEnd];
}

/** The text and range of a change that has only one side. */
export function changedSide({ oldText, newText }: Job, change: Box): [text: string, start: number, end: number] {
  return oldLength(change) > 0 ? [oldText, change.oldStart, change.oldEnd] : [newText, change.newStart, change.newEnd];
}

/** How far a change can slide one way, up to `most`. */
export function freedom(job: Job, change: Box, direction: 1 | -1, most: number): number {
  if (hasBothSides(change)) return 0;
  const [text, start, end] = changedSide(job, change);
  let distance = 0;
  for (let at = Math.min(direction, 0); distance < most; at += direction, distance++) {
    if (text.charCodeAt(start + at) !== text.charCodeAt(end + at)) break;
  }
  return distance;
}

/** Among equals the last wins, so that a new word takes the space after it. */
function bestShift(job: Job, change: Box, back: number, ahead: number): number {
  const [text, start, end] = changedSide(job, change);
  let best = 0;
  let bestScore = -Infinity;
  for (let shift = -back; shift <= ahead; shift++) {
    const score = edgeScore(text, start + shift) + edgeScore(text, end + shift);
    if (score < bestScore) continue;
    best = shift;
    bestScore = score;
  }
  return best;
}
