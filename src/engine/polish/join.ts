import type { Context } from '../context.js';
import { highlightCost, weightOf } from '../cost.js';
import { between, bothSides, oldLength, type Region, spanning } from '../region.js';
import { isOnlyBlanks } from '../text/blanks.js';
import { countWords } from '../text/characters.js';
import { MAX_BRACKETED_LENGTH, unpairedIn } from '../text/brackets.js';
import { bridgesLines } from './lines.js';
import { isPinned } from '../tables/pinned.js';

/** Amid a rewrite a match is a stray up to this weight, if the changes on both its sides are this many times its size. */
const MAX_STRAY_WEIGHT = 20;
const REWRITE_TO_STRAY = 6;

/** People read the edits of two clauses apart, as they do those on either side of a word. */
const CLAUSE_END = /[,;] /;
/** "May 25, 2018", or a wiki's "18:52, 25 May". */
const DATE_WITH_COMMA = /^(?:\p{L}+\.? \d\d?, \d{4}|\d\d:\d\d, \d\d?\.? \p{L}+)$/u;

/**
 * Joins two changes across a match not worth the reader's stop:
 * `[-red-]{+old+} [-car-]{+van+}` becomes `[-red car-]{+old van+}`.
 */
export function joinChanges(context: Context, changes: readonly Region[], pinned: readonly Region[]): Region[] {
  const joined: Region[] = [];
  for (let change of changes) {
    while (joined.length > 0 && shouldJoin(context, joined.at(-1)!, change, pinned)) {
      change = spanning(joined.pop()!, change);
    }
    joined.push(change);
  }
  return joined;
}

function shouldJoin(context: Context, before: Region, after: Region, pinned: readonly Region[]): boolean {
  const match = between(before, after);
  if (oldLength(match) > MAX_STRAY_WEIGHT || isPinned(pinned, match)) return false;
  const weight = weightOf(context, match);
  const joined = spanning(before, after);
  const saving = highlightCost(before) + highlightCost(after) - highlightCost(joined);
  const isStray =
    saving > 0 &&
    weight <= MAX_STRAY_WEIGHT &&
    REWRITE_TO_STRAY * weight <= Math.min(bothSides(before), bothSides(after));
  if (2 * weight > saving && !isStray) return false;

  const { oldText } = context;
  const text = oldText.slice(match.oldStart, match.oldEnd);
  const endsLine = text.includes('\n');
  if (endsLine && bridgesLines(context, joined)) return false;
  const hasWord = countWords(text, 0, text.length) >= 1;
  // Rewrapping and indenting must not mark words as changed.
  if (isOnlyBlanks(context, before) || isOnlyBlanks(context, after))
    return !hasWord && !context.settings.ignoreWhitespace;
  // Changes in different lines are read apart.
  if (isStray) return !(hasWord && endsLine);
  return !hasWord && !endsClause(context, text, joined) && !separatesBrackets(oldText, match, joined);
}

function endsClause({ oldText, newText }: Context, match: string, joined: Region): boolean {
  const isDate = (text: string, start: number, end: number): boolean => DATE_WITH_COMMA.test(text.slice(start, end));
  if (!CLAUSE_END.test(match)) return false;
  return !(isDate(oldText, joined.oldStart, joined.oldEnd) && isDate(newText, joined.newStart, joined.newEnd));
}

/** Whether the match has a bracket whose partner would stay outside the joined change, and not right beside it. */
function separatesBrackets(text: string, match: Region, joined: Region): boolean {
  const inMatch = unpairedIn(text, match.oldStart, match.oldEnd);
  if (inMatch.openers + inMatch.closers === 0 || oldLength(joined) > MAX_BRACKETED_LENGTH) return false;
  const { openers, closers } = unpairedIn(text, joined.oldStart - inMatch.closers, joined.oldEnd + inMatch.openers);
  return Math.min(openers, inMatch.openers) + Math.min(closers, inMatch.closers) > 0;
}
