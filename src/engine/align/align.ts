import { type Box, box, byNew, gapsAround, hasBothSides, newLength, oldLength, shorterSide, widen } from '../box.js';
import { characterWeight, HIGHLIGHT } from '../cost.js';
import type { Job } from '../job.js';
import { matchesOfRuns } from '../link/matches.js';
import { type Sequences, uniqueRuns } from '../link/unique-runs.js';
import { BLANK, kindAt } from '../text/characters.js';
import { isLineEnd, isLineStart } from '../text/edges.js';
import { cheapestPath, findEqualPairs } from './cheapest-path.js';
import { splitGap } from './gap-words.js';
import { heaviestChain } from './heaviest-chain.js';
import { myers } from './myers.js';

/** The exact search may visit this many equal pairs for each token, and this many besides. */
const PAIRS_PER_TOKEN = 4;
const FREE_PAIRS = 2000;

/** In a gap this small every shared word is a candidate; `polish/absorb.ts` has the last word. */
const SMALL_GAP_TOKENS = 24;

/** In a gap this large, short words that match with no neighbour are noise, and most of the work. */
const LARGE_GAP_TOKENS = 100;

/** Two tokens picked at random are equal more often than this in tables and code, but not in prose. */
const REPETITIVE_SHARE = 0.05;
const REPETITIVE_RUNS = [64, 16, 4];
const PROSE_RUNS = [3, 1];

const MYERS_EDITS = 100;

/** Earned by a pair that starts both its lines, and again if it ends both: a short unchanged line stays unchanged. */
const LINE_EDGE_WORTH = 8;

/**
 * Matches the words of a gap, keeping their order. Text that belongs to a moved block is stepped
 * over: `oldHoles` and `newHoles` list those blocks in each side's order.
 */
export function alignGap(job: Job, gap: Box, oldHoles: readonly Box[] = [], newHoles: readonly Box[] = []): Box[] {
  if (!hasBothSides(gap) || job.settings.maxGapDepth === 0 || job.budget.exhausted) return [];
  return matchesOfRuns(job, alignTokens(job, splitGap(job, gap, oldHoles, newHoles)).sort(byNew));
}

/** Small gaps are solved exactly; large ones are cut at unique runs, and what has none goes to Myers. */
function alignTokens(job: Job, all: Box): Box[] {
  const sequences = { oldIds: job.oldTokens.ids, newIds: job.newTokens.ids, scratch: job.scratch };
  const worth = (oldAt: number, newAt: number): number => pairWorth(job, oldAt, newAt);
  const runs: Box[] = [];
  let gaps = [all];
  for (let depth = 1; gaps.length > 0; depth++) {
    const deeper: Box[] = [];
    for (const gap of gaps) {
      takeCommonEnds(sequences, gap, runs);
      const tokens = oldLength(gap) + newLength(gap);
      if (!hasBothSides(gap) || !job.budget.spend(tokens)) continue;
      const pairs = findEqualPairs(sequences, gap);
      let found: Box[];
      if (pairs.count <= FREE_PAIRS + PAIRS_PER_TOKEN * tokens) {
        const skipCost = tokens <= SMALL_GAP_TOKENS ? 1 : HIGHLIGHT - 1;
        found =
          pairs.count > 0 && job.budget.spend(pairs.count)
            ? cheapestPath(sequences, gap, pairs, worth, skipCost, tokens > LARGE_GAP_TOKENS)
            : [];
      } else {
        const repetitive = pairs.count > REPETITIVE_SHARE * oldLength(gap) * newLength(gap);
        found =
          depth < job.settings.maxGapDepth ? anchorsOf(sequences, gap, repetitive ? REPETITIVE_RUNS : PROSE_RUNS) : [];
        if (found.length > 0) for (const part of gapsAround(found, gap)) deeper.push(part);
        else found = myers(sequences, gap, job.budget, MYERS_EDITS);
      }
      for (const run of found) runs.push(run);
    }
    gaps = deeper;
  }
  return runs;
}

function takeCommonEnds({ oldIds, newIds }: Sequences, gap: Box, runs: Box[]): void {
  const { oldStart, oldEnd, newStart, newEnd } = gap;
  const most = shorterSide(gap);
  let head = 0;
  let tail = 0;
  while (head < most && oldIds[oldStart + head] === newIds[newStart + head]) head++;
  while (head + tail < most && oldIds[oldEnd - tail - 1] === newIds[newEnd - tail - 1]) tail++;
  if (head > 0) runs.push(box(oldStart, oldStart + head, newStart, newStart + head));
  if (tail > 0) runs.push(box(oldEnd - tail, oldEnd, newEnd - tail, newEnd));
  widen(gap, -head, -tail);
}

/** Runs that are unique within the gap, in order on both sides and clear of each other. */
export function anchorsOf(sequences: Sequences, gap: Box, lengths: readonly number[]): Box[] {
  for (const length of lengths) {
    const anchors: Box[] = [];
    for (const run of heaviestChain(uniqueRuns(sequences, gap, length))) {
      const last = anchors.at(-1);
      if (last) widen(run, Math.min(0, run.oldStart - last.oldEnd, run.newStart - last.newEnd), 0);
      if (hasBothSides(run)) anchors.push(run);
    }
    if (anchors.length > 0) return anchors;
  }
  return [];
}

/** What the reader is spared when two tokens are matched: both of them, with their spaces. */
function pairWorth({ oldText, newText, oldTokens, newTokens }: Job, oldAt: number, newAt: number): number {
  const start = oldTokens.starts[oldAt];
  const end = oldTokens.ends[oldAt];
  let worth = 2 * (end - start) * characterWeight(oldText.charCodeAt(start));
  if (kindAt(oldText, end) === BLANK) {
    worth += 2;
    if (isLineEnd(oldText, end) && isLineEnd(newText, newTokens.ends[newAt])) worth += LINE_EDGE_WORTH;
  }
  if (isLineStart(oldText, start) && isLineStart(newText, newTokens.starts[newAt])) worth += LINE_EDGE_WORTH;
  return worth;
}
