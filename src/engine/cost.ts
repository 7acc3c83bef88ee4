import { type Box, newLength, oldLength } from './box.js';
import { DENSE, kindOf, WORD } from './text/characters.js';

// The engine's model of a reader: every choice weighs changed characters against highlights.

/** What one more highlight costs a reader, in characters. */
export const HIGHLIGHT = 10;

/** A Han, kana or Hangul character says about as much as three Latin letters. */
const DENSE_WEIGHT = 3;

/** Past this length no choice turns on the exact weight. */
const WEIGHED_LENGTH = 120;

export function characterWeight(code: number): number {
  if (code < 0x3040) return 1;
  const kind = kindOf(code);
  return kind === DENSE || (kind === WORD && code >= 0xac00 && code <= 0xd7a3) ? DENSE_WEIGHT : 1;
}

/** How much there is to read in a range, in Latin letters. */
export function weigh(text: string, start: number, end: number): number {
  let weight = end - start;
  const stop = Math.min(end, start + WEIGHED_LENGTH);
  for (let at = start; at < stop; at++) weight += characterWeight(text.charCodeAt(at)) - 1;
  return weight;
}

/** A replacement shows as two highlights, a deletion or an insertion as one. */
export function highlightCost(change: Box): number {
  return (oldLength(change) > 0 ? HIGHLIGHT : 0) + (newLength(change) > 0 ? HIGHLIGHT : 0);
}

export function readingCost(changes: readonly Box[]): number {
  return changes.reduce((sum, change) => sum + oldLength(change) + newLength(change) + highlightCost(change), 0);
}
