import { BLANK, isLetter, kindAt, kindBefore, LINE_FEED, MARK, WORD } from './characters.js';

// Where lines, sentences and words begin and end.

const SENTENCE_ENDS = '.!?।؟。！？';
const OPENERS = '([{<「（《';
const CLOSERS = ')]}>」）》';

/** Blanks looked through on the way to a line's or a sentence's edge; also the deepest indentation told apart. */
const MAX_BLANKS = 60;

export function isLineStart(text: string, at: number): boolean {
  return at === 0 || text.charCodeAt(at - 1) === LINE_FEED;
}

export function isLineEnd(text: string, at: number): boolean {
  return at === text.length || text.charCodeAt(at) === LINE_FEED;
}

export function lineStart(text: string, at: number): number {
  return at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1;
}

/** The offset after the line's break. */
export function nextLineStart(text: string, at: number): number {
  return text.indexOf('\n', at) + 1 || text.length;
}

/** The length of the lines from `at` on that only close brackets. They end the code before them, whatever follows. */
export function closingLines(text: string, at: number, most = MAX_BLANKS): number {
  return /^(\s*[)\]}][)\]};,]*\n)*/.exec(text.slice(at, at + Math.min(most, MAX_BLANKS)))![0].length;
}

/** Whether only blanks lie between `at` and the edge of a line. */
export function touchesLineEdge(text: string, at: number): boolean {
  for (let i = at; i < at + MAX_BLANKS && kindAt(text, i) === BLANK; i++) if (isLineEnd(text, i)) return true;
  for (let i = at; i > at - MAX_BLANKS && kindAt(text, i - 1) === BLANK; i--) if (isLineStart(text, i)) return true;
  return false;
}

export function followsSentence(text: string, at: number): boolean {
  let end = at;
  while (end > 0 && end > at - MAX_BLANKS && kindAt(text, end - 1) === BLANK) end--;
  return end > 0 && SENTENCE_ENDS.includes(text[end - 1]) && (end < at || kindAt(text, at) !== WORD);
}

function isInsideWord(text: string, at: number): boolean {
  const after = kindAt(text, at);
  return after === MARK || text[at - 1] === '\u200d' || (after === WORD && kindBefore(text, at) === WORD);
}

const SCORE = { line: 200, lineEnd: 60, sentence: 30, blank: 20, symbol: 10, bracket: 4, insideWord: -200 };

/** How natural a place this is for a change to start or end; higher is better. */
export function edgeScore(text: string, at: number): number {
  if (isLineStart(text, at) || at === text.length) return SCORE.line + lineEdgeScore(text, at);
  if (isInsideWord(text, at)) return SCORE.insideWord;
  if (isLineEnd(text, at)) return SCORE.lineEnd;
  const before = kindBefore(text, at);
  const after = kindAt(text, at);
  if (after !== BLANK && followsSentence(text, at)) return SCORE.sentence;
  if (before === BLANK || after === BLANK) return before === after ? SCORE.symbol : SCORE.blank;
  if ((isLetter(before) && isLetter(after)) || text[at - 1] === text[at]) return 0;
  const outside = Number(OPENERS.includes(text[at])) + Number(CLOSERS.includes(text[at - 1]));
  const inside = Number(OPENERS.includes(text[at - 1])) + Number(CLOSERS.includes(text[at]));
  return SCORE.symbol + SCORE.bracket * (outside - inside);
}

const LINE_SCORE = { afterBlankLine: 12, beforeBlankLine: 8, beforeCloser: -16, intoBlock: -6 };
const TAB_COLUMNS = 4;

/**
 * The same for the start of a line. A programmer cuts at a blank line and at shallow indentation,
 * and neither before a closing brace nor between a block's head and its body.
 */
export function lineEdgeScore(text: string, at: number): number {
  if (at === 0 || at === text.length) return LINE_SCORE.afterBlankLine;
  const next = readIndent(text, at);
  const previous = readIndent(text, lineStart(text, at - 1));
  let score = -next.columns;
  if (next.afterBlankLine) score += LINE_SCORE.beforeBlankLine;
  else if (previous.afterBlankLine) score += LINE_SCORE.afterBlankLine;
  else if (next.columns > previous.columns) score += LINE_SCORE.intoBlock;
  if (next.closes) score += LINE_SCORE.beforeCloser;
  return score;
}

/** Describes the first line with text on it at or after `start`. */
function readIndent(text: string, start: number): { columns: number; afterBlankLine: boolean; closes: boolean } {
  let columns = 0;
  let afterBlankLine = false;
  let at = start;
  for (; at < text.length && at < start + MAX_BLANKS && kindAt(text, at) === BLANK; at++) {
    afterBlankLine ||= text[at] === '\n';
    columns = text[at] === '\n' ? 0 : columns + (text[at] === '\t' ? TAB_COLUMNS : 1);
  }
  const closes = /^([)\]}]|<\/|\*\/|(end|fi|done)\b)/.test(text.slice(at, at + 5));
  return { columns: Math.min(columns, MAX_BLANKS), afterBlankLine, closes };
}
