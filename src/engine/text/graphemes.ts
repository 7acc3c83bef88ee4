import { kindOf, MARK } from './characters.js';

/** Joins what follows it: a carriage return, a prefixed sign, a Hangul jamo, a joiner, or half of a surrogate pair. */
const JOINS_NEXT = /[\r\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2\u0d4e\u1100-\u11ff\ua960-\ua97f\ud800-\udfff\u200d]/;
/** May join what precedes it without being a mark. */
const JOINS_PREVIOUS = /[\u1100-\u11ff\ud7b0-\udfff]/;
/** Scripts in which a mark can tie two consonants together. */
const FORMS_CONJUNCTS = /[\u0900-\u0dff\u1000-\u109f\u1780-\u1cff\ua800-\uabff]/;

const FIRST_COMBINING = 0x300;
const CARRIAGE_RETURN = 13;
/** Longer than any grapheme of a real script. */
const MAX_LOOK_BACK = 256;

let segmenter: Intl.Segmenter | undefined;

/**
 * Whether `at` lies between two characters as a reader sees them.
 * A `knownEdge` at or before `at` saves looking further back.
 */
export function isGraphemeEdge(text: string, at: number, knownEdge = 0): boolean {
  if (at === knownEdge || isPlainEdge(text, at)) return true;
  let from = at - 1;
  while (from > knownEdge && !isPlainEdge(text, from)) {
    // Flags pair up from the start of their run, however long it is.
    if (at - from >= MAX_LOOK_BACK && !/[\ud800-\udfff]/.test(text[from])) break;
    from--;
  }
  segmenter ??= new Intl.Segmenter('und');
  return segmenter.segment(text.slice(from, at + 2)).containing(at - from)?.index === at - from;
}

/** The nearest edge at or before `at`. */
export function graphemeStart(text: string, at: number): number {
  let edge = at;
  while (edge > 0 && edge > at - MAX_LOOK_BACK && !isGraphemeEdge(text, edge)) edge--;
  return edge;
}

/** True for nearly all edges, without the cost of `Intl.Segmenter`; false says nothing. */
function isPlainEdge(text: string, at: number): boolean {
  if (at <= 0 || at >= text.length) return true;
  const before = text.charCodeAt(at - 1);
  const after = text.charCodeAt(at);
  if (before < FIRST_COMBINING && after < FIRST_COMBINING) return before !== CARRIAGE_RETURN;
  if (kindOf(after) === MARK || JOINS_NEXT.test(text[at - 1]) || JOINS_PREVIOUS.test(text[at])) return false;
  return kindOf(before) !== MARK || !FORMS_CONJUNCTS.test(text[at]);
}
