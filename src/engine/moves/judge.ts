import type { Passage } from '../blocks.js';
import type { Context } from '../context.js';
import { HIGHLIGHT, highlightCost, sum, weightOf } from '../cost.js';
import { bothSides, gapsAround, type Region } from '../region.js';
import { isSameButForBlanks } from '../text/blanks.js';
import { isBracketed } from '../text/brackets.js';
import { countWords, hasLetter } from '../text/characters.js';
import { endsAt, isClauseEdge, startsAt } from '../text/edges.js';
import { isRepeatedInEither } from '../text/repeats.js';
import { sentencesAround } from './sentences.js';

export interface Candidate extends Passage {
  /** How much less there is to read with the move than with a deletion and an insertion. 0 if it is no move at all. */
  readonly saving: number;
}

/** A move shows as a block and a mark; text moved whole sheds a deletion and an insertion in return. */
const MOVE_COST = 2 * HIGHLIGHT;

/** People move lines, sentences and clauses, so an end anywhere else must earn this much more. */
const RAGGED_END_COST = 25;

/** A move that saves this much is never an accident. */
export const SURE_SAVING = 250;

/** `free` is the move with the unmatched text around it. */
export function judge(context: Context, move: Passage, free: Region): Candidate {
  const { extent, matches } = move;
  const { minMoveWords, maxUnlinkPasses } = context.settings;
  const words = sum(matches, (match) => countWords(context.oldText, match.oldStart, match.oldEnd, minMoveWords));
  if (words < minMoveWords) return { extent, matches, saving: 0 };
  if (maxUnlinkPasses === 0) return { extent, matches, saving: Infinity };

  const raggedEnds = raggedEndsOf(context, extent);
  const saving = gainOf(context, matches, extent) - MOVE_COST - RAGGED_END_COST * raggedEnds;
  const isDoubtful = saving > 0 && saving < SURE_SAVING;
  const isNoMove =
    (isDoubtful && isChance(context, move, free, saving)) || (saving > 0 && isNameless(context, move, free));
  return { extent, matches, saving: isNoMove ? 0 : saving };
}

function raggedEndsOf(context: Context, move: Region): number {
  const ragged = (startsAt(isClauseEdge, context, move) ? 0 : 1) + (endsAt(isClauseEdge, context, move) ? 0 : 1);
  return ragged > 0 && isBracketed(context.oldText, move.oldStart, move.oldEnd) ? 0 : ragged;
}

/**
 * Whether a move is only a stock phrase that two different sentences use, or the start that two lines of
 * code share. Then much of those sentences neither goes with it nor stays, or most of it is edited.
 */
function isChance(context: Context, { extent, matches }: Passage, free: Region, saving: number): boolean {
  if (2 * sum(matches, bothSides) < bothSides(extent)) return true;
  if (isBracketed(context.oldText, extent.oldStart, extent.oldEnd)) return false;
  return saving < bothSides(sentencesAround(context, extent, free, saving + 1)) - bothSides(extent);
}

/** Where one record went and another came, what they share has not moved if their neighbours have it too. */
function isNameless(context: Context, { matches }: Passage, free: Region): boolean {
  const gaps = gapsAround(matches, free);
  return (
    gaps.some((gap) => hasLetter(context.oldText, gap.oldStart, gap.oldEnd)) &&
    gaps.some((gap) => hasLetter(context.newText, gap.newStart, gap.newEnd)) &&
    matches.every((match) => isRepeatedInEither(context, match))
  );
}

/** What `matches` spare the reader of `range`, less the highlights around them. */
export function gainOf(context: Context, matches: readonly Region[], range: Region): number {
  const spared = sum(matches, (match) => 2 * (weightOf(context, match) + 1));
  return spared - sum(gapsAround(matches, range), (gap) => (isSameButForBlanks(context, gap) ? 0 : highlightCost(gap)));
}
