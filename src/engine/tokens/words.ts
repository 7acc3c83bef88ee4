import { BLANK, DIGIT, IN_WORD, kindAt, kindOf, MARK, NUMERAL, skip, WORD } from '../text/characters.js';
import { MAX_WORD_LENGTH } from '../text/common-words.js';
import { isLabelLetter, isLabelNumber } from '../text/labels.js';
import { hanNumberEnd, mayJoinDigits, numberEnd } from '../text/numbers.js';
import { idOf, mixHash, type Tokens } from './tokens.js';

/** All numbers of list labels share it. Any may then pair with any other, and the items decide which do. */
const LABEL_ID = 1;

const SPACE_CODE = 0x20;
const RIGHT_PARENTHESIS = 0x29;
const FULL_STOP = 0x2e;

/** Times 31, by a shift: this runs for every letter, and multiplying takes twice as long. */
const quickHash = (hash: number, code: number): number => ((hash << 5) - hash + code) | 0;

/**
 * Splits into words, numbers and single symbols, each with its marks. Blanks make no tokens, so words
 * outweigh spaces and rewrapped text still matches. Scripts without spaces are split into characters
 * here; `polish/dictionary-words.ts` finds their words later, around the changes alone.
 */
export function scanWords(text: string, start: number, end: number, tokens: Tokens): void {
  let at = start;
  while (at < end) {
    const tokenStart = at;
    const first = text.charCodeAt(at);
    const kind = kindOf(first);
    at++;
    if (kind & BLANK) continue;

    const continuesWith = kind & WORD ? IN_WORD : MARK;
    let hash = first;
    let next = 0;
    for (; at < end; at++) {
      next = text.charCodeAt(at);
      if (!(kindOf(next) & continuesWith)) break;
      hash = quickHash(hash, next);
    }

    if (at - tokenStart > MAX_WORD_LENGTH) {
      scanLetters(text, tokenStart, at, tokens);
    } else if (kind & (DIGIT | NUMERAL) || (next === FULL_STOP && kindAt(text, at - 1) & DIGIT)) {
      at = scanNumber(text, tokenStart, at, end, tokens);
    } else {
      const isLabel = (next === FULL_STOP || next === RIGHT_PARENTHESIS) && isLabelLetter(text, tokenStart, at);
      tokens.push(tokenStart, at, isLabel ? LABEL_ID : idOf(mixHash(hash, 0)));
      if (next === SPACE_CODE) at++;
    }
  }
}

function scanLetters(text: string, start: number, end: number, tokens: Tokens): void {
  let at = start;
  while (at < end) {
    const letterEnd = skip(text, at + 1, end, MARK);
    tokens.push(at, letterEnd, idOfWord(text, at, letterEnd));
    at = letterEnd;
  }
}

function idOfWord(text: string, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = quickHash(hash, text.charCodeAt(at));
  return idOf(mixHash(hash, 0));
}

/** Adds a word that has digits, with all that belongs to their number, and returns its end. */
function scanNumber(text: string, start: number, digitsEnd: number, limit: number, tokens: Tokens): number {
  const end = Math.min(limit, hanNumberEnd(text, wholeWordEnd(text, digitsEnd)));
  tokens.push(start, end, isLabelNumber(text, start, end) ? LABEL_ID : idOfWord(text, start, end));
  return end;
}

/** Where a word ends once the rest of its number is counted in: "1,500" or "v1.2rc". */
export function wholeWordEnd(text: string, end: number): number {
  if (!mayJoinDigits(text, end)) return end;
  const afterNumber = numberEnd(text, end);
  return skip(text, afterNumber, afterNumber + MAX_WORD_LENGTH, IN_WORD);
}
