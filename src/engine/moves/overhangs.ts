import type { Context } from '../context.js';
import { Placement } from '../placement.js';
import {
  between,
  bothSides,
  contains,
  endOf,
  oldLength,
  type Region,
  shifted,
  shorterSide,
  shrunk,
  spanning,
  startOf,
} from '../region.js';
import { isOnlyBlanks } from '../text/blanks.js';
import { BLANK, BREAK, kindAfter, kindAt, LETTER, skip, SPACE } from '../text/characters.js';
import { commonPrefix, commonSuffix } from '../text/common-ends.js';
import { endsAt, isLineStart, isUnitEdge, startsAt } from '../text/edges.js';
import { closingLines } from '../text/line-cuts.js';
import { sentencesAround } from './sentences.js';

/** Longer than what neighbouring lines and sentences have in common by chance. */
const MAX_OVERHANG = 100;

/**
 * Lines and sentences often begin and end alike, so an anchor can grow a little way into its neighbour. Where the
 * two part ways, that would make «.⏎Second line» of «Second line.⏎». Each anchor gives back the pieces of
 * sentences at such ends, and then takes again what completes its own.
 */
export function withoutOverhangs(context: Context, anchors: readonly Region[], staying: ReadonlySet<Region>): Region[] {
  const placement = new Placement(anchors, context.whole);
  const { regions } = placement;
  const diverging = [...anchors.keys()].filter(
    (index) => placement.divergesBefore(index) || placement.divergesAfter(index),
  );
  for (const index of diverging) {
    // What an anchor that stays gives back is aligned anyway, so it may give back all.
    const most = (): number =>
      Math.min(MAX_OVERHANG, Math.floor(oldLength(regions[index]) / (staying.has(anchors[index]) ? 1 : 2)));
    if (placement.divergesBefore(index))
      regions[index] = shrunk(regions[index], overhangAtStart(context, regions[index], most()), 0);
    if (placement.divergesAfter(index))
      regions[index] = shrunk(regions[index], 0, overhangAtEnd(context, regions[index], most()));
  }
  for (const index of diverging) {
    const before = placement.divergesBefore(index) ? completingStart(context, placement.freeBefore(index)) : 0;
    const after = placement.divergesAfter(index) ? completingEnd(context, placement.freeAfter(index)) : 0;
    placement.grow(index, before, after);
  }
  for (const index of diverging) {
    regions[index] = withUnclaimedEnds(context, placement, index, anchors[index]);
    if (staying.has(anchors[index])) placement.growOverWholeText(context, index);
  }
  return regions;
}

/** An end that nobody else took, and that is most of its sentence, was no overhang: that sentence was edited. */
function withUnclaimedEnds(context: Context, placement: Placement, index: number, original: Region): Region {
  const trimmed = placement.regions[index];
  const free = spanning(placement.freeBefore(index), placement.freeAfter(index));
  const isMostOf = (piece: Region): boolean =>
    oldLength(piece) > 0 &&
    contains(free, piece) &&
    !isOnlyBlanks(context, piece) &&
    2 * bothSides(piece) > bothSides(sentencesAround(context, piece, context.whole, bothSides(piece)));
  const takesHead = isMostOf(between(startOf(original), trimmed));
  const takesTail = isMostOf(between(trimmed, endOf(original)));
  return spanning(takesHead ? original : trimmed, takesTail ? original : trimmed);
}

function overhangAtStart(context: Context, anchor: Region, most: number): number {
  const { oldText } = context;
  const isClean = startsAt(isUnitEdge, context, anchor) && !endsLine(context, anchor);
  const overhang = isClean ? 0 : nearest(most, (distance) => isUnitStart(oldText, anchor.oldStart + distance));
  return overhang + closingLines(oldText, anchor.oldStart + overhang, most - overhang);
}

function overhangAtEnd(context: Context, anchor: Region, most: number): number {
  const { oldText } = context;
  const indentation = anchor.oldEnd - skip(oldText, anchor.oldEnd, anchor.oldStart + 1, SPACE);
  if (isLineStart(oldText, anchor.oldEnd - indentation)) return indentation;
  if (endsAt(isUnitEdge, context, anchor)) return 0;
  return nearest(most, (distance) => isUnitStart(context.oldText, anchor.oldEnd - distance));
}

/** An anchor that starts with the break of the line before it would take that line along. */
function endsLine(context: Context, anchor: Region): boolean {
  return kindAfter(context.oldText, anchor.oldStart, SPACE) === BREAK && !startsAt(isLineStart, context, anchor);
}

/** How much of the `free` text before an anchor is equal, and is the start of the anchor's first sentence. */
function completingStart(context: Context, free: Region): number {
  if (shorterSide(free) === 0 || endsAt(isUnitEdge, context, free)) return 0;
  const common = commonSuffix(context, free, Math.min(shorterSide(free), MAX_OVERHANG));
  return nearest(common, (distance) => endsAt(isUnitEdge, context, shifted(free, -distance)));
}

function completingEnd(context: Context, free: Region): number {
  if (shorterSide(free) === 0 || startsAt(isUnitEdge, context, free)) return 0;
  const common = commonPrefix(context, free, Math.min(shorterSide(free), MAX_OVERHANG));
  return nearest(common, (distance) => startsAt(isUnitEdge, context, shifted(free, distance)));
}

function isUnitStart(text: string, at: number): boolean {
  if (at === text.length) return true;
  if (isLineStart(text, at)) return text[at] !== '\n';
  // Nothing starts after a letter, and the full test is slow.
  return !(kindAt(text, at - 1) & LETTER) && !(kindAt(text, at) & BLANK) && isUnitEdge(text, at);
}

/** The least distance from 1 to `most` that passes, or 0. */
function nearest(most: number, passes: (distance: number) => boolean): number {
  for (let distance = 1; distance <= most; distance++) {
    if (passes(distance)) return distance;
  }
  return 0;
}
