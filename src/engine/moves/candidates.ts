import { alignGap } from '../align/gap.js';
import { extentsOf, groupMatches, type Passage } from '../blocks.js';
import type { Context } from '../context.js';
import { weightOf } from '../cost.js';
import { ordersOf, overlapsAny } from '../orders.js';
import { Placement } from '../placement.js';
import { between, flatMap, longerSide, longestFirst, oldLength, type Region, spanning } from '../region.js';
import { endsAt, isUnitEdge, startsAt } from '../text/edges.js';
import { withExtendedEnds, withRemnants } from './ends.js';
import { type Candidate, judge } from './judge.js';

/** Two strays are one move across a gap up to this many times the rest of its length, and this much besides. */
const GAP_TO_REST = 2;
const FREE_GAP = 60;

const MAX_PHRASE_WEIGHT = 40;

/**
 * Makes moves of the anchors that are out of order. Those not worth showing are unlinked
 * and the rest solved again, since a false anchor may have stood in the middle of a true move.
 */
export function findCandidates(context: Context, staying: readonly Region[], strays: readonly Region[]): Candidate[] {
  let remaining = strays;
  for (let pass = 1; remaining.length > 0; pass++) {
    const groups = groupStrays(staying, remaining);
    const candidates = candidatesFrom(context, staying, groups);
    const worthShowing = candidates.filter((candidate) => candidate.saving > 0);
    if (worthShowing.length === candidates.length || pass >= context.settings.maxUnlinkPasses) return worthShowing;
    remaining = flatMap(groups, (group, index) =>
      candidates[index].saving > 0 ? group.matches : worthAnotherTry(group),
    );
  }
  return [];
}

/** Strays that are too far apart to be one move may still hold one. */
function worthAnotherTry({ matches }: Passage): Region[] {
  return matches.length > 1 ? matches.toSorted(longestFirst).slice(0, 1) : [];
}

function groupStrays(staying: readonly Region[], strays: readonly Region[]): Passage[] {
  const obstacles = ordersOf([...staying, ...strays]);
  return groupMatches(strays, (gap, soFar, next) => {
    const isTooWide = longerSide(gap) > FREE_GAP + GAP_TO_REST * (oldLength(soFar) + oldLength(next));
    return isTooWide || overlapsAny(obstacles, gap);
  });
}

/** One for each group. The longest has the first claim on the free text around it. */
function candidatesFrom(context: Context, staying: readonly Region[], groups: readonly Passage[]): Candidate[] {
  const placement = new Placement([...extentsOf(groups), ...staying], context.whole);
  const candidates = new Array<Candidate>(groups.length);
  for (const index of [...groups.keys()].sort((a, b) => longestFirst(groups[a].extent, groups[b].extent))) {
    const free = spanning(placement.freeBefore(index), placement.freeAfter(index));
    const group = groups[index];
    const move = isPhrase(context, group)
      ? { extent: withRemnants(context, group.extent, free), matches: group.matches }
      : withExtendedEnds(context, withGapsAligned(context, group), free);
    placement.regions[index] = move.extent;
    candidates[index] = judge(context, move, free);
  }
  return candidates;
}

/** Most strays are a few words in the middle of a sentence, and following their ends would take most of the time. */
function isPhrase(context: Context, { extent }: Passage): boolean {
  return (
    weightOf(context, extent) <= MAX_PHRASE_WEIGHT &&
    !startsAt(isUnitEdge, context, extent) &&
    !endsAt(isUnitEdge, context, extent)
  );
}

function withGapsAligned(context: Context, { extent, matches }: Passage): Passage {
  const withGapBefore = (match: Region, index: number): Region[] =>
    index > 0 ? [...alignGap(context, between(matches[index - 1], match)), match] : [match];
  return { extent, matches: flatMap(matches, withGapBefore) };
}
