import type { Context } from '../context.js';
import {
  between,
  endOf,
  gapsAround,
  longerSide,
  map,
  newLength,
  oldLength,
  type Region,
  region,
  shorterSide,
  shrunk,
  startOf,
} from '../region.js';
import type { Sequences } from '../tokens/unique-runs.js';
import { anchorsIn } from './anchors.js';
import { cheapestPath, type Worth } from './cheapest-path.js';

/** A gap is solved exactly if it has no more pairs of tokens than this. */
const EXACT_PAIRS = 10_000;

/** An exact search takes about as long as this many other steps, at most. */
const STEPS_PER_SEARCH = 400;

/** The tokens on each side of a gap's head: the part that is sampled, searched first, or solved alone. */
const HEAD = 40;

/** Runs this long are first looked for near a gap's start: they may be unique there in a text that repeats itself. */
const NEARBY_RUN = 16;

// The lengths of the runs to cut at, tried in turn. Single words come last, for when every line was edited.
const PROSE_RUNS = [3, NEARBY_RUN, 1];
const DATA_RUNS = [64, NEARBY_RUN, 3, 1];

interface Gap {
  readonly range: Region;
  /** How many cuts it lies within. */
  readonly depth: number;
  /** Those that are still worth trying; absent until the gap's kind of text is known. */
  readonly runLengths?: readonly number[];
}

/** Some runs of equal ids, and what is left to align between them. */
interface Progress {
  readonly runs: readonly Region[];
  readonly gaps: readonly Gap[];
}

const NO_PROGRESS: Progress = { runs: [], gaps: [] };

type Solver = (range: Region) => Region[];

/**
 * Runs of equal ids that keep their order, listed in any order. Small gaps are
 * solved exactly. Large ones are cut at unique runs, or else solved a head at a time.
 */
export function alignSequences(context: Context, sequences: Sequences, all: Region, worthOf: Worth): Region[] {
  const solve = (range: Region): Region[] => cheapestPath(sequences, range, worthOf, context.buffers.buckets);
  const runs: Region[] = [];
  const pending: Gap[] = [{ range: all, depth: 1, runLengths: undefined }];
  for (const gap of pending) {
    const range = withoutEqualEnds(sequences, gap.range);
    const progress = advance(context, sequences, solve, { range, depth: gap.depth, runLengths: gap.runLengths });
    if (range.oldStart > gap.range.oldStart) runs.push(between(startOf(gap.range), range));
    for (const run of progress.runs) runs.push(run);
    if (range.oldEnd < gap.range.oldEnd) runs.push(between(range, endOf(gap.range)));
    for (const rest of progress.gaps) pending.push(rest);
  }
  return runs;
}

/** One step on a gap whose two sides start with different ids, and end so. */
function advance(context: Context, sequences: Sequences, solve: Solver, gap: Gap): Progress {
  const { range, depth } = gap;
  const pairs = oldLength(range) * newLength(range);
  // Two tokens on one side and one on the other are all at an end.
  if (pairs <= 2 || !context.budget.spend(Math.min(pairs, STEPS_PER_SEARCH))) return NO_PROGRESS;
  if (pairs <= EXACT_PAIRS) return { runs: solve(range), gaps: NO_PROGRESS.gaps };

  const runLengths = gap.runLengths ?? runLengthsFor(sequences, headOf(range, HEAD));
  const mayCut = depth < context.settings.maxGapDepth && runLengths.length > 0;
  return mayCut
    ? cutAtAnchors(context, sequences, { range, depth, runLengths })
    : solveHead(solve, { range, depth, runLengths });
}

function withoutEqualEnds({ oldIds, newIds }: Sequences, range: Region): Region {
  const most = shorterSide(range);
  let head = 0;
  while (head < most && oldIds[range.oldStart + head] === newIds[range.newStart + head]) head++;
  let tail = 0;
  while (head + tail < most && oldIds[range.oldEnd - tail - 1] === newIds[range.newEnd - tail - 1]) tail++;
  return shrunk(range, head, tail);
}

function headOf({ oldStart, oldEnd, newStart, newEnd }: Region, length: number): Region {
  return region(oldStart, Math.min(oldEnd, oldStart + length), newStart, Math.min(newEnd, newStart + length));
}

/** Tables and data have few distinct tokens, so a short run there is chance. */
function runLengthsFor({ oldIds }: Sequences, head: Region): number[] {
  const distinct = new Set(oldIds.subarray(head.oldStart, head.oldEnd)).size;
  return distinct > oldLength(head) / 2 ? PROSE_RUNS : DATA_RUNS;
}

function cutAtAnchors(context: Context, sequences: Sequences, { range, depth, runLengths }: Required<Gap>): Progress {
  const [length, ...otherLengths] = runLengths;
  const anchors = findAnchors(context, sequences, range, length);
  if (anchors.length === 0) return { runs: [], gaps: [{ range, depth, runLengths: otherLengths }] };
  // A nearby search only moves along the gap, so it is no deeper for that.
  const innerDepth = length === NEARBY_RUN ? depth : depth + 1;
  const gaps = map(gapsAround(anchors, range), (part) => ({ range: part, depth: innerDepth, runLengths }));
  return { runs: anchors, gaps };
}

/** A nearby search doubles its reach until it finds something; any other takes in the whole gap. */
function findAnchors({ budget, buffers }: Context, sequences: Sequences, range: Region, length: number): Region[] {
  const size = longerSide(range);
  for (let reach = length === NEARBY_RUN ? HEAD : size; reach < 2 * size; reach *= 2) {
    if (!budget.spend(2 * reach)) break;
    const anchors = anchorsIn(buffers.runTable, sequences, headOf(range, reach), length);
    if (anchors.length > 0) return anchors;
  }
  return [];
}

function solveHead(solve: Solver, gap: Gap): Progress {
  const { range } = gap;
  const head = headOf(range, HEAD);
  const path = solve(head);
  // The later half of the path was chosen without seeing what follows.
  const runs = path.slice(0, Math.ceil(path.length / 2));
  // With nothing to match, the longer side moves on.
  const skipped =
    oldLength(range) > newLength(range) ? { ...head, newEnd: head.newStart } : { ...head, oldEnd: head.oldStart };
  return { runs, gaps: [{ ...gap, range: between(runs.at(-1) ?? skipped, endOf(range)) }] };
}
