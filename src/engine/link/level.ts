import type { Context } from '../context.js';
import { weigh } from '../cost.js';
import { ordersOf } from '../orders.js';
import { bothSides, grown, longestFirst, oldLength, pointAt, type Region, region } from '../region.js';
import { firstIndex } from '../search.js';
import { matchesOfRuns } from '../tokens/matches.js';
import type { ScannedLevel } from '../tokens/splitters.js';
import { innerTokens } from '../tokens/tokenizer.js';
import type { TokenPair, Tokens } from '../tokens/tokens.js';

/** One rare word would make false moves, so words anchor in runs. The short ones are for `repeatPasses`. */
const SHORT_WORD_RUN = 4;
const LONG_WORD_RUN = 8;

/** Anything lighter is unique by chance too often to anchor on across the whole text. */
const MIN_ANCHOR_WEIGHT = 10;

const TAKEN = -1;

/**
 * Heckel's method on one level: link what both texts have exactly once, and grow outwards from
 * there. Returns the `known` matches with the new ones, in new order.
 */
export function linkLevel(context: Context, level: ScannedLevel, known: readonly Region[]): Region[] {
  const linker = new Linker(context, context.tokenizer.splitForLinking(level, ordersOf(known)));
  linker.growFrom(known);
  const wordRun = context.settings.repeatPasses ? SHORT_WORD_RUN : LONG_WORD_RUN;
  linker.linkUniqueRuns(level === 'word' ? wordRun : 1);
  return linker.matches();
}

/** Collects runs of equal tokens. It takes over the tokens, and marks those that it has linked. */
class Linker {
  private readonly runs: Region[] = [];
  private readonly oldIds: Int32Array;
  private readonly newIds: Int32Array;

  constructor(
    private readonly context: Context,
    private readonly tokens: TokenPair,
  ) {
    this.oldIds = tokens.old.ids;
    this.newIds = tokens.new.ids;
  }

  growFrom(holes: readonly Region[]): void {
    for (const hole of holes) {
      const oldAt = indexOfToken(this.tokens.old, hole.oldStart, hole.oldEnd);
      const newAt = indexOfToken(this.tokens.new, hole.newStart, hole.newEnd);
      this.runs.push(this.grownForward(region(oldAt, oldAt + 1, newAt, newAt + 1)));
    }
    this.growAllBack();
  }

  /** Where unique runs overlap, the longer takes the tokens. */
  linkUniqueRuns(length: number): void {
    const { context, oldIds, newIds } = this;
    const all = innerTokens(this.tokens);
    if (!context.budget.spend(bothSides(all))) return;
    const { starts, ends } = this.tokens.old;
    const unique = context.buffers.runTable.uniqueRuns({ oldIds, newIds }, all, length);
    for (const run of unique.sort(longestFirst)) {
      let lost = 0;
      while (lost < oldLength(run) && !this.isFreePair(run.oldStart + lost, run.newStart + lost)) lost++;
      const oldAt = run.oldStart + lost;
      const newAt = run.newStart + lost;
      const isLongEnough = oldAt + length <= run.oldEnd && this.isFreePair(oldAt + length - 1, newAt + length - 1);
      if (isLongEnough && isHeavyEnough(context.oldText, starts[oldAt], ends[run.oldEnd - 1])) {
        this.runs.push(this.grownForward(pointAt(oldAt, newAt)));
      }
    }
    this.growAllBack();
  }

  matches(): Region[] {
    return matchesOfRuns(this.context, this.tokens, this.runs);
  }

  private grownForward(run: Region): Region {
    return grown(run, 0, this.takeFreePairs(run.oldEnd, run.newEnd, 1));
  }

  private growAllBack(): void {
    const { runs } = this;
    for (let index = 0; index < runs.length; index++) {
      const count = this.takeFreePairs(runs[index].oldStart - 1, runs[index].newStart - 1, -1);
      if (count > 0) runs[index] = grown(runs[index], count, 0);
    }
  }

  /** Links equal tokens from a pair of places on, forwards or back, and returns how many. */
  private takeFreePairs(oldFrom: number, newFrom: number, direction: 1 | -1): number {
    const { oldIds, newIds, tokens } = this;
    const most =
      direction > 0 ? Math.min(tokens.old.length - oldFrom, tokens.new.length - newFrom) : Math.min(oldFrom, newFrom);
    let count = 0;
    for (let oldAt = oldFrom, newAt = newFrom; count < most; oldAt += direction, newAt += direction) {
      if (oldIds[oldAt] < 0 || oldIds[oldAt] !== newIds[newAt]) break;
      oldIds[oldAt] = TAKEN;
      newIds[newAt] = TAKEN;
      count++;
    }
    return count;
  }

  private isFreePair(oldAt: number, newAt: number): boolean {
    return this.oldIds[oldAt] >= 0 && this.oldIds[oldAt] === this.newIds[newAt];
  }
}

function isHeavyEnough(text: string, start: number, end: number): boolean {
  return end - start >= MIN_ANCHOR_WEIGHT || weigh(text, start, end) >= MIN_ANCHOR_WEIGHT;
}

/** By the sum of its start and end, which tells an empty token from its neighbours. */
function indexOfToken({ length, starts, ends }: Tokens, start: number, end: number): number {
  return firstIndex(length, (index) => starts[index] + ends[index] >= start + end);
}
