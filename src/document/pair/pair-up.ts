import { heaviestChain } from '../../engine/heaviest-chain.js';
import { type Region, region } from '../../engine/region.js';
import { bestPairs, type Pair } from '../../engine/tables/best-pairs.js';

export type { Pair };

/** Trying every pair takes quadratic time, so longer lists are taken this many at a time. */
const WINDOW = 60;

type Score = (oldIndex: number, newIndex: number) => number;

/** Pairs two lists in order: first the items whose key each list has once, then the best of those between. */
export function pairUp(oldKeys: readonly string[], newKeys: readonly string[], scoreOf: Score): Pair[] {
  return pairAround(
    heaviestChain(uniqueMatches(oldKeys, newKeys), () => 1),
    oldKeys,
    newKeys,
    scoreOf,
  );
}

/** The same, around pairs that are given. */
export function pairAround(
  anchors: readonly Region[],
  oldKeys: readonly string[],
  newKeys: readonly string[],
  scoreOf: Score,
): Pair[] {
  const pairs: Pair[] = [];
  let oldAt = 0;
  let newAt = 0;
  function pairUpTo(oldEnd: number, newEnd: number): void {
    // Long runs of like items, such as empty rows, need no search.
    while (oldAt < oldEnd && newAt < newEnd && oldKeys[oldAt] === newKeys[newAt] && scoreOf(oldAt, newAt) > 0) {
      pairs.push([oldAt, newAt]);
      oldAt++;
      newAt++;
    }
    pairBetween(region(oldAt, oldEnd, newAt, newEnd), scoreOf, pairs);
  }
  for (const anchor of anchors) {
    pairUpTo(anchor.oldStart, anchor.newStart);
    pairs.push([anchor.oldStart, anchor.newStart]);
    oldAt = anchor.oldEnd;
    newAt = anchor.newEnd;
  }
  pairUpTo(oldKeys.length, newKeys.length);
  return pairs;
}

/** The items whose key each list has once, in old order. */
export function uniqueMatches(oldKeys: readonly string[], newKeys: readonly string[]): Region[] {
  const inNew = soleIndexes(newKeys);
  const matches: Region[] = [];
  for (const [key, oldIndex] of soleIndexes(oldKeys)) {
    const newIndex = inNew.get(key);
    if (oldIndex !== undefined && newIndex !== undefined)
      matches.push(region(oldIndex, oldIndex + 1, newIndex, newIndex + 1));
  }
  return matches;
}

function soleIndexes(keys: readonly string[]): Map<string, number | undefined> {
  const indexes = new Map<string, number | undefined>();
  keys.forEach((key, index) => indexes.set(key, indexes.has(key) ? undefined : index));
  return indexes;
}

function pairBetween({ oldStart, oldEnd, newStart, newEnd }: Region, scoreOf: Score, pairs: Pair[]): void {
  let oldAt = oldStart;
  let newAt = newStart;
  while (oldAt < oldEnd && newAt < newEnd) {
    const oldCount = Math.min(WINDOW, oldEnd - oldAt);
    const newCount = Math.min(WINDOW, newEnd - newAt);
    const found = bestPairs(oldCount, newCount, (oldIndex, newIndex) => scoreOf(oldAt + oldIndex, newAt + newIndex));
    const isLast = oldAt + oldCount === oldEnd && newAt + newCount === newEnd;
    // The later pairs of a window may have better partners beyond it.
    const sure = isLast ? found : found.slice(0, Math.ceil(found.length / 2));
    for (const [oldIndex, newIndex] of sure) pairs.push([oldAt + oldIndex, newAt + newIndex]);
    if (isLast) return;
    const oldIsLonger = oldEnd - oldAt > newEnd - newAt;
    const [oldPassed, newPassed] = sure.at(-1) ?? (oldIsLonger ? [oldCount - 1, -1] : [-1, newCount - 1]);
    oldAt += oldPassed + 1;
    newAt += newPassed + 1;
  }
}

/** An item of either list, or of both. */
export interface Slot {
  readonly old?: number;
  readonly new?: number;
}

/** Both lists as one, in which what is deleted comes before what is inserted in its place. */
export function interleave(pairs: readonly Pair[], oldCount: number, newCount: number): Slot[] {
  const slots: Slot[] = [];
  let oldAt = 0;
  let newAt = 0;
  for (const [oldIndex, newIndex] of [...pairs, [oldCount, newCount]]) {
    for (let index = oldAt; index < oldIndex; index++) slots.push({ old: index });
    for (let index = newAt; index < newIndex; index++) slots.push({ new: index });
    if (oldIndex < oldCount) slots.push({ old: oldIndex, new: newIndex });
    oldAt = oldIndex + 1;
    newAt = newIndex + 1;
  }
  return slots;
}
