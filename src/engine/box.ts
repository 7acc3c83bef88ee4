/** A range of the old side with a range of the new side, in characters or in tokens. */
export interface Box {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

/** A stretch that both texts have in the same order. */
export interface Block extends Box {
  /** What it keeps, while the blocks are arranged. */
  matches: Box[];
  /** What is left of it, once they are. Outside these the two sides are equal. */
  changes: Box[];
  moved: boolean;
  /** Its number among the moves, once the spans are written. */
  move: number | undefined;
  /** Its neighbours in each text, which bound it even while they all grow. See `room.ts`. */
  oldBefore: Block | undefined;
  oldAfter: Block | undefined;
  newBefore: Block | undefined;
  newAfter: Block | undefined;
}

export function box(oldStart: number, oldEnd: number, newStart: number, newEnd: number): Box {
  return { oldStart, oldEnd, newStart, newEnd };
}

export function blockOf({ oldStart, oldEnd, newStart, newEnd }: Box, matches: Box[] = []): Block {
  return {
    oldStart,
    oldEnd,
    newStart,
    newEnd,
    matches,
    changes: [],
    moved: false,
    move: undefined,
    oldBefore: undefined,
    oldAfter: undefined,
    newBefore: undefined,
    newAfter: undefined,
  };
}

export const oldLength = (range: Box): number => range.oldEnd - range.oldStart;
export const newLength = (range: Box): number => range.newEnd - range.newStart;
export const longerSide = (range: Box): number => Math.max(oldLength(range), newLength(range));
export const shorterSide = (range: Box): number => Math.min(oldLength(range), newLength(range));
export const bothSides = (range: Box): number => oldLength(range) + newLength(range);
export const isEmpty = (range: Box): boolean => bothSides(range) === 0;
export const hasBothSides = (range: Box): boolean => shorterSide(range) > 0;

export const byOld = (a: Box, b: Box): number => a.oldStart - b.oldStart || a.oldEnd - b.oldEnd;
export const byNew = (a: Box, b: Box): number => a.newStart - b.newStart || a.newEnd - b.newEnd;
export const longestFirst = (a: Box, b: Box): number => oldLength(b) - oldLength(a);

const pointAt = (oldAt: number, newAt: number): Box => box(oldAt, oldAt, newAt, newAt);
export const startOf = (range: Box): Box => pointAt(range.oldStart, range.newStart);
export const endOf = (range: Box): Box => pointAt(range.oldEnd, range.newEnd);
export const between = (a: Box, b: Box): Box => box(a.oldEnd, b.oldStart, a.newEnd, b.newStart);
export const spanning = (a: Box, b: Box): Box => box(a.oldStart, b.oldEnd, a.newStart, b.newEnd);
export const copyOf = (range: Box): Box => spanning(range, range);

/** Pushes the start of both sides back by `before`, and the end forward by `after`. Negative amounts shrink. */
export function widen(range: Box, before: number, after: number): Box {
  // `| 0` keeps a negated zero from turning the fields of every box into boxed floats, which doubles the run time.
  range.oldStart -= before | 0;
  range.newStart -= before | 0;
  range.oldEnd += after | 0;
  range.newEnd += after | 0;
  return range;
}

/** Makes a block reach from the start of `first` to the end of `last`. */
export function resize(block: Block, first: Box, last: Box): Block {
  block.oldStart = first.oldStart;
  block.oldEnd = last.oldEnd;
  block.newStart = first.newStart;
  block.newEnd = last.newEnd;
  return block;
}

/** What ordered `parts` leave of `whole`: one gap before each part and one after the last, empty or not. */
export function gapsAround(parts: readonly Box[], whole: Box): Box[] {
  const gaps: Box[] = [];
  let last = startOf(whole);
  for (const part of parts) {
    gaps.push(between(last, part));
    last = part;
  }
  gaps.push(between(last, endOf(whole)));
  return gaps;
}

/** Those of the gaps that have something in them. */
export function changesAround(matches: readonly Box[], whole: Box): Box[] {
  return gapsAround(matches, whole).filter((gap) => !isEmpty(gap));
}

/** Lists what `rewrite` makes of each box. This is `flatMap`, which runs several times slower. */
export function expand(boxes: readonly Box[], rewrite: (each: Box, index: number) => Box[]): Box[] {
  const all: Box[] = [];
  boxes.forEach((each, index) => {
    for (const part of rewrite(each, index)) all.push(part);
  });
  return all;
}

/** Adds to an ordered list, joining the last entry where the two touch on both sides. */
export function append(list: Box[], next: Box): void {
  const last = list.at(-1);
  if (last?.oldEnd === next.oldStart && last.newEnd === next.newStart) {
    list[list.length - 1] = spanning(last, next);
  } else {
    list.push(next);
  }
}

/** The first index below `count` at which a sorted test turns true, or `count`. */
export function firstIndex(count: number, test: (index: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
