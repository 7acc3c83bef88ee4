import type { Context } from '../context.js';
import { readingCost } from '../cost.js';
import { between, endOf, hasBothSides, isEmpty, type Region, region, shrunk } from '../region.js';
import { isOnlyBlanks } from '../text/blanks.js';
import { DIGIT, IN_WORD, kindAt, NOT_IN_WORD, skip } from '../text/characters.js';
import { commonPrefix } from '../text/common-ends.js';
import { isUnlikeWords } from '../text/common-words.js';
import { isInHanNumber } from '../text/numbers.js';
import { cutsOf } from '../tokens/splitters.js';
import { byLikeWords } from './like-words.js';

/** Goes inside replaced words where that leaves less to read, and never into more than one piece of a word. */
export function refineWords(context: Context, change: Region): Region[] {
  let best = [change];
  if (!hasBothSides(change) || isOnlyBlanks(context, change) || isUnlikeWords(context, change)) return best;
  for (const reading of [byLikeWords(context, change), joinedOrSplit(context, change)]) {
    if (reading[0] === change || readingCost(reading) >= readingCost(best)) continue;
    if (respectsSplitter(context, change, reading) && !reading.some((part) => cutsHanNumber(context, part)))
      best = reading;
  }
  return best;
}

function cutsHanNumber({ oldText }: Context, { oldStart, oldEnd }: Region): boolean {
  return isInHanNumber(oldText, oldStart) || isInHanNumber(oldText, oldEnd);
}

/** `[-e-mail any way-]{+email anyway+}` becomes `e[---]mail any[- -]way`: the letters are the same. */
function joinedOrSplit(context: Context, change: Region): Region[] {
  const { oldText, newText } = context;
  if (skip(oldText, change.oldStart, change.oldEnd, NOT_IN_WORD) === change.oldEnd) return [change];
  const parts: Region[] = [];
  let rest = shrunk(change, commonPrefix(context, change), 0);
  while (!isEmpty(rest)) {
    const { oldStart, oldEnd, newStart, newEnd } = rest;
    const part = region(
      oldStart,
      separatorsEnd(oldText, oldStart, oldEnd),
      newStart,
      separatorsEnd(newText, newStart, newEnd),
    );
    // 1,500 and 15.00 have the same digits, and are different amounts.
    const isInNumber = kindAt(oldText, oldStart - 1) & kindAt(oldText, part.oldEnd) & DIGIT;
    if (isEmpty(part) || isInNumber) return [change];
    parts.push(part);
    rest = between(part, endOf(change));
    rest = shrunk(rest, commonPrefix(context, rest), 0);
  }
  return parts;
}

function separatorsEnd(text: string, start: number, limit: number): number {
  let at = start;
  while (at < limit && (text[at] === '_' || !(kindAt(text, at) & IN_WORD))) at++;
  return at;
}

/** A user's character splitter says where a replacement may be cut. */
function respectsSplitter({ oldText, newText, settings }: Context, change: Region, reading: Region[]): boolean {
  const splitter = settings.splitters.character;
  if (!splitter) return true;
  const cutsIn = (text: string, start: number, end: number): Set<number> =>
    new Set([0, ...cutsOf(splitter, 'character', text.slice(start, end))].map((cut) => start + cut));
  const oldCuts = cutsIn(oldText, change.oldStart, change.oldEnd);
  const newCuts = cutsIn(newText, change.newStart, change.newEnd);
  return reading.every(
    (part) =>
      oldCuts.has(part.oldStart) && oldCuts.has(part.oldEnd) && newCuts.has(part.newStart) && newCuts.has(part.newEnd),
  );
}
