import type { Region } from '../region.js';
import { BLANK, BREAK, CLOSER, DIGIT, IN_WORD, kindAt, OPENER, skip, STOP, WORD } from '../text/characters.js';
import { isRepeated } from '../text/repeats.js';
import type { Texts } from '../types.js';

// The few characters before a name are the same in every record. Testing them is quick, and rules out most words.

const LEAD_LENGTH = 12;
const MIN_LEAD_LENGTH = 2;
const TRAIL_LENGTH = 7;
const NEIGHBOUR_REACH = 800;

/** A lead does not reach back over the edge of a record, a count or a tick. */
const BEFORE_LEAD = BREAK | STOP | DIGIT | OPENER | CLOSER;

/** The earlier part of a name, before the word that tells it from others: Ann Berg and Ann Lind, or 長野 and 長崎. */
const EARLIER_PART = /\p{Lu}\p{Ll}+ (?=\p{Lu}$)|\p{sc=Han}{1,2}(?=\p{sc=Han}$)|\p{sc=Thai}+(?=\p{sc=Thai}$)/u;

const MAX_PART_LENGTH = 24;

export function withoutEarlierPart(lead: string, nextLetter: string): string {
  const part = EARLIER_PART.exec(lead.slice(-MAX_PART_LENGTH) + nextLetter)?.[0] ?? '';
  return lead.slice(0, lead.length - part.length);
}

function leadOf(text: string, at: number): string {
  let start = at;
  const isInAddress = (): boolean => text[start - 1] === '.' && (kindAt(text, start) & WORD) !== 0;
  while (start > at - LEAD_LENGTH && (!(kindAt(text, start - 1) & BEFORE_LEAD) || isInAddress())) start--;
  return text.slice(skip(text, start, at, BLANK), at);
}

export function hasSameLead({ oldText, newText }: Texts, name: Region): boolean {
  return leadOf(oldText, name.oldStart) === leadOf(newText, name.newStart);
}

/** Whether a neighbouring record could have the same text before its name, or, where there is next to none, after it. */
export function hasCommonFrame({ oldText, newText }: Texts, name: Region): boolean {
  const { oldStart, oldEnd, newEnd } = name;
  const lead = leadOf(oldText, oldStart);
  const isInFrame = lead.length >= MIN_LEAD_LENGTH && isNearby(oldText, oldStart - lead.length, oldStart);
  if (isInFrame) return true;
  const mayStartName =
    lead.length < MIN_LEAD_LENGTH || (lead.length < LEAD_LENGTH && withoutEarlierPart(lead, oldText[oldStart]) === '');
  return mayStartName && (hasCommonTrail(oldText, oldEnd) || hasCommonTrail(newText, newEnd));
}

/** Whether the line of a name has room for a look-alike: what comes before the name, or after it, is there twice. */
export function sharesLine({ oldText, newText }: Texts, name: Region): boolean {
  const hasFrameTwice = (text: string, start: number, end: number): boolean => {
    const lead = leadOf(text, start);
    const frame = lead.length > MIN_LEAD_LENGTH ? lead : text.slice(end + 1, end + 1 + MIN_LEAD_LENGTH);
    const after = text.slice(end, end + NEIGHBOUR_REACH).split('\n', 1)[0];
    const line = lineUpTo(text, end) + after;
    return line.includes(frame, line.indexOf(frame) + 1);
  };
  return hasFrameTwice(oldText, name.oldStart, name.oldEnd) || hasFrameTwice(newText, name.newStart, name.newEnd);
}

/** Whether another line could open as that of a name does, up to the name. Counts and ticks may differ. */
export function opensLineAlike({ oldText, newText }: Texts, name: Region): boolean {
  const lead = withoutEarlierPart(lineUpTo(oldText, name.oldStart), oldText[name.oldStart]);
  const [opening] = lead.split(/\p{Nd}|\[[ xX]\]/u, 1);
  const isRepeatedIn = (text: string, at: number): boolean => {
    const start = at - lineUpTo(text, at).length;
    return text.startsWith(opening, start) && isRepeated(text, { start, end: start + opening.length });
  };
  return !/\p{L}/u.test(opening) || isRepeatedIn(oldText, name.oldStart) || isRepeatedIn(newText, name.newStart);
}

function lineUpTo(text: string, at: number): string {
  const before = text.slice(Math.max(0, at - NEIGHBOUR_REACH), at);
  return before.slice(before.lastIndexOf('\n') + 1);
}

/** Whether a change has the text that comes before a name, and the character after it. */
export function isFramedIn({ oldText, newText }: Texts, name: Region, change: Region): boolean {
  const changed = oldText.slice(change.oldStart, change.oldEnd) + newText.slice(change.newStart, change.newEnd);
  const opening = withoutEarlierPart(leadOf(oldText, name.oldStart), oldText[name.oldStart]);
  return changed.includes(opening) && changed.includes(oldText.charAt(name.oldEnd));
}

/** Values differ, so a mark or a break after the name is enough. A space is not. */
function hasCommonTrail(text: string, at: number): boolean {
  const start = skip(text, at, at + LEAD_LENGTH, IN_WORD);
  const isWords = text[start] === ' ' && kindAt(text, start + 1) & WORD && !(kindAt(text, start + 1) & DIGIT);
  return !isWords || isNearby(text, start, start + TRAIL_LENGTH);
}

function isNearby(text: string, start: number, end: number): boolean {
  const piece = text.slice(start, end);
  return (
    text.slice(end, end + NEIGHBOUR_REACH).includes(piece) ||
    text.slice(Math.max(0, start - NEIGHBOUR_REACH), start).includes(piece)
  );
}
