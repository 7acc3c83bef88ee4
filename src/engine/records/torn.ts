import { newLength, oldLength, type Range, type Region, region } from '../region.js';
import { DIGIT, IN_WORD, kindAt, NOT_LETTER, skip } from '../text/characters.js';
import { isRepeated } from '../text/repeats.js';
import type { Texts } from '../types.js';

/** No record is shorter, and none has its name further back. */
const MIN_RECORD_LENGTH = 6;
const MAX_REACH = 300;
const MAX_WORDS_BACK = 16;

/** So much before a word that others have too may make a name of it. A number that is no longer only counts. */
const NAME_PART = 3;

/** So much of what follows a change is looked for in the neighbouring records. */
const MAX_REST_LENGTH = 24;

const RECORD_END = /(?:\n|[.!?] |[。！？]|[)}],)\s*\S/;
const REST_END = /[\n。！？}]|[.!?)][ ,]|$/;

/**
 * Whether a change runs from within one record to within another, and is followed by what many records
 * end with. So it goes where a record is edited beside a new one: `kim,{+admin⏎noa,+}guest⏎`.
 */
export function tearsRecord({ oldText, newText }: Texts, change: Region): boolean {
  const { oldStart, oldEnd, newStart, newEnd } = change;
  if (Math.abs(oldLength(change) - newLength(change)) < MIN_RECORD_LENGTH) return false;
  const isDeletion = oldLength(change) > newLength(change);
  if (!RECORD_END.test(isDeletion ? oldText.slice(oldStart, oldEnd) : newText.slice(newStart, newEnd))) return false;
  return goesOnAsOthersDo(oldText, oldEnd) || (isDeletion && goesOnAsOthersDo(newText, newEnd));
}

/** Whether a move may have left some of its record behind, or taken some of the next. */
export function isAmidRepeats({ oldText, newText }: Texts, move: Region): boolean {
  return (
    goesOnAsOthersDo(oldText, move.oldStart) ||
    goesOnAsOthersDo(oldText, move.oldEnd) ||
    goesOnAsOthersDo(newText, move.newEnd)
  );
}

/** Whether a change has in it what follows it too, as it does if it holds whole records. */
export function holdsLookAlike({ oldText, newText }: Texts, change: Region): boolean {
  const { start, end } = restAfter(oldText, change.oldEnd);
  const rest = oldText.slice(start, end);
  return (
    oldText.slice(change.oldStart, change.oldEnd).includes(rest) ||
    newText.slice(change.newStart, change.newEnd).includes(rest)
  );
}

function goesOnAsOthersDo(text: string, at: number): boolean {
  const rest = restAfter(text, at);
  return rest.start < rest.end && isRepeated(text, rest, MAX_REACH);
}

/** The next few words. */
function restAfter(text: string, at: number): Range {
  const start = skip(text, at, at + MAX_REST_LENGTH, NOT_LETTER);
  return { start, end: start + text.slice(start, start + MAX_REST_LENGTH).search(REST_END) };
}

/** What may name the record that a match ends in: the last word that the text near it lacks, or else the very last. */
export function lastWordsOf({ oldText }: Texts, match: Region): Region[] {
  const limit = Math.max(match.oldStart, match.oldEnd - MAX_REACH);
  const lead = match.newStart - match.oldStart;
  const words: Region[] = [];
  let end = skip(oldText, match.oldEnd, limit, NOT_LETTER);
  for (let count = 0; end > limit && count < MAX_WORDS_BACK; count++) {
    const start = Math.min(end - 1, skip(oldText, end, limit, IN_WORD));
    const word = region(start, end, start + lead, end + lead);
    const isCount = end - start <= NAME_PART && kindAt(oldText, start) & DIGIT;
    if (!isCount && !isRepeated(oldText, { start, end }, MAX_REACH)) return [word, ...words];
    const isEndOfName = count === 0 && !isRepeated(oldText, { start: Math.max(0, start - NAME_PART), end }, MAX_REACH);
    if (isEndOfName) words.push(word);
    end = skip(oldText, start, limit, NOT_LETTER);
  }
  return words;
}
