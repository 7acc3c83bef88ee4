import { type Box, firstIndex, gapsAround } from '../box.js';
import { HIGHLIGHT, highlightCost, weigh } from '../cost.js';
import type { Job } from '../job.js';
import { isSameButForBlanks } from '../polish/blanks.js';
import { countWords } from '../text/characters.js';
import type { Candidate } from './candidates.js';
import { isAtEdge } from './overhangs.js';

/** A move shows as a block and a mark; text moved whole sheds a deletion and an insertion in return. */
const MOVE_COST = 2 * HIGHLIGHT;

/** An end in mid-sentence suggests a stock phrase that both texts happen to use, so it must earn this much more. */
const RAGGED_END_COST = 25;

/** A move that saves this much is never an accident. */
const SURE_SAVING = 250;

export function isWorthShowing(job: Job, candidate: Candidate): boolean {
  const { minMoveWords, maxUnlinkPasses } = job.settings;
  let words = 0;
  for (const match of candidate.matches) words += countWords(job.oldText, match.oldStart, match.oldEnd, minMoveWords);
  return words >= minMoveWords && (maxUnlinkPasses === 0 || candidate.saving > 0);
}

export function isBeyondDoubt(job: Job, candidate: Candidate): boolean {
  return job.settings.maxUnlinkPasses === 0 || candidate.saving >= SURE_SAVING;
}

/**
 * Where similar lines are edited in place, one may come to equal another far away. Showing that
 * as a move would undo the `inPlace` matches (in order) at both its ends.
 */
export function beatsStayingInPlace(job: Job, candidate: Candidate, inPlace: readonly Box[]): boolean {
  const overlap = (text: string, start: 'oldStart' | 'newStart', end: 'oldEnd' | 'newEnd'): number => {
    let total = 0;
    let index = firstIndex(inPlace.length, (at) => inPlace[at][end] > candidate[start]);
    for (; index < inPlace.length && inPlace[index][start] < candidate[end]; index++) {
      const match = inPlace[index];
      const weight = weigh(text, Math.max(match[start], candidate[start]), Math.min(match[end], candidate[end]));
      total += Math.max(0, 2 * weight - HIGHLIGHT);
    }
    return total;
  };
  return candidate.saving > overlap(job.oldText, 'oldStart', 'oldEnd') + overlap(job.newText, 'newStart', 'newEnd');
}

export function savingOf(job: Job, candidate: Candidate): number {
  let total = -MOVE_COST;
  for (const match of candidate.matches) total += 2 * (weigh(job.oldText, match.oldStart, match.oldEnd) + 1);
  for (const gap of gapsAround(candidate.matches, candidate))
    if (!isSameButForBlanks(job, gap)) total -= highlightCost(gap);
  if (!isAtEdge(job, candidate.oldStart, candidate.newStart)) total -= RAGGED_END_COST;
  if (!isAtEdge(job, candidate.oldEnd, candidate.newEnd)) total -= RAGGED_END_COST;
  return total;
}
