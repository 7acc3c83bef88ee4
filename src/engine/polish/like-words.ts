import { readingCost } from '../cost.js';
import {
  append,
  contains,
  gapsAround,
  hasBothSides,
  isEmpty,
  longerSide,
  map,
  type Range,
  type Region,
  region,
  shorterSide,
} from '../region.js';
import { IN_WORD, NOT_IN_WORD, NOT_WORD, skip } from '../text/characters.js';
import { withoutCommonEndsOf } from '../text/common-ends.js';
import { startsAt } from '../text/edges.js';
import { isPlainEdge } from '../text/graphemes.js';
import { isBesideSeparator } from '../text/numbers.js';
import { wholeWordEnd } from '../tokens/words.js';
import type { Texts } from '../types.js';
import { differenceOf, MIN_STEM_LENGTH } from './word-difference.js';

/** A longer replacement is a rewrite, and a like word in it is chance. */
const MAX_REFINED_LENGTH = 120;

interface LikeWords {
  readonly words: Region;
  readonly difference: Region;
}

/** `[-colour tints-]{+color tint+}` becomes `colo[-u-]r tint[-s-]`. Each pair of like words must pay for its highlights. */
export function byLikeWords(texts: Texts, change: Region): Region[] {
  let pairs = likeWords(texts, change);
  while (pairs.length > 0) {
    const reading = changesWith(texts, change, pairs);
    const without = (pair: LikeWords): LikeWords[] => pairs.filter((other) => other !== pair);
    const unwanted =
      pairs.find((pair) => reading.some((part) => runsOnFrom(texts, pair, part))) ??
      pairs.find((pair) => readingCost(changesWith(texts, change, without(pair))) <= readingCost(reading));
    if (!unwanted) return reading;
    pairs = without(unwanted);
  }
  return [change];
}

/**
 * In `[-P-]{+The measured p+}robability` a few letters tie a phrase to a word, and neither text can be
 * read. Only a stem that stays whole may have words added to it: `model{+s in use+}`.
 */
function runsOnFrom(texts: Texts, { words, difference }: LikeWords, part: Region): boolean {
  const { oldText, newText } = texts;
  if (isEmpty(difference) || !contains(part, difference)) return false;
  // A vowel sign that comes or goes changes the letter before it.
  const keepsStem = !hasBothSides(part) && startsAt(isPlainEdge, texts, part);
  if (keepsStem && shorterSide(words) >= MIN_STEM_LENGTH) return false;
  // A slice that ends before it starts is empty.
  const beyondWords =
    oldText.slice(part.oldStart, words.oldStart) +
    oldText.slice(words.oldEnd, part.oldEnd) +
    newText.slice(part.newStart, words.newStart) +
    newText.slice(words.newEnd, part.newEnd);
  return /[\s\p{L}\p{N}]/u.test(beyondWords);
}

/** Pairs each old word with the next like one. Of a long change only the first and last words are tried. */
function likeWords(texts: Texts, change: Region): LikeWords[] {
  const wordsIn = longerSide(change) > MAX_REFINED_LENGTH ? outerWordsIn : allWordsIn;
  const newWords = wordsIn(texts.newText, change.newStart, change.newEnd);
  const pairs: LikeWords[] = [];
  let firstUnpaired = 0;
  for (const oldWord of wordsIn(texts.oldText, change.oldStart, change.oldEnd)) {
    for (let index = firstUnpaired; index < newWords.length; index++) {
      const words = region(oldWord.start, oldWord.end, newWords[index].start, newWords[index].end);
      const difference = differenceOf(texts, words);
      if (!difference) continue;
      pairs.push({ words, difference });
      firstUnpaired = index + 1;
      break;
    }
  }
  return pairs;
}

function allWordsIn(text: string, start: number, end: number, most = Infinity): Range[] {
  const words: Range[] = [];
  let wordStart = skip(text, start, end, NOT_WORD);
  while (wordStart < end && words.length < most) {
    const wordEnd = Math.min(end, wholeWordEnd(text, skip(text, wordStart, end, IN_WORD)));
    words.push({ start: wordStart, end: wordEnd });
    wordStart = skip(text, wordEnd, end, NOT_WORD);
  }
  return words;
}

function outerWordsIn(text: string, start: number, end: number): Range[] {
  const words = allWordsIn(text, start, end, 1);
  const lastStart = skip(text, end, words.at(0)?.end ?? end, IN_WORD);
  if (lastStart < end && !isBesideSeparator(text, lastStart)) words.push({ start: lastStart, end });
  return words;
}

function changesWith(texts: Texts, change: Region, pairs: readonly LikeWords[]): Region[] {
  const parts: Region[] = [];
  const paired = map(pairs, (pair) => pair.words);
  gapsAround(paired, change).forEach((gap, index) => {
    const rest = withoutCommonEndsOf(NOT_IN_WORD, texts, gap);
    if (!isEmpty(rest)) append(parts, rest);
    if (index < pairs.length && !isEmpty(pairs[index].difference)) append(parts, pairs[index].difference);
  });
  return parts;
}
