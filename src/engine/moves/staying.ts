import { alignGap } from '../align/gap.js';
import { extentsOf } from '../blocks.js';
import type { Context } from '../context.js';
import { HIGHLIGHT, sum, weigh } from '../cost.js';
import { type Orders, ordersOf, overlapping, overlapsAny } from '../orders.js';
import { bothSides, flatMap, gapsAround, newLength, oldLength, type Region } from '../region.js';
import { type Candidate, SURE_SAVING } from './judge.js';

const MANY_MOVES = 20;
const REORDERED_SHARE = 0.9;

/**
 * Where similar lines are edited in place, one may come to equal another far away. So
 * a doubtful move must beat what the text at its two ends would be matched with if it stayed.
 */
export function withoutEditsInPlace(
  context: Context,
  staying: readonly Region[],
  candidates: readonly Candidate[],
): readonly Candidate[] {
  const isSure = (candidate: Candidate): boolean => candidate.saving >= SURE_SAVING;
  if (candidates.every(isSure)) return candidates;

  const sure = ordersOf(extentsOf(candidates.filter(isSure)));
  const doubtful = ordersOf(extentsOf(candidates.filter((candidate) => !isSure(candidate))));
  const all = ordersOf(extentsOf(candidates));
  // Where nearly all of a gap has gone elsewhere, it was reordered, not edited.
  const isReordered = (gap: Region): boolean => {
    const { inOld, inNew } = overlapping(all, gap);
    const moved = sum(inOld, oldLength) + sum(inNew, newLength);
    return inOld.length > MANY_MOVES && moved > REORDERED_SHARE * bothSides(gap);
  };
  const gaps = gapsAround(staying, context.whole).filter((gap) => overlapsAny(doubtful, gap) && !isReordered(gap));
  const inPlace = ordersOf(flatMap(gaps, (gap) => alignGap(context, gap, overlapping(sure, gap))));
  return candidates.filter((each) => isSure(each) || each.saving > lostMatches(context, each.extent, inPlace));
}

/** What the matches `inPlace` spare the reader within a move's two ends. */
function lostMatches({ oldText, newText }: Context, move: Region, inPlace: Orders): number {
  const { inOld, inNew } = overlapping(inPlace, move);
  const loss = (text: string, start: number, end: number): number =>
    Math.max(0, 2 * weigh(text, start, end) - HIGHLIGHT);
  return (
    sum(inOld, (match) => loss(oldText, Math.max(match.oldStart, move.oldStart), Math.min(match.oldEnd, move.oldEnd))) +
    sum(inNew, (match) => loss(newText, Math.max(match.newStart, move.newStart), Math.min(match.newEnd, move.newEnd)))
  );
}
