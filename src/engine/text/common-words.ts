import { type Region, shrunk } from '../region.js';
import type { Texts } from '../types.js';
import { BLANK, isBlank, skip, WORD } from './characters.js';
import { commonPrefix, commonSuffix } from './common-ends.js';
import { isWordEdge } from './edges.js';

/** A longer run of letters is data, such as a gene sequence, and is compared letter by letter. */
export const MAX_WORD_LENGTH = 80;

/** The common prefix of a range, in whole words. */
export function commonWordsAtStart(texts: Texts, range: Region): number {
  const isEdge = (length: number): boolean =>
    isWordEdge(texts.oldText, range.oldStart + length) && isWordEdge(texts.newText, range.newStart + length);
  return longestUpTo(commonPrefix(texts, range), isEdge);
}

export function commonWordsAtEnd(texts: Texts, range: Region): number {
  const isEdge = (length: number): boolean =>
    isWordEdge(texts.oldText, range.oldEnd - length) && isWordEdge(texts.newText, range.newEnd - length);
  return longestUpTo(commonSuffix(texts, range), isEdge);
}

export function withoutCommonWords(texts: Texts, range: Region): Region {
  const rest = shrunk(range, commonWordsAtStart(texts, range), 0);
  return shrunk(rest, 0, commonWordsAtEnd(texts, rest));
}

/** Whether a range has one word on each side, blanks aside, and the two differ at both ends. Most changes are like this. */
export function isUnlikeWords({ oldText, newText }: Texts, range: Region): boolean {
  const oldStart = skip(oldText, range.oldStart, range.oldEnd, BLANK);
  const newStart = skip(newText, range.newStart, range.newEnd, BLANK);
  const oldEnd = skip(oldText, oldStart, Math.min(range.oldEnd, oldStart + MAX_WORD_LENGTH), WORD);
  if (oldEnd === oldStart || !isBlank(oldText, oldEnd, range.oldEnd)) return false;
  const newEnd = skip(newText, newStart, Math.min(range.newEnd, newStart + MAX_WORD_LENGTH), WORD);
  if (newEnd === newStart || !isBlank(newText, newEnd, range.newEnd)) return false;
  return oldText[oldStart] !== newText[newStart] && oldText[oldEnd - 1] !== newText[newEnd - 1];
}

function longestUpTo(common: number, isEdge: (length: number) => boolean): number {
  for (let length = common; length >= common - MAX_WORD_LENGTH; length--) {
    if (length === 0 || isEdge(length)) return length;
  }
  return common;
}
