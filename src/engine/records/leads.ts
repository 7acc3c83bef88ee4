import type { Region } from '../region.js';
import { BLANK, BREAK, CLOSER, DIGIT, kindAt, OPENER, skip, STOP } from '../text/characters.js';
import type { Texts } from '../types.js';

// The few characters before a name are the same in every record. Testing them is quick, and rules out most words.

const LEAD_LENGTH = 10;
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
  while (start > at - LEAD_LENGTH && !(kindAt(text, start - 1) & BEFORE_LEAD)) start--;
  return text.slice(skip(text, start, at, BLANK), at);
}

export function hasSameLead({ oldText, newText }: Texts, name: Region): boolean {
  return leadOf(oldText, name.oldStart) === leadOf(newText, name.newStart);
}

/** Whether a neighbouring record could have the same lead. */
export function hasCommonLead({ oldText }: Texts, { oldStart }: Region): boolean {
  const lead = leadOf(oldText, oldStart);
  const leadStart = oldStart - lead.length;
  return (
    (lead.length < LEAD_LENGTH && withoutEarlierPart(lead, oldText[oldStart]) === '') ||
    oldText.slice(oldStart, oldStart + NEIGHBOUR_REACH).includes(lead) ||
    oldText.slice(Math.max(0, leadStart - NEIGHBOUR_REACH), leadStart).includes(lead)
  );
}
