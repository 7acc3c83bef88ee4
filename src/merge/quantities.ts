import { DIGIT, kindAt, NUMERAL } from '../engine/text/characters.js';
import { type Edit, isInsertion, moveOf } from './edits.js';

/** Longer than anything that stands between a number and its unit. */
const MAX_GAP = 40;

const SPACE = String.raw`(?:[^\S\t]|&(?:nbsp|thinsp|#160|#x[aA]0|#8239|#x202[fF]);|\{\{(?:nbsp|thinsp)\}\}|\\,|~)`;
const REST_OF_RANGE = String.raw`(?:(?:${SPACE}?[–—-]${SPACE}?| to |\|(?:to|-|–)\|)[\p{Nd}.,]+)?`;
/** As in `{{convert|5|km}}` and `|length=5 |unit=km`. The bars of a table have spaces, or come in twos. */
const BAR = String.raw`\|| ?\| ?\w*units? ?= ?`;
/** As in `timeout: 30⏎unit: s`. */
const UNIT_FIELD = String.raw`"?,?\s*"?\w*(?:[uU]nits?|[cC]urrency)"? ?[:=] ?"?`;
/** A word such as "million" or "Mio.", or the part of a unit that both kept: the 平方 of 平方公里, the km/ of km/h. */
const START_OF_UNIT = String.raw`(?:[°º′″]${SPACE}?|[\p{sc=Han}\p{sc=Thai}\p{scx=Kana}]{1,3}|\p{L}{1,4}(?:[/·]|\.${SPACE})|(?:square|cubic|sq|hundred|thousand|\p{L}+illi(?:on|ard)\p{L}*)${SPACE})?`;
const CLOSING_MARKS = String.raw`(?:[)*_']{1,3}|</\w+>)?`;

const BEFORE_UNIT = new RegExp(
  `^${REST_OF_RANGE}${CLOSING_MARKS}(?:${SPACE}{0,2}|-|${BAR}|${UNIT_FIELD})${START_OF_UNIT}$`,
  'u',
);
const BEFORE_NUMBER = new RegExp(String.raw`^\p{Sc}?${SPACE}?$`, 'u');
const UNIT_START = /^[\p{L}\p{Sc}°%‰℃℉㎀-㏟]/u;
const CURRENCY_END = /(?:\p{Sc}|\b[A-Z]{2,3}|\bRs\.?)$/u;

const isNumberAt = (text: string, at: number): boolean => (kindAt(text, at) & (DIGIT | NUMERAL)) !== 0;

/** A number goes with its unit: "6 million" and "5 billion" do not make "6 billion". */
export function changeOneQuantity(base: string, first: Edit, second: Edit): boolean {
  if (second.start - first.end > MAX_GAP || moveOf(first) || moveOf(second)) return false;
  if (isInsertion(first) || first.text === '' || /\n/.test(second.text)) return false;
  const gap = base.slice(first.end, second.start);
  const isInBars =
    gap.startsWith('|') && !/\{\{[^{}]*$/.test(base.slice(Math.max(0, first.start - 10 * MAX_GAP), first.start));
  if (isNumberAt(base, first.end - 1)) {
    const unit = base.slice(second.start, second.end) || second.text;
    // Only a wrapped sentence goes on after a break.
    const isNextLine =
      /^\s*\n\s*$/.test(gap) && !/\p{L} \S*$/u.test(base.slice(Math.max(0, first.start - MAX_GAP), first.start));
    return !isInBars && !isNextLine && UNIT_START.test(unit.trimStart()) && BEFORE_UNIT.test(gap);
  }
  const currency = base.slice(first.start, first.end);
  return CURRENCY_END.test(currency) && isNumberAt(base, second.start) && BEFORE_NUMBER.test(gap);
}
