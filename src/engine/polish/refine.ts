import { type Block, type Box, copyOf, box, hasBothSides, isEmpty, longerSide, newLength, oldLength, shorterSide, widen } from '../box.js';
import { highlightCost } from '../cost.js';
import type { Job } from '../job.js';
import { kindAt, MARK, WORD } from '../text/characters.js';
import { commonPrefix, commonSuffix } from '../text/common-ends.js';
import { cutsOf } from '../text/splitters.js';

/** A longer replacement is a rewrite; only its first and last words are looked into. */
const MAX_REFINED_LENGTH = 120;

/** A number up to this long is read as a whole: 19[-89-]{+90+} helps nobody. */
const SHORT_NUMBER = /^\d{1,6}$/;

/** Goes inside replaced words where that leaves less to read, and never into more than one piece of a word. */
export function refineWords(job: Job, block: Block): Box[] {
  return block.changes.flatMap((change) => {
    if (!hasBothSides(change)) return change;
    const readings = [[withoutSharedStems(job, change)]];
    if (longerSide(change) <= MAX_REFINED_LENGTH) {
      for (const reading of [wordByWord(job, change), joinedOrSplit(job, change)]) if (reading) readings.push(reading);
    }
    const allowed = readings.filter((reading) => respectsSplitter(job, change, reading));
    return allowed.reduce((best, reading) => (costOf(reading) < costOf(best) ? reading : best), [change]).filter((part) => !isEmpty(part));
  });
}

function costOf(changes: Box[]): number {
  return changes.reduce((sum, change) => sum + oldLength(change) + newLength(change) + highlightCost(change), 0);
}

/** `[-cat-]{+cats and dogs+}` becomes `cat{+s and dogs+}`: a word at either end only gains or loses letters. */
function withoutSharedStems(job: Job, change: Box): Box {
  const { oldText, newText } = job;
  const rest = copyOf(change);
  const first = box(rest.oldStart, wordEnd(oldText, rest.oldStart, rest.oldEnd), rest.newStart, wordEnd(newText, rest.newStart, rest.newEnd));
  if (commonPrefix(oldText, newText, first) === shorterSide(first) && keepsMost(job, first, shorterSide(first))) {
    widen(rest, -shorterSide(first), 0);
  }
  const last = box(wordStart(oldText, rest.oldEnd, rest.oldStart), rest.oldEnd, wordStart(newText, rest.newEnd, rest.newStart), rest.newEnd);
  if (commonSuffix(oldText, newText, last) === shorterSide(last) && keepsMost(job, last, shorterSide(last))) {
    widen(rest, 0, -shorterSide(last));
  }
  return rest;
}

/** `[-colour tints-]{+color tint+}` becomes `colo[-u-]r tint[-s-]`: the same number of words, with the same text between them. */
function wordByWord(job: Job, change: Box): Box[] | undefined {
  const { oldText, newText } = job;
  const parts: Box[] = [];
  const rest = copyOf(change);
  while (hasBothSides(rest)) {
    const words = box(rest.oldStart, wordEnd(oldText, rest.oldStart, rest.oldEnd), rest.newStart, wordEnd(newText, rest.newStart, rest.newEnd));
    if (hasBothSides(words)) {
      const core = copyOf(words);
      widen(core, -commonPrefix(oldText, newText, core), 0);
      widen(core, 0, -commonSuffix(oldText, newText, core));
      const part = keepsMost(job, words, oldLength(words) - oldLength(core)) ? core : words;
      if (!isEmpty(part)) parts.push(part);
      rest.oldStart = words.oldEnd;
      rest.newStart = words.newEnd;
    } else if (oldText[rest.oldStart] === newText[rest.newStart]) {
      widen(rest, -1, 0);
    } else {
      return undefined;
    }
  }
  return isEmpty(rest) ? parts : undefined;
}

/** `[-e-mail any way-]{+email anyway+}` becomes `e[---]mail any[- -]way`: the letters are the same. */
function joinedOrSplit({ oldText, newText }: Job, change: Box): Box[] | undefined {
  const parts: Box[] = [];
  let oldAt = change.oldStart;
  let newAt = change.newStart;
  const isSeparator = (text: string, at: number, end: number): boolean => at < end && wordEnd(text, at, at + 1) === at;
  let keptLetters = false;
  while (oldAt < change.oldEnd || newAt < change.newEnd) {
    if (oldAt < change.oldEnd && newAt < change.newEnd && oldText[oldAt] === newText[newAt]) {
      keptLetters ||= kindAt(oldText, oldAt) === WORD;
      oldAt++;
      newAt++;
      continue;
    }
    const part = box(oldAt, oldAt, newAt, newAt);
    while (isSeparator(oldText, oldAt, change.oldEnd)) part.oldEnd = ++oldAt;
    while (isSeparator(newText, newAt, change.newEnd)) part.newEnd = ++newAt;
    if (isEmpty(part)) return undefined;
    parts.push(part);
  }
  return keptLetters ? parts : undefined;
}

function keepsMost({ oldText, newText }: Job, words: Box, kept: number): boolean {
  // Half is enough where the shorter word survives whole, as in a{+n+}.
  if (2 * kept < longerSide(words) + (kept === shorterSide(words) ? 0 : 1)) return false;
  return !SHORT_NUMBER.test(oldText.slice(words.oldStart, words.oldEnd)) || !SHORT_NUMBER.test(newText.slice(words.newStart, words.newEnd));
}

const isInWord = (text: string, at: number): boolean => kindAt(text, at) === WORD || kindAt(text, at) === MARK;

function wordEnd(text: string, from: number, limit: number): number {
  let at = from;
  while (at < limit && isInWord(text, at)) at++;
  return at;
}

function wordStart(text: string, from: number, limit: number): number {
  let at = from;
  while (at > limit && isInWord(text, at - 1)) at--;
  return at;
}

/** A user's character splitter says where a replacement may be cut. */
function respectsSplitter({ oldText, newText, settings }: Job, change: Box, reading: Box[]): boolean {
  const splitter = settings.splitters.character;
  if (!splitter) return true;
  const oldCuts = new Set([0, ...cutsOf(splitter, 'character', oldText.slice(change.oldStart, change.oldEnd))]);
  const newCuts = new Set([0, ...cutsOf(splitter, 'character', newText.slice(change.newStart, change.newEnd))]);
  return reading.every(
    (part) =>
      [part.oldStart, part.oldEnd].every((at) => oldCuts.has(at - change.oldStart)) &&
      [part.newStart, part.newEnd].every((at) => newCuts.has(at - change.newStart)),
  );
}
