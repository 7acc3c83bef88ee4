import { between, type Box, endOf, isEmpty, longerSide, oldLength, spanning, startOf, widen } from '../box.js';
import { alignGap } from '../align/align.js';
import { highlightCost, weigh } from '../cost.js';
import type { Job } from '../job.js';
import { isSameButForBlanks } from '../polish/blanks.js';
import { commonPrefix } from '../text/common-ends.js';
import { closingLines, isLineEnd, isLineStart } from '../text/edges.js';
import type { Candidate } from './candidates.js';
import { type Room, roomAfter, roomBefore, roomsOf } from './room.js';

/** How far an end is followed along its line. */
const MAX_REACH = 600;

/** What is left of the line joins the move as an inner edit if the move is this many times longer. */
const MOVE_TO_REMNANT = 4;

/** An edit near a moved block's end leaves too little to anchor on, so each end is followed out to its line's edge. */
export function extendEnds(job: Job, window: Box, fixed: Box[], candidates: Candidate[]): void {
  const { oldText, newText } = job;
  const isWholeLines = ({ oldStart, oldEnd }: Box): boolean =>
    isLineStart(oldText, oldStart) && isLineStart(oldText, oldEnd) && !closingLines(oldText, oldEnd);
  if (candidates.every(isWholeLines)) return;
  const rooms = roomsOf([...fixed, ...candidates], window).slice(fixed.length) as Room<Candidate>[];
  for (const room of rooms.sort((a, b) => oldLength(b.owner) - oldLength(a.owner))) {
    const candidate = room.owner;
    if (isWholeLines(candidate)) continue;
    const after = roomAfter(room);
    after.oldEnd = reachForward(oldText, after.oldStart, after.oldEnd);
    after.newEnd = reachForward(newText, after.newStart, after.newEnd);
    const tail = worthKeeping(job, alignGap(job, after), (last, match) =>
      between(last ?? startOf(after), match ?? endOf(after)),
    );

    const before = roomBefore(room);
    before.oldStart = reachBack(oldText, before.oldEnd, before.oldStart);
    before.newStart = reachBack(newText, before.newEnd, before.newStart);
    const head = worthKeeping(job, alignGap(job, before).reverse(), (last, match) =>
      between(match ?? startOf(before), last ?? endOf(before)),
    );

    const matches = (candidate.matches = [...head.reverse(), ...candidate.matches, ...tail]);
    const kept = spanning(matches[0], matches[matches.length - 1]);
    const isRemnant = (rest: Box): boolean => !isEmpty(rest) && MOVE_TO_REMNANT * longerSide(rest) <= oldLength(kept);
    const takesHead =
      isRemnant(between(startOf(before), kept)) &&
      isLineStart(oldText, before.oldStart) &&
      isLineStart(newText, before.newStart);
    const takesTail =
      isRemnant(between(kept, endOf(after))) && isLineEnd(oldText, after.oldEnd) && isLineEnd(newText, after.newEnd);
    Object.assign(candidate, spanning(takesHead ? before : kept, takesTail ? after : kept));

    const rest = roomAfter(room);
    widen(candidate, 0, closingLines(oldText, rest.oldStart, commonPrefix(oldText, newText, rest)));
    if (candidate.oldEnd > rest.oldStart) matches.push(between(startOf(rest), endOf(candidate)));
  }
}

/**
 * Of `matches`, listed outwards, as many as pay for the highlights between them and after them.
 * `gapBetween` takes no match for either end of the range.
 */
function worthKeeping(job: Job, matches: Box[], gapBetween: (inner?: Box, outer?: Box) => Box): Box[] {
  let gain = 0;
  let bestGain = -highlightCost(gapBetween());
  let bestCount = 0;
  matches.forEach((match, index) => {
    const gap = gapBetween(matches[index - 1], match);
    gain +=
      2 * (weigh(job.oldText, match.oldStart, match.oldEnd) + 1) -
      (isSameButForBlanks(job, gap) ? 0 : highlightCost(gap));
    const total = gain - highlightCost(gapBetween(match));
    if (total > bestGain) [bestGain, bestCount] = [total, index + 1];
  });
  return matches.slice(0, bestCount);
}

/** A block that ends with its line's break is complete. */
function reachForward(text: string, from: number, limit: number): number {
  if (isLineStart(text, from)) return from;
  let at = from;
  while (at < limit && at < from + MAX_REACH && !isLineEnd(text, at)) at++;
  return at;
}

function reachBack(text: string, from: number, limit: number): number {
  let at = from;
  while (at > limit && at > from - MAX_REACH && !isLineStart(text, at)) at--;
  return at;
}
