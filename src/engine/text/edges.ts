import {
  BLANK,
  BREAK,
  CLOSER,
  kindAt,
  kindBefore,
  LETTER,
  MARK,
  MAX_SKIPPED,
  OPENER,
  skip,
  SPACE,
  STOP,
  WORD,
} from './characters.js';

// How natural a place is for a change or a move to start or end; higher is better.

export const LINE_START = 200;
const LINE_END = 60;
export const SENTENCE_START = 30;
/** Only spaces lie between the place and the edge of a line, or the end of a sentence. */
export const NEAR_EDGE = 22;
const BESIDE_BLANK = 20;
const BESIDE_SYMBOL = 10;
const OUTSIDE_BRACKET = 4;
export const INSIDE_WORD = -200;

export const isLineStart = (text: string, at: number): boolean => kindAt(text, at - 1) === BREAK;

export function edgeScore(text: string, at: number): number {
  const before = kindBefore(text, at, MARK);
  const after = kindAt(text, at);
  if (after & MARK || before & after & WORD) return INSIDE_WORD;
  if (before & BREAK || at === text.length) return LINE_START;
  if (after & BREAK) return LINE_END;
  const lastSeen = kindBefore(text, at, SPACE);
  // The stop in "3.5" or "a.b" ends no sentence.
  if (lastSeen & STOP && !(before & STOP && after & WORD)) return after & BLANK ? NEAR_EDGE : SENTENCE_START;
  if ((lastSeen | kindAt(text, skip(text, at, at + MAX_SKIPPED, SPACE))) & BREAK) return NEAR_EDGE;
  if ((before ^ after) & BLANK) return BESIDE_BLANK;
  if ((before & LETTER && after & LETTER) || text[at - 1] === text[at]) return 0;
  const opening = (kind: number): number => (kind & OPENER ? OUTSIDE_BRACKET : kind & CLOSER ? -OUTSIDE_BRACKET : 0);
  return BESIDE_SYMBOL + opening(after) - opening(before);
}

const AFTER_BLANK_LINE = 12;
const BEFORE_BLANK_LINE = 8;
const INTO_BLOCK = -6;
const BEFORE_CLOSER = -16;

/**
 * Tells the starts of lines apart. A programmer cuts at a blank line and at shallow indentation,
 * and neither before a closing brace nor between a block's head and its body.
 */
export function lineEdgeScore(text: string, at: number): number {
  if (at === 0 || at === text.length) return AFTER_BLANK_LINE;
  const [, blankNext, indent, closer] = readLine(text, at);
  const [, blankBefore, indentBefore] = readLine(text, at > 1 ? text.lastIndexOf('\n', at - 2) + 1 : 0);
  const intoBlock = indent.length > indentBefore.length ? INTO_BLOCK : 0;
  return (
    (blankNext ? BEFORE_BLANK_LINE : blankBefore ? AFTER_BLANK_LINE : intoBlock) +
    (closer ? BEFORE_CLOSER : 0) -
    indent.length
  );
}

/** Any blank lines from `start` on, then the next line's indentation, and its first word if that closes a block. */
function readLine(text: string, start: number): string[] {
  const head = text.slice(start, start + MAX_SKIPPED).replaceAll('\t', '    ');
  return /^(\s*\n)?(\s*)([)\]}]|<\/|\*\/|(end|fi|done)\b)?/.exec(head)!;
}

/** The length of the lines from `at` on that only close brackets. They end the code before them, whatever follows. */
export function closingLines(text: string, at: number, most: number): number {
  return /^(\s*[)\]}][)\]};,]*\n)*/.exec(text.slice(at, at + Math.min(most, MAX_SKIPPED)))![0].length;
}
