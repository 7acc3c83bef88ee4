export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A range of the old side with a range of the new side, in characters or in tokens. */
export interface Region {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

export function region(oldStart: number, oldEnd: number, newStart: number, newEnd: number): Region {
  return { oldStart, oldEnd, newStart, newEnd };
}

export const oldLength = (range: Region): number => range.oldEnd - range.oldStart;
export const newLength = (range: Region): number => range.newEnd - range.newStart;
export const longerSide = (range: Region): number => Math.max(oldLength(range), newLength(range));
export const shorterSide = (range: Region): number => Math.min(oldLength(range), newLength(range));
export const bothSides = (range: Region): number => oldLength(range) + newLength(range);
export const isEmpty = (range: Region): boolean => bothSides(range) === 0;
export const hasBothSides = (range: Region): boolean => shorterSide(range) > 0;

export function contains(outer: Region, inner: Region): boolean {
  const containsOld = outer.oldStart <= inner.oldStart && inner.oldEnd <= outer.oldEnd;
  return containsOld && outer.newStart <= inner.newStart && inner.newEnd <= outer.newEnd;
}

export const byOld = (a: Region, b: Region): number => a.oldStart - b.oldStart || a.oldEnd - b.oldEnd;
export const byNew = (a: Region, b: Region): number => a.newStart - b.newStart || a.newEnd - b.newEnd;
export const longestFirst = (a: Region, b: Region): number => oldLength(b) - oldLength(a);

export const pointAt = (oldAt: number, newAt: number): Region => region(oldAt, oldAt, newAt, newAt);
export const startOf = (range: Region): Region => pointAt(range.oldStart, range.newStart);
export const endOf = (range: Region): Region => pointAt(range.oldEnd, range.newEnd);
export const between = (a: Region, b: Region): Region => region(a.oldEnd, b.oldStart, a.newEnd, b.newStart);
export const spanning = (a: Region, b: Region): Region => region(a.oldStart, b.oldEnd, a.newStart, b.newEnd);

// There are three of these so that no caller negates an amount: one negated zero would
// turn the fields of every region into floats, which doubles the engine's run time.

export function grown(range: Region, before: number, after: number): Region {
  return region(range.oldStart - before, range.oldEnd + after, range.newStart - before, range.newEnd + after);
}

export function shrunk(range: Region, head: number, tail: number): Region {
  return region(range.oldStart + head, range.oldEnd - tail, range.newStart + head, range.newEnd - tail);
}

export function shifted(range: Region, by: number): Region {
  return region(range.oldStart + by, range.oldEnd + by, range.newStart + by, range.newEnd + by);
}

/** What ordered `parts` leave of `whole`: one gap before each part and one after the last, empty or not. */
export function gapsAround(parts: readonly Region[], whole: Region): Region[] {
  const gaps: Region[] = [];
  let last = startOf(whole);
  for (const part of parts) {
    gaps.push(between(last, part));
    last = part;
  }
  gaps.push(between(last, endOf(whole)));
  return gaps;
}

/** Those of the gaps that have something in them. */
export function changesAround(matches: readonly Region[], whole: Region): Region[] {
  return gapsAround(matches, whole).filter((gap) => !isEmpty(gap));
}

/** `Array.prototype.flatMap`, which runs several times slower. */
export function flatMap<Item>(
  items: readonly Item[],
  regionsOf: (item: Item, index: number) => readonly Region[],
): Region[] {
  const all: Region[] = [];
  for (let index = 0; index < items.length; index++) {
    for (const each of regionsOf(items[index], index)) all.push(each);
  }
  return all;
}

/** `Array.prototype.map` changes its kind of array once V8 optimises it, and all that read the array then start over. */
export function map<Item, Result>(items: readonly Item[], resultOf: (item: Item, index: number) => Result): Result[] {
  const results: Result[] = [];
  for (let index = 0; index < items.length; index++) results.push(resultOf(items[index], index));
  return results;
}

/** Adds to an ordered list, joining the last entry where the two touch on both sides. */
export function append(list: Region[], next: Region): void {
  const last = list.at(-1);
  if (last?.oldEnd === next.oldStart && last.newEnd === next.newStart) {
    list[list.length - 1] = spanning(last, next);
  } else {
    list.push(next);
  }
}
