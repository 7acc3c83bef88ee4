// Pairs the pages that have no text to be paired by.
import type { Steps } from '../../layout/steps.js';
import type { PagePair } from './page-pairs.js';
import type { Pictures } from './pictures.js';
import { distanceBetween, type Picture } from './pixels.js';
import { both, type Both, type Side, SIDES, wholeOf } from './rects.js';
import type { Survey } from './survey.js';
import type { InTurns } from './types.js';

const THUMBNAIL = [48, 64];

export interface ScanSetting {
  readonly surveys: Both<Survey>;
  readonly pictures: Pictures;
  readonly inTurns: InTurns;
}

/** Takes the stretches of pages that lie between the same neighbours. */
export async function pairByLook(gaps: readonly Both<number[]>[], setting: ScanSetting): Promise<PagePair[]> {
  const { surveys, pictures, inTurns } = setting;
  const pairs: PagePair[] = [];
  for (const gap of gaps) {
    if (!SIDES.some((side) => gap[side].some((page) => surveys[side].isByLook(page)))) continue;
    const thumbnails = both(() => new Map<number, Picture | undefined>());
    const hasChoice = gap.old.length !== gap.new.length && gap.old.length > 0 && gap.new.length > 0;
    for (const side of hasChoice ? SIDES : []) {
      for (const page of gap[side])
        thumbnails[side].set(
          page,
          await pictures.of(side, { page, rect: wholeOf(surveys[side].sheets[page]) }, THUMBNAIL),
        );
    }
    const distanceOf = (pair: PagePair): number => {
      const [old, now] = SIDES.map((side) => thumbnails[side].get(pair[side]));
      return old && now ? distanceBetween(old, now) : 0;
    };
    const all = await inTurns(aligned(gap, distanceOf));
    pairs.push(...all.filter((pair) => SIDES.some((side) => surveys[side].isByLook(pair[side]))));
  }
  return pairs;
}

/** Pairs each page of the shorter stretch with one of the longer, in order, so that they differ least. */
export function* aligned(gap: Both<readonly number[]>, distanceOf: (pair: PagePair) => number): Steps<PagePair[]> {
  const short: Side = gap.old.length <= gap.new.length ? 'old' : 'new';
  const spare = Math.abs(gap.old.length - gap.new.length);
  const pairAt = (index: number, skipped: number): PagePair =>
    both((side) => gap[side][side === short ? index : index + skipped]);
  // For each page, and each number of pages that were skipped before its partner: the least sum of distances so far.
  const costs: number[][] = [];
  for (let index = 0; index < gap[short].length; index++) {
    const row: number[] = [];
    let before = index === 0 ? 0 : Infinity;
    for (let skipped = 0; skipped <= spare; skipped++) {
      yield;
      before = Math.min(before, costs[index - 1]?.[skipped] ?? 0);
      row.push(before + (spare > 0 ? distanceOf(pairAt(index, skipped)) : 0));
    }
    costs.push(row);
  }
  const pairs: PagePair[] = [];
  let skipped = spare;
  for (let index = costs.length - 1; index >= 0; index--) {
    const allowed = costs[index].slice(0, skipped + 1);
    skipped = allowed.indexOf(Math.min(...allowed));
    pairs.unshift(pairAt(index, skipped));
  }
  return pairs;
}
