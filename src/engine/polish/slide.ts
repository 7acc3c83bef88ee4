import type { Context } from '../context.js';
import { hasBothSides, oldLength, type Region, shifted } from '../region.js';
import { bestOf } from '../search.js';
import { commonPrefix, commonSuffix } from '../text/common-ends.js';
import { edgeScore, endsAt, INSIDE_WORD, isLineEdge, isLineStart, isWordEdge, startsAt } from '../text/edges.js';
import { lineCutScore } from '../text/line-cuts.js';
import { adjustChanges } from './adjust.js';
import { MAX_BRACKETED_LENGTH, unpairedIn } from '../text/brackets.js';
import { unpinnedAfter, unpinnedBefore } from '../tables/pinned.js';

/** In a run of repeats longer than this, further positions look no different. */
const MAX_SLIDE = 4000;
const MAX_SCORED = 200;

/** Enough to outweigh any edge within a line. */
const CUT_BRACKETS = -25;

const ROW_OF_SYMBOLS = /^([-=~^+_.])\1{3,}$/;

/** To slide over one would give it to another record. */
const WORDED_LINE = /\n.*\p{L}.*\n/u;

/** How far a deletion or insertion can shift each way and leave the texts as they are. */
interface Leeway {
  readonly back: number;
  readonly ahead: number;
}

/**
 * A deletion or insertion that ends as the text before it does could stand in several places. It joins a
 * neighbour if it can reach one, and else takes the most natural edges: `* {+b⏎* +}c` becomes `{+* b⏎+}* c`.
 */
export function slideChanges(
  context: Context,
  changes: readonly Region[],
  block: Region,
  pinned: readonly Region[],
): Region[] {
  const leewayOf = (change: Region, equalBefore: number, equalAfter: number): Leeway => ({
    back: commonSuffix(context, change, Math.min(equalBefore, unpinnedBefore(pinned, change.oldStart), MAX_SLIDE)),
    ahead: commonPrefix(context, change, Math.min(equalAfter, unpinnedAfter(pinned, change.oldEnd), MAX_SLIDE)),
  });
  const joined = adjustChanges(changes, block, (change, equalBefore, equalAfter, index) => {
    if (hasBothSides(change) || changes.length === 1) return change;
    const { back, ahead } = leewayOf(change, equalBefore, equalAfter);
    const earlier = shifted(change, 0 - back);
    const passesLine = (start: number, end: number): boolean => WORDED_LINE.test(context.oldText.slice(start, end));
    if (
      index > 0 &&
      back === equalBefore &&
      !passesLine(earlier.oldStart, change.oldStart) &&
      endsAt(isWordEdge, context, earlier)
    )
      return earlier;
    const later = shifted(change, ahead);
    if (
      index + 1 < changes.length &&
      ahead === equalAfter &&
      !passesLine(change.oldEnd, later.oldEnd) &&
      startsAt(isWordEdge, context, later)
    )
      return later;
    return change;
  });
  return adjustChanges(joined, block, (change, equalBefore, equalAfter) =>
    hasBothSides(change)
      ? change
      : shifted(change, bestShift(context, change, leewayOf(change, equalBefore, equalAfter))),
  );
}

/** Among equals the last wins, so that a new word takes the space after it. */
function bestShift(context: Context, change: Region, { back, ahead }: Leeway): number {
  if (back + ahead === 0) return 0;
  const isDeletion = oldLength(change) > 0;
  const text = isDeletion ? context.oldText : context.newText;
  const start = isDeletion ? change.oldStart : change.newStart;
  const end = isDeletion ? change.oldEnd : change.newEnd;

  // As a difference, so that it is never a negated zero; see `region.ts`.
  const earliest = 0 - back;
  const ofWholeLines: number[] = [];
  for (let shift = earliest; shift <= ahead; shift++) {
    if (isLineStart(text, start + shift) && isLineStart(text, end + shift)) ofWholeLines.push(shift);
  }
  if (ofWholeLines.length > 0) {
    const scoreOf = (shift: number): number => lineCutScore(text, start + shift) + lineCutScore(text, end + shift);
    const best = ofWholeLines[bestOf(0, ofWholeLines.length - 1, (index) => scoreOf(ofWholeLines[index]))];
    const next = afterLastDivider(text, start + ahead, end + ahead);
    return next > 0 && 2 * lineCutScore(text, next) >= scoreOf(best) ? ahead : best;
  }
  // A row of one symbol, such as an underline, grows and shrinks at its end.
  if (ROW_OF_SYMBOLS.test(text.slice(start - back, end + ahead))) return ahead;
  const first = Math.max(earliest, -MAX_SCORED);
  const last = Math.min(ahead, MAX_SCORED);
  const passed = unpairedIn(text, start + first, start + last);
  const passesBracket = passed.openers + passed.closers > 0 && end - start <= MAX_BRACKETED_LENGTH;
  return bestOf(first, last, (shift) => {
    const startScore = cutScore(context, text, start + shift);
    const score = startScore + (startScore === INSIDE_WORD ? INSIDE_WORD : cutScore(context, text, end + shift));
    return passesBracket && cutsBrackets(text, start + shift, end + shift) ? score + CUT_BRACKETS : score;
  });
}

/**
 * The last item of a list has no comma, or no break, so it takes that of the one before: `}[-,⏎{…}-]⏎]`.
 * Gives where such an item starts, or 0 if the range is none.
 */
function afterLastDivider(text: string, start: number, end: number): number {
  const divider = /^,?\r?\n/.exec(text.slice(start, start + 3))?.[0];
  const isLast = divider?.startsWith(',') ? isLineEdge(text, end) : end === text.length;
  return divider && isLast && !isLineStart(text, end) ? start + divider.length : 0;
}

function cutScore({ dictionary }: Context, text: string, at: number): number {
  const score = edgeScore(text, at);
  return score > INSIDE_WORD && dictionary.wordAround(text, at).back > 0 ? INSIDE_WORD : score;
}

/** As `f({+a), g(+}b)` does: it closes one pair and opens another. */
function cutsBrackets(text: string, start: number, end: number): boolean {
  const { openers, closers } = unpairedIn(text, start, end);
  return openers > 0 && closers > 0;
}
