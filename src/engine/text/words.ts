import { BLANK, kindOf, MARK, WORD } from './characters.js';
import { HASH_SEED, mixHash, type Tokens } from './tokens.js';

/** A longer run of letters is data, such as a gene sequence, and is compared letter by letter. */
export const MAX_WORD_LENGTH = 80;

/**
 * Splits into words and single symbols, each with its marks. Blanks make no tokens, so words outweigh
 * spaces and rewrapped text still matches. Scripts without spaces are split into characters here;
 * `polish/dictionary.ts` finds their words later, around the changes alone.
 */
export function scanWords(text: string, start: number, end: number, tokens: Tokens): void {
  let letterwiseUntil = 0;
  let at = start;
  while (at < end) {
    const first = text.charCodeAt(at);
    const kind = kindOf(first);
    const tokenStart = at++;
    if (kind === BLANK) continue;
    const continuesWith = kind === WORD && tokenStart >= letterwiseUntil ? WORD : MARK;
    let hash = mixHash(HASH_SEED, first);
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      const next = kindOf(code);
      if (next !== continuesWith && next !== MARK) break;
      hash = mixHash(hash, code);
    }
    if (continuesWith === WORD && at - tokenStart > MAX_WORD_LENGTH) {
      letterwiseUntil = at;
      at = tokenStart;
    } else {
      tokens.pushHashed(tokenStart, at, hash);
    }
  }
}
