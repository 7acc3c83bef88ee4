import { HIGHLIGHT } from '../cost.js';
import { bothSides, newLength, type Region, region } from '../region.js';
import type { Sequences } from '../tokens/unique-runs.js';

/** What the reader is spared when two tokens are matched. */
export type Worth = (oldAt: number, newAt: number) => number;

/** In a gap this small every shared word is a candidate; `polish/join.ts` has the last word. */
const SMALL_GAP_TOKENS = 24;

const NO_TOKEN = -1;

/** A pair of equal tokens, with the best path that leads up to it. */
interface Step {
  readonly oldAt: number;
  readonly newAt: number;
  readonly score: number;
  readonly previous?: Step;
}

/**
 * The alignment of a small range of tokens that is cheapest to read: each pair of equal tokens earns its worth, and
 * each stretch skipped on either side costs a highlight. Returns the runs of equal ids. `buckets` is scratch memory.
 */
export function cheapestPath(sequences: Sequences, range: Region, worthOf: Worth, buckets: Int32Array): Region[] {
  const { oldIds, newIds } = sequences;
  const { oldStart, oldEnd, newStart, newEnd } = range;

  // Chains of new tokens that may be equal spare the search most of the grid.
  const bucketMask = buckets.length - 1;
  const earlierInBucket: number[] = [];
  buckets.fill(NO_TOKEN);
  for (let newAt = newStart; newAt < newEnd; newAt++) {
    const bucket = newIds[newAt] & bucketMask;
    earlierInBucket.push(buckets[bucket]);
    buckets[bucket] = newAt;
  }

  const paths = new Paths(range);
  for (let oldAt = oldStart; oldAt < oldEnd; oldAt++) {
    const id = oldIds[oldAt];
    // Right to left, so that no step can follow another on the same old token.
    for (let newAt = buckets[id & bucketMask]; newAt !== NO_TOKEN; newAt = earlierInBucket[newAt - newStart]) {
      if (newIds[newAt] === id) paths.add(paths.stepTo(oldAt, newAt, worthOf(oldAt, newAt)));
    }
  }
  return runsBefore(paths.stepTo(oldEnd, newEnd, 0));
}

/** The steps that a path may continue from, for each new token. */
class Paths {
  /** The best step anywhere before the token. */
  private readonly best: Step[] = [];
  /** The latest step on the token just before it. */
  private readonly latest: Step[] = [];
  private readonly newStart: number;
  private readonly skipCost: number;

  constructor(range: Region) {
    const origin = { oldAt: range.oldStart - 1, newAt: range.newStart - 1, score: 0, previous: undefined };
    for (let index = 0; index <= newLength(range); index++) {
      this.best.push(origin);
      this.latest.push(origin);
    }
    this.newStart = range.newStart;
    this.skipCost = bothSides(range) <= SMALL_GAP_TOKENS ? 1 : HIGHLIGHT - 1;
  }

  stepTo(oldAt: number, newAt: number, worth: number): Step {
    const near = this.latest[newAt - this.newStart];
    const far = this.best[newAt - this.newStart];
    const nearScore = this.scoreFrom(near, oldAt, newAt);
    const farScore = this.scoreFrom(far, oldAt, newAt);
    return { oldAt, newAt, score: Math.max(nearScore, farScore) + worth, previous: farScore > nearScore ? far : near };
  }

  add(step: Step): void {
    const { best } = this;
    const next = step.newAt - this.newStart + 1;
    this.latest[next] = step;
    for (let index = next; index < best.length && best[index].score < step.score; index++) best[index] = step;
  }

  private scoreFrom(step: Step, oldAt: number, newAt: number): number {
    const skips = (step.oldAt < oldAt - 1 ? 1 : 0) + (step.newAt < newAt - 1 ? 1 : 0);
    return step.score - skips * this.skipCost;
  }
}

function runsBefore(end: Step): Region[] {
  const runs: Region[] = [];
  let last = end.previous!;
  for (let step = last; step.previous; step = step.previous) {
    const { oldAt, newAt, previous } = step;
    const continuesRun = previous.previous && previous.oldAt === oldAt - 1 && previous.newAt === newAt - 1;
    if (continuesRun) continue;
    runs.push(region(oldAt, last.oldAt + 1, newAt, last.newAt + 1));
    last = previous;
  }
  return runs.reverse();
}
