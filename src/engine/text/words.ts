import { BLANK, IN_WORD, kindOf, MARK, WORD } from './characters.js';
import { idOf, mixHash, type Tokens } from './tokens.js';

/** A longer run of letters is data, such as a gene sequence, and is compared letter by letter. */
export const MAX_WORD_LENGTH = 80;

/**
 * Splits into words and single symbols, each with its marks. Blanks make no tokens, so words outweigh
 * spaces and rewrapped text still matches. Scripts without spaces are split into characters here;
 * `polish/dictionary.ts` finds their words later, around the changes alone.
 */
export function scanWords(text: string, start: number, end: number, tokens: Tokens): void {
  let letterwiseUntil = 0;
  for (let at = start; at < end;) {
    let code = text.charCodeAt(at);
    const kind = kindOf(code);
    const tokenStart = at++;
    if (kind & BLANK) continue;
    const continuesWith = kind & WORD && tokenStart >= letterwiseUntil ? IN_WORD : MARK;
    let hash = mixHash(0, code);
    for (; at < end && kindOf((code = text.charCodeAt(at))) & continuesWith; at++) hash = mixHash(hash, code);
    if (continuesWith === IN_WORD && at - tokenStart > MAX_WORD_LENGTH) {
      letterwiseUntil = at;
      at = tokenStart;
    } else {
      tokens.push(tokenStart, at, idOf(hash));
    }
  }
}
