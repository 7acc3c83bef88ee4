import {
  between,
  bothSides,
  type Box,
  box,
  changesAround,
  copyOf,
  longerSide,
  endOf,
  gapsAround,
  hasBothSides,
  newLength,
  oldLength,
  startOf,
  widen,
} from '../box.js';
import { type Job, spend } from '../job.js';
import { matchesOfRuns } from '../link/matches.js';
import { splitBetween } from '../link/split.js';
import { uniqueRuns } from '../link/unique-runs.js';
import type { Orders } from '../orders.js';
import { cheapestPath } from './cheapest-path.js';
import { heaviestChain } from './heaviest-chain.js';

/** A gap is solved exactly if it has no more pairs of tokens than a square of this side. */
const EXACT_SIDE = 40;

/** Comparing two ids is this many times quicker than other steps. */
const PAIRS_PER_STEP = 4;

/** The lengths of the unique runs to cut a larger gap at. Tables and data have only long ones, a rewrite only short ones. */
const ANCHOR_RUNS = [64, 16, 3];

/** Matches the words of a gap, keeping their order. The `holes` in it are moved blocks, which are stepped over. */
export function alignGap(job: Job, gap: Box, holes: Orders = [[], []]): Box[] {
  if (!hasBothSides(gap) || job.settings.maxGapDepth === 0 || job.stepsLeft < 0) return [];
  const bounded = holes.map((side) => [startOf(gap), ...side, endOf(gap)]) as Orders;
  return matchesOfRuns(job, alignTokens(job, splitBetween(job, 'word', bounded)));
}

/** Small gaps are solved exactly. Large ones are cut at unique runs, or else solved a piece at a time. */
function alignTokens(job: Job, all: Box): Box[] {
  const oldIds = job.oldTokens.ids;
  const newIds = job.newTokens.ids;
  const runs: Box[] = [];
  const pending = [
    { whole: all, depth: 1, attempt: ANCHOR_RUNS.findIndex((length) => length ** 2 <= longerSide(all)) },
  ];
  for (const { whole, depth, attempt } of pending) {
    const gap = copyOf(whole);
    while (hasBothSides(gap) && oldIds[gap.oldStart] === newIds[gap.newStart]) widen(gap, -1, 0);
    while (hasBothSides(gap) && oldIds[gap.oldEnd - 1] === newIds[gap.newEnd - 1]) widen(gap, 0, -1);
    let found = changesAround([gap], whole);
    const pairs = oldLength(gap) * newLength(gap);

    if (pairs === 0 || !spend(job, Math.min(pairs, EXACT_SIDE ** 2) / PAIRS_PER_STEP)) {
      // Nothing more can be matched.
    } else if (pairs <= EXACT_SIDE ** 2) {
      found.push(...cheapestPath(job, gap));
    } else if (depth < job.settings.maxGapDepth && attempt < ANCHOR_RUNS.length && spend(job, bothSides(gap))) {
      const anchors = anchorsOf(oldIds, newIds, gap, ANCHOR_RUNS[attempt]);
      const isCut = anchors.length > 0;
      for (const part of gapsAround(anchors, gap))
        pending.push({ whole: part, depth: isCut ? depth + 1 : depth, attempt: isCut ? attempt : attempt + 1 });
      found = found.concat(anchors);
    } else {
      const { oldStart, oldEnd, newStart, newEnd } = gap;
      const head = box(
        oldStart,
        Math.min(oldEnd, oldStart + EXACT_SIDE),
        newStart,
        Math.min(newEnd, newStart + EXACT_SIDE),
      );
      // The later half of the path was chosen without seeing what follows.
      const path = cheapestPath(job, head).filter((_, index, { length }) => 2 * index < length);
      if (oldLength(gap) > newLength(gap)) head.newEnd = newStart;
      else head.oldEnd = oldStart;
      pending.push({ whole: between(path.at(-1) ?? head, endOf(gap)), depth, attempt: ANCHOR_RUNS.length });
      found.push(...path);
    }
    for (const run of found) runs.push(run);
  }
  return runs;
}

/** Runs of `length` tokens that are unique within the gap, in order on both sides and clear of each other. */
export function anchorsOf(oldIds: Int32Array, newIds: Int32Array, gap: Box, length: number): Box[] {
  const anchors: Box[] = [];
  for (const run of heaviestChain(uniqueRuns(oldIds, newIds, gap, length))) {
    const last = anchors.at(-1);
    if (last) widen(run, Math.min(0, run.oldStart - last.oldEnd, run.newStart - last.newEnd), 0);
    if (hasBothSides(run)) anchors.push(run);
  }
  return anchors;
}
