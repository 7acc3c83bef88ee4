import type { Region } from '../region.js';
import type { Texts } from '../types.js';
import {
  BLANK,
  BREAK,
  CLOSER,
  DIGIT,
  kindAfter,
  kindAt,
  kindBefore,
  LETTER,
  MARK,
  MAX_SKIPPED,
  NUMERAL,
  OPENER,
  QUOTE,
  skip,
  SPACE,
  STOP,
  SYMBOL,
  UNSPACED,
  WORD,
} from './characters.js';
import { isBesideSeparator, isInHanNumber } from './numbers.js';

const CLAUSE_MARKS = ',;:.،؛—–';
/** These have their space built in. */
const WIDE_CLAUSE_MARKS = '，；：。、';

export const isLineStart = (text: string, at: number): boolean => kindAt(text, at - 1) === BREAK;

export function lineEndFrom(text: string, at: number): number {
  const nextBreak = text.indexOf('\n', at);
  return nextBreak < 0 ? text.length : nextBreak;
}

/** Whether `at` cuts no word, no number, and no character from its marks. */
export function isWordEdge(text: string, at: number): boolean {
  const after = kindAt(text, at);
  const before = kindBefore(text, at, MARK);
  if (after & MARK || after & before & WORD) return false;
  if ((before | after) & NUMERAL) return !isInHanNumber(text, at);
  return !((before | after) & DIGIT && isBesideSeparator(text, at));
}

/** Whether only spaces lie between `at` and the start or end of its line. */
export function isLineEdge(text: string, at: number): boolean {
  return kindBefore(text, at, SPACE) === BREAK || kindAfter(text, at, SPACE) === BREAK;
}

/** Whether only spaces lie between `at` and the end of a sentence, with the quotes and brackets that close it. */
export function isSentenceEdge(text: string, at: number): boolean {
  const inkEnd = skip(text, at, at - MAX_SKIPPED, SPACE);
  // Most places follow a word, and the full test is slow.
  if (kindAt(text, inkEnd - 1) & WORD) return false;
  const after = kindAt(text, at);
  const hasBlank = inkEnd < at || (after & BLANK) !== 0;
  // Thai ends a sentence with a space alone.
  if (hasBlank && kindBefore(text, inkEnd, MARK) & kindAfter(text, at, SPACE) & UNSPACED) return true;
  if (kindBefore(text, inkEnd, CLOSER | QUOTE) !== STOP) return false;
  // The stop in "3.5" or "a.b" ends no sentence, nor does that of a list's label.
  return (
    (hasBlank || !(after & (WORD | STOP | CLOSER | QUOTE))) &&
    kindBefore(text, inkEnd, SPACE | SYMBOL | DIGIT) !== BREAK
  );
}

/** Whether `at` is at the edge of a sentence or a line, or beside a comma or the like and its space. */
export function isClauseEdge(text: string, at: number): boolean {
  const inkEnd = skip(text, at, at - MAX_SKIPPED, SPACE);
  const endsClause = (mark: number): boolean =>
    WIDE_CLAUSE_MARKS.includes(text[mark]) ||
    (CLAUSE_MARKS.includes(text[mark]) && (kindAt(text, mark + 1) & BLANK) !== 0);
  return endsClause(inkEnd - 1) || endsClause(at) || isUnitEdge(text, at);
}

export const isUnitEdge = (text: string, at: number): boolean => isLineEdge(text, at) || isSentenceEdge(text, at);

/** From `from` towards `limit`, the first edge of a line or a sentence; else `limit`. */
export function nearestUnitEdge(text: string, from: number, limit: number): number {
  const direction = limit < from ? -1 : 1;
  for (let at = from; at !== limit; at += direction) {
    // Most places are after a letter and before no break, and the full test is slow.
    const isInText = kindAt(text, at - 1) & WORD && kindAt(text, at) !== BREAK;
    if (!isInText && isUnitEdge(text, at)) return at;
  }
  return limit;
}

type EdgeTest = (text: string, at: number) => boolean;

/** Whether a region starts at an edge in both texts. */
export function startsAt(isEdge: EdgeTest, { oldText, newText }: Texts, range: Region): boolean {
  return isEdge(oldText, range.oldStart) && isEdge(newText, range.newStart);
}

export function endsAt(isEdge: EdgeTest, { oldText, newText }: Texts, range: Region): boolean {
  return isEdge(oldText, range.oldEnd) && isEdge(newText, range.newEnd);
}

const LINE_START = 200;
const LINE_END = 60;
const SENTENCE_START = 30;
const NEAR_EDGE = 22;
const BESIDE_BLANK = 20;
const BESIDE_SYMBOL = 10;
const OUTSIDE_BRACKET = 4;
export const INSIDE_WORD = -200;

/** How natural a place is for a change to start or end; higher is better. */
export function edgeScore(text: string, at: number): number {
  if (!isWordEdge(text, at)) return INSIDE_WORD;
  const before = kindBefore(text, at, MARK);
  const after = kindAt(text, at);
  if (before === BREAK || at === text.length) return LINE_START;
  if (after === BREAK) return LINE_END;
  if (isSentenceEdge(text, at)) return after & BLANK ? NEAR_EDGE : SENTENCE_START;
  if (isLineEdge(text, at)) return NEAR_EDGE;
  if ((before === SPACE) !== (after === SPACE)) return BESIDE_BLANK;
  if ((before & LETTER && after & LETTER) || text[at - 1] === text[at]) return 0;
  return BESIDE_SYMBOL + openingScore(after) - openingScore(before);
}

function openingScore(kind: number): number {
  if (kind === OPENER) return OUTSIDE_BRACKET;
  return kind === CLOSER ? -OUTSIDE_BRACKET : 0;
}
