import {
  between,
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

/** A gap is solved exactly if it has no more pairs of tokens than this. */
const EXACT_PAIRS = 10_000;

/** The tokens on each side of a piece, where a gap must be solved piece by piece. */
const PIECE = 40;

/** Solving a piece takes about as long as this many other steps. */
const STEPS_PER_PIECE = 400;

/** Runs this long are first looked for near a gap's start: they may be unique there in a text that repeats itself. */
const NEARBY_RUN = 16;

// The lengths of the unique runs to cut a larger gap at, tried in turn. In tables and data a short one is chance.
const PROSE_RUNS = [3, NEARBY_RUN];
const DATA_RUNS = [64, NEARBY_RUN, 3];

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
  const keep = (found: Box[]): void => found.forEach((run) => runs.push(run));
  const pending: [range: Box, depth: number, runLengths?: number[]][] = [[all, 1]];
  for (const [range, depth, runLengths] of pending) {
    const gap = copyOf(range);
    while (hasBothSides(gap) && oldIds[gap.oldStart] === newIds[gap.newStart]) widen(gap, -1, 0);
    while (hasBothSides(gap) && oldIds[gap.oldEnd - 1] === newIds[gap.newEnd - 1]) widen(gap, 0, -1);
    keep(changesAround([gap], range));
    const pairs = oldLength(gap) * newLength(gap);
    if (pairs === 0 || !spend(job, Math.min(pairs, STEPS_PER_PIECE))) continue;
    if (pairs <= EXACT_PAIRS) {
      keep(cheapestPath(job, gap));
      continue;
    }

    const head = headOf(gap, PIECE);
    const lengths =
      runLengths ??
      (new Set(oldIds.subarray(head.oldStart, head.oldEnd)).size > oldLength(head) / 2 ? PROSE_RUNS : DATA_RUNS);
    if (depth < job.settings.maxGapDepth && lengths.length > 0) {
      const isNearby = lengths[0] === NEARBY_RUN;
      const size = longerSide(gap);
      let anchors: Box[] = [];
      for (
        let side = isNearby ? PIECE : size;
        anchors.length === 0 && side < 2 * size && spend(job, 2 * side);
        side *= 2
      )
        anchors = anchorsOf(oldIds, newIds, headOf(gap, side), lengths[0]);
      keep(anchors);
      for (const part of gapsAround(anchors, gap))
        pending.push(
          anchors.length > 0 ? [part, isNearby ? depth : depth + 1, lengths] : [part, depth, lengths.slice(1)],
        );
    } else {
      // The later half of the path was chosen without seeing what follows.
      const path = cheapestPath(job, head).filter((_, index, { length }) => 2 * index < length);
      keep(path);
      // With nothing to match, the longer side moves on.
      if (oldLength(gap) > newLength(gap)) head.newEnd = head.newStart;
      else head.oldEnd = head.oldStart;
      pending.push([between(path.at(-1) ?? head, endOf(gap)), depth, lengths]);
    }
  }
  return runs;
}

const headOf = ({ oldStart, oldEnd, newStart, newEnd }: Box, side: number): Box =>
  box(oldStart, Math.min(oldEnd, oldStart + side), newStart, Math.min(newEnd, newStart + side));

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
