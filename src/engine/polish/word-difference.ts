import {
  between,
  endOf,
  grown,
  hasBothSides,
  isEmpty,
  longerSide,
  oldLength,
  type Region,
  shorterSide,
  shrunk,
  startOf,
} from '../region.js';
import { DIGIT, kindAt } from '../text/characters.js';
import { commonPrefix, commonPrefixOf, commonSuffix, commonSuffixOf, withoutCommonEnds } from '../text/common-ends.js';
import { isLabelLetter } from '../text/labels.js';
import { isAmount } from '../text/numbers.js';
import type { Texts } from '../types.js';

/** A shorter word turns up inside others by chance. */
export const MIN_STEM_LENGTH = 3;

/** So many letters may be mistyped, or change places. */
const MAX_SLIP_LENGTH = 2;

/** Where the parts of a name meet: userName, user_name, user2. */
const JOINT = /^(?:\p{Ll}\p{Lu}|[\p{L}\p{M}][_\p{Nd}])$/u;

/**
 * The one change that turns a word into a like one; nothing if the two are unlike. Most of the
 * word must be kept, but less will do if the shorter survives whole: a{+n+}, user{+Account+}.
 */
export function differenceOf(texts: Texts, words: Region): Region | undefined {
  const shorter = shorterSide(words);
  const mostGrowth = shorter < MIN_STEM_LENGTH ? 2 : 3;
  if (longerSide(words) > mostGrowth * shorter) return addedParts(texts, words);
  const { oldText, newText } = texts;
  const sharesAnEnd =
    oldText.charCodeAt(words.oldStart) === newText.charCodeAt(words.newStart) ||
    oldText.charCodeAt(words.oldEnd - 1) === newText.charCodeAt(words.newEnd - 1);
  if (!sharesAnEnd || isLabelLetter(oldText, words.oldStart, words.oldEnd)) return undefined;

  const letters = differingLetters(texts, words);
  if (isEmpty(letters)) return letters;
  if (!keepsEnough(words, letters)) return undefined;
  const difference = withWholeParts(texts, withWholeDigits(texts, letters, words), words);
  return keepsEnough(words, difference) && keepsNumbersReadable(texts, words) ? difference : undefined;
}

/** A name may grow by any length if it stays whole as the first part of the new one: cache{+_size_in_bytes+}. */
function addedParts(texts: Texts, words: Region): Region | undefined {
  const stem = shorterSide(words);
  if (stem < MIN_STEM_LENGTH || commonPrefix(texts, words) < stem) return undefined;
  const added = shrunk(words, stem, 0);
  const [longer, cut] = oldLength(added) > 0 ? [texts.oldText, added.oldStart] : [texts.newText, added.newStart];
  return JOINT.test(longer.slice(cut - 1, cut + 1)) ? added : undefined;
}

function keepsEnough(words: Region, difference: Region): boolean {
  const kept = oldLength(words) - oldLength(difference);
  return !hasBothSides(difference) || 2 * kept > longerSide(words);
}

/** Letters at both ends are shared by chance where much between them differs: `com[-pil-]{+bin+}e` is two words. */
function changesItsCore(words: Region, difference: Region): boolean {
  const isWithin = difference.oldStart > words.oldStart && difference.oldEnd < words.oldEnd;
  const isSlip = shorterSide(difference) <= MAX_SLIP_LENGTH;
  return isWithin && !isSlip && 3 * longerSide(difference) > longerSide(words);
}

/** A word that the other ends with stays whole: [-un-]used, not u[-nu-]sed. */
function differingLetters(texts: Texts, words: Region): Region {
  const suffix = commonSuffix(texts, words);
  return withoutCommonEnds(texts, suffix === shorterSide(words) ? shrunk(words, 0, suffix) : words);
}

/** Digits are read together: 19[-89-]{+90+} helps nobody. */
function withWholeDigits(texts: Texts, difference: Region, words: Region): Region {
  const { oldText, newText } = texts;
  const startsWithDigit = (kindAt(oldText, difference.oldStart) | kindAt(newText, difference.newStart)) & DIGIT;
  const endsWithDigit = (kindAt(oldText, difference.oldEnd - 1) | kindAt(newText, difference.newEnd - 1)) & DIGIT;
  const before = startsWithDigit ? commonSuffixOf(DIGIT, texts, between(startOf(words), difference)) : 0;
  const after = endsWithDigit ? commonPrefixOf(DIGIT, texts, between(difference, endOf(words))) : 0;
  return grown(difference, before, after);
}

/** The parts of a name are read as words: `[-expose-]{+define+}_magic`, not `[-expos-]{+defin+}e_magic`. */
function withWholeParts(texts: Texts, difference: Region, words: Region): Region {
  if (!hasBothSides(difference)) return difference;
  const parts = grown(
    difference,
    lettersToJoint(texts, between(startOf(words), difference), -1),
    lettersToJoint(texts, between(difference, endOf(words)), 1),
  );
  return keepsEnough(parts, difference) && !changesItsCore(parts, difference) ? difference : parts;
}

/** How far the nearest joint lies into the `kept` letters, which are read back from their end or on from their start. */
function lettersToJoint({ oldText, newText }: Texts, kept: Region, direction: 1 | -1): number {
  const from = direction > 0 ? startOf(kept) : endOf(kept);
  const isJoint = (text: string, at: number): boolean => text[at - 1] === '_' || JOINT.test(text.slice(at - 1, at + 1));
  for (let count = 0; count < oldLength(kept); count++) {
    const step = direction * count;
    if (isJoint(oldText, from.oldStart + step) && isJoint(newText, from.newStart + step)) return count;
  }
  return oldLength(kept);
}

/** An amount is never cut. A date, time or version may be, if each of its parts stays in its place. */
function keepsNumbersReadable({ oldText, newText }: Texts, words: Region): boolean {
  const oldNumber = numberIn(oldText.slice(words.oldStart, words.oldEnd));
  const newNumber = numberIn(newText.slice(words.newStart, words.newEnd));
  if (oldNumber === newNumber) return true;
  if (!oldNumber || !newNumber || isAmount(oldNumber) || isAmount(newNumber)) return false;
  const separatorsOf = (number: string): string => number.replace(/\p{Nd}/gu, '');
  return separatorsOf(oldNumber) === separatorsOf(newNumber);
}

/** The digits of a word that have separators between them, if it has any. */
const numberIn = (word: string): string | undefined => /\p{Nd}+(?:[^\p{L}\p{M}\p{Nd}_]\p{Nd}+)+/u.exec(word)?.[0];
