import {
  append,
  type Box,
  box,
  copyOf,
  gapsAround,
  hasBothSides,
  isEmpty,
  longerSide,
  oldLength,
  pointAt,
  shorterSide,
  widen,
} from '../box.js';
import { HIGHLIGHT, readingCost } from '../cost.js';
import type { Job } from '../job.js';
import { isInWord, kindAt, WORD } from '../text/characters.js';

/** A longer replacement is a rewrite, and a like word in it is chance. */
const MAX_REFINED_LENGTH = 120;

/** A shorter word turns up inside others by chance. */
const MIN_STEM_LENGTH = 3;

/** A number up to this long is read as a whole: 19[-89-]{+90+} helps nobody. */
const SHORT_NUMBER = /^\d{1,6}$/;

/** `[-colour tints-]{+color tint+}` becomes `colo[-u-]r tint[-s-]`. Each pair of like words must pay for its highlights. */
export function byLikeWords(job: Job, change: Box): Box[] | undefined {
  let pairs = likeWords(job, change);
  if (pairs.length === 0) return undefined;
  let reading = readingOf(job, change, pairs);
  for (const pair of pairs) {
    const others = pairs.filter((other) => other !== pair);
    const without = readingOf(job, change, others);
    if (readingCost(without) <= readingCost(reading) + sprawlCost(pair, reading)) [pairs, reading] = [others, without];
  }
  return reading;
}

/** `[-S-]{+Be clear and s+}tay` is harder to read than its length says: a replacement runs on into a word. */
function sprawlCost(words: Box, reading: Box[]): number {
  const sprawls = (part: Box): boolean =>
    hasBothSides(part) &&
    part.oldEnd > words.oldStart &&
    part.oldStart < words.oldEnd &&
    (part.oldStart < words.oldStart ||
      part.newStart < words.newStart ||
      part.oldEnd > words.oldEnd ||
      part.newEnd > words.newEnd);
  return reading.some(sprawls) ? HIGHLIGHT : 0;
}

/** Pairs each old word with the next like one. Of a long change only the first and last words are tried. */
function likeWords(job: Job, change: Box): Box[] {
  const { oldText, newText } = job;
  const { oldStart, oldEnd, newStart, newEnd } = change;
  if (longerSide(change) > MAX_REFINED_LENGTH) {
    const first = box(oldStart, wordEnd(oldText, oldStart, oldEnd), newStart, wordEnd(newText, newStart, newEnd));
    const last = box(
      wordStart(oldText, oldEnd, first.oldEnd),
      oldEnd,
      wordStart(newText, newEnd, first.newEnd),
      newEnd,
    );
    return [first, last].filter((words) => changesInside(job, words));
  }
  const pairs: Box[] = [];
  const oldWords = wordEdges(oldText, oldStart, oldEnd);
  const newWords = wordEdges(newText, newStart, newEnd);
  for (let i = 0, from = 0; i < oldWords.length; i += 2) {
    for (let j = from; j < newWords.length; j += 2) {
      const words = box(oldWords[i], oldWords[i + 1], newWords[j], newWords[j + 1]);
      if (!changesInside(job, words)) continue;
      pairs.push(words);
      from = j + 2;
      break;
    }
  }
  return pairs;
}

/**
 * The changes that turn a word into a like one: a single one that keeps most of it, or letters
 * added at its ends. Less will do if the shorter word survives whole: a{+n+}, user{+Account+}, {+un+}lock{+ed+}.
 */
function changesInside(job: Job, words: Box): Box[] | undefined {
  const leastShare = shorterSide(words) < MIN_STEM_LENGTH ? 2 : 3;
  if (!hasBothSides(words) || leastShare * shorterSide(words) < longerSide(words)) return undefined;
  const core = withoutCommonEnds(job, words, true);
  if (isEmpty(core)) return [];
  const oldWord = job.oldText.slice(words.oldStart, words.oldEnd);
  if (!hasBothSides(core) || 2 * (oldLength(words) - oldLength(core)) > longerSide(words)) {
    return SHORT_NUMBER.test(oldWord) ? undefined : [core];
  }
  if (shorterSide(words) <= MIN_STEM_LENGTH || 2 * shorterSide(words) < longerSide(words)) return undefined;
  const newWord = job.newText.slice(words.newStart, words.newEnd);
  const offset = oldWord.length < newWord.length ? newWord.indexOf(oldWord) : oldWord.indexOf(newWord);
  if (offset < 0 || SHORT_NUMBER.test(oldWord)) return undefined;
  const stem =
    oldWord.length < newWord.length
      ? pointAt(words.oldStart, words.newStart + offset)
      : pointAt(words.oldStart + offset, words.newStart);
  widen(stem, 0, shorterSide(words));
  return gapsAround([stem], words);
}

function readingOf(job: Job, change: Box, pairs: Box[]): Box[] {
  const parts: Box[] = [];
  gapsAround(pairs, change).forEach((gap, index) => {
    const inside = index < pairs.length ? changesInside(job, pairs[index])! : [];
    for (const part of [withoutCommonEnds(job, gap, false), ...inside]) if (!isEmpty(part)) append(parts, part);
  });
  return parts;
}

function withoutCommonEnds({ oldText, newText }: Job, range: Box, lettersToo: boolean): Box {
  const rest = copyOf(range);
  const keeps = (oldAt: number, newAt: number): boolean =>
    hasBothSides(rest) &&
    oldText.charCodeAt(oldAt) === newText.charCodeAt(newAt) &&
    (lettersToo || !isInWord(oldText, oldAt));
  while (keeps(rest.oldStart, rest.newStart)) widen(rest, -1, 0);
  while (keeps(rest.oldEnd - 1, rest.newEnd - 1)) widen(rest, 0, -1);
  return rest;
}

/** The start and end of each word, in turn. */
function wordEdges(text: string, start: number, end: number): number[] {
  const edges: number[] = [];
  for (let at = start; at < end; at++) if (kindAt(text, at) === WORD) edges.push(at, (at = wordEnd(text, at, end)));
  return edges;
}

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
