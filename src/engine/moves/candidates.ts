import { between, type Box, firstIndex, longerSide, oldLength, spanning } from '../box.js';
import { alignGap } from '../align/align.js';
import type { Job } from '../job.js';
import { isWorthShowing, savingOf } from './judge.js';
import { extendEnds } from './ragged-ends.js';

/** A possible move: its extent, and the text that it keeps. */
export interface Candidate extends Box {
  matches: Box[];
  /** The anchors that it was made from. */
  anchors: Box[];
  /** How much less there is to read with the move than with a deletion and an insertion. */
  saving: number;
}

/** Two strays are one move across a gap up to this many times their own length, and this much besides. */
const GAP_TO_KEPT = 2;
const FREE_GAP = 60;

/**
 * Makes moves of the anchors that are out of order. Those not worth showing are unlinked
 * and the rest solved again, since a false anchor may have stood in the middle of a true move.
 */
export function findCandidates(job: Job, window: Box, fixed: Box[], strays: Box[]): Candidate[] {
  let remaining = strays;
  for (let pass = 1; remaining.length > 0; pass++) {
    const candidates = group(fixed, remaining);
    for (const candidate of candidates) alignInside(job, candidate);
    extendEnds(job, window, fixed, candidates);
    for (const candidate of candidates) candidate.saving = savingOf(job, candidate);
    const kept = candidates.filter((candidate) => isWorthShowing(job, candidate));
    if (kept.length === candidates.length || pass >= job.settings.maxUnlinkPasses) return kept;
    remaining = kept.flatMap((candidate) => candidate.anchors);
  }
  return [];
}

/** Strays that follow one another in both texts are one move. */
function group(fixed: Box[], strays: Box[]): Candidate[] {
  const newStarts = new Int32Array([...fixed, ...strays].map((anchor) => anchor.newStart)).sort();
  const candidates: Candidate[] = [];
  let fixedPassed = 0;
  let kept = 0;
  let nextInNew = -1;
  for (const anchor of strays) {
    const { oldStart, oldEnd, newStart, newEnd } = anchor;
    for (; fixed[fixedPassed]?.oldStart < oldStart; fixedPassed++) nextInNew = -1;
    const open = newStart === nextInNew && candidates.at(-1);
    kept += oldLength(anchor);
    if (open && longerSide(between(open, anchor)) <= FREE_GAP + GAP_TO_KEPT * kept) {
      Object.assign(open, spanning(open, anchor)).anchors.push(anchor);
    } else {
      candidates.push({ oldStart, oldEnd, newStart, newEnd, matches: [], anchors: [anchor], saving: 0 });
      kept = oldLength(anchor);
    }
    nextInNew = newStarts[firstIndex(newStarts.length, (at) => newStarts[at] > newStart)];
  }
  return candidates;
}

function alignInside(job: Job, { anchors, matches }: Candidate): void {
  anchors.forEach((anchor, index) => {
    if (index > 0) for (const match of alignGap(job, between(anchors[index - 1], anchor))) matches.push(match);
    matches.push(anchor);
  });
}
