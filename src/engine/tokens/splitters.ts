import { BLANK, skip } from '../text/characters.js';
import type { Level, Splitter } from '../types.js';
import { sampledId, type Tokens } from './tokens.js';
import { scanWords } from './words.js';

/** Characters are never searched for, only kept at the ends of a changed word. */
export type ScannedLevel = Exclude<Level, 'character'>;

/** What ends a token of each level above words. */
const TERMINATORS = {
  paragraph: '\n\n',
  line: '\n',
  sentence: /[.!?।؟] +|[。！？\n]/g,
  // A link, a template, a tag or a URL's scheme. A pattern that also looked for their starts ran four times slower.
  chunk: /\]\]|\}\}|>|:\/\//g,
};

/** Adds the tokens of one range of a text. */
export type Scanner = (text: string, start: number, end: number, tokens: Tokens) => void;

export function scannerFor(level: ScannedLevel, splitter: Splitter | undefined): Scanner {
  if (splitter) return scannerByCuts((text) => cutsOf(splitter, level, text));
  if (level === 'word') return scanWords;
  const terminator = TERMINATORS[level];
  if (typeof terminator === 'string') return scannerByString(terminator);
  return scannerByCuts((text) => cutsAfterPattern(terminator, text));
}

function scannerByString(terminator: string): Scanner {
  return (text, start, end, tokens) => {
    // A search of the whole text could run far past the end.
    const part = text.slice(start, end);
    let at = start;
    while (at < end) {
      const found = part.indexOf(terminator, at - start);
      const tokenEnd = found < 0 ? end : start + found + terminator.length;
      addToken(text, at, tokenEnd, tokens);
      at = tokenEnd;
    }
  };
}

function scannerByCuts(cutsIn: (text: string) => number[]): Scanner {
  return (text, start, end, tokens) => {
    if (start === end) return;
    let tokenStart = start;
    for (const cut of cutsIn(text.slice(start, end))) {
      addToken(text, tokenStart, start + cut, tokens);
      tokenStart = start + cut;
    }
  };
}

/** Indentation is left out, or a block that was indented would match its old lines' namesakes elsewhere. */
function addToken(text: string, start: number, end: number, tokens: Tokens): void {
  const inkStart = skip(text, start, end, BLANK);
  if (inkStart < end) tokens.push(inkStart, end, sampledId(text, inkStart, end));
}

function cutsAfterPattern(terminator: RegExp, text: string): number[] {
  const cuts: number[] = [];
  while (terminator.test(text)) cuts.push(terminator.lastIndex);
  cuts.push(text.length);
  return cuts;
}

/** The offsets in `text` at which the tokens of a user's splitter end, in order; some may repeat. */
export function cutsOf(splitter: Splitter, level: Level, text: string): number[] {
  const cuts: number[] = [];
  if (typeof splitter === 'function') {
    const pieces = Array.from(splitter(text) ?? []);
    if (pieces.some((piece) => typeof piece !== 'string') || pieces.join('') !== text) {
      throw new TypeError(`splitters.${level} must return strings that join back into its text`);
    }
    for (const piece of pieces) cuts.push((cuts.at(-1) ?? 0) + piece.length);
  } else {
    const everywhere = new RegExp(splitter, splitter.flags.replace(/[gy]/g, '') + 'g');
    for (const match of text.matchAll(everywhere)) cuts.push(match.index, match.index + match[0].length);
    cuts.push(text.length);
  }
  return cuts;
}
