import { alignGap } from '../align/gap.js';
import type { Passage } from '../blocks.js';
import type { Context } from '../context.js';
import { between, bothSides, endOf, grown, oldLength, type Region, region, spanning, startOf } from '../region.js';
import { bestOf } from '../search.js';
import { isBracketed } from '../text/brackets.js';
import { kindAt, NOT_BREAK, skip, SPACE } from '../text/characters.js';
import { commonPrefix } from '../text/common-ends.js';
import { endsAt, isLineStart, isUnitEdge, startsAt } from '../text/edges.js';
import { closingLines } from '../text/line-cuts.js';
import { gainOf } from './judge.js';
import { sentencesAround } from './sentences.js';

/** How far an end is followed along its line. */
const MAX_REACH = 300;

/** What is left of a sentence joins the move as an inner edit if the move is this many times longer. */
const MOVE_TO_REMNANT = 4;

/**
 * An edit near a moved block's end leaves too little to anchor on, so each end is followed
 * out to its line's edge, within the `free` text. An end that is clean never becomes ragged.
 */
export function withExtendedEnds(context: Context, move: Passage, free: Region): Passage {
  const { oldText, newText } = context;
  const { extent } = move;
  if (bothSides(free) === bothSides(extent)) return move;
  const lines = region(
    lineEdge(oldText, extent.oldStart, free.oldStart),
    lineEdge(oldText, extent.oldEnd, free.oldEnd),
    lineEdge(newText, extent.newStart, free.newStart),
    lineEdge(newText, extent.newEnd, free.newEnd),
  );
  const head = matchesBefore(context, between(startOf(lines), extent));
  const tail = matchesAfter(context, between(extent, endOf(lines)));
  const matches = [...head, ...move.matches, ...tail];

  const matched = spanning(matches[0], matches.at(-1)!);
  return withClosingLines(context, { extent: withRemnants(context, matched, free), matches }, free);
}

/** The little that is left of a move's first and last sentence goes with it, as an edit. */
export function withRemnants(context: Context, move: Region, free: Region): Region {
  if (isBracketed(context.oldText, move.oldStart, move.oldEnd)) return move;
  const longest = Math.floor(oldLength(move) / MOVE_TO_REMNANT);
  const sentences = sentencesAround(context, move, free, longest);
  const takesHead = startsAt(isUnitEdge, context, sentences);
  const takesTail = endsAt(isUnitEdge, context, sentences);
  return spanning(takesHead ? sentences : move, takesTail ? sentences : move);
}

/** A block that ends with its line's break is complete, unless an indented line carries it on. */
function lineEdge(text: string, from: number, limit: number): number {
  if (isLineStart(text, from) && kindAt(text, from) !== SPACE) return from;
  return skip(text, from, Math.max(from - MAX_REACH, Math.min(from + MAX_REACH, limit)), NOT_BREAK);
}

/** Of the matches in the gap before a move, as many as pay for the highlights around them. */
function matchesBefore(context: Context, gap: Region): Region[] {
  const matches = alignGap(context, gap);
  if (matches.length === 0) return matches;
  const isClean = endsAt(isUnitEdge, context, gap);
  const dropped = bestOf(0, matches.length, (count) => {
    const turnsRagged = isClean && count < matches.length && !startsAt(isUnitEdge, context, matches[count]);
    return turnsRagged ? -Infinity : gainOf(context, matches.slice(count), gap);
  });
  return matches.slice(dropped);
}

function matchesAfter(context: Context, gap: Region): Region[] {
  const matches = alignGap(context, gap);
  if (matches.length === 0) return matches;
  const isClean = startsAt(isUnitEdge, context, gap);
  const kept = bestOf(0, matches.length, (count) => {
    const turnsRagged = isClean && count > 0 && !endsAt(isUnitEdge, context, matches[count - 1]);
    return turnsRagged ? -Infinity : gainOf(context, matches.slice(0, count), gap);
  });
  return matches.slice(0, kept);
}

/** A moved function takes its closing braces along. */
function withClosingLines(context: Context, move: Passage, free: Region): Passage {
  const common = commonPrefix(context, between(move.extent, endOf(free)));
  const length = common > 0 ? closingLines(context.oldText, move.extent.oldEnd, common) : 0;
  if (length === 0) return move;
  return { extent: grown(move.extent, 0, length), matches: [...move.matches, grown(endOf(move.extent), 0, length)] };
}
