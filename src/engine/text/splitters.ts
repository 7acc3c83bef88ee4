import type { Settings } from '../options.js';
import type { Level, Splitter } from '../types.js';
import { isBlank } from './characters.js';
import type { Tokens } from './tokens.js';
import { scanWords } from './words.js';

/** Adds the tokens of one range of a text. */
export type Scanner = (text: string, start: number, end: number, tokens: Tokens) => void;

/** Ends a link, a template, a tag or a URL's scheme. A pattern that also looked for their starts ran four times slower. */
const CHUNK_END = /\]\]|\}\}|>|:\/\//g;

const SPACE = 32;

/** Characters have no scanner: they are never searched for, only kept at the ends of a changed word. */
const SCANNERS: Record<Exclude<Level, 'character'>, Scanner> = {
  paragraph: cutAfter('\n\n'),
  line: cutAfter('\n'),
  sentence: cutAfter(/[.!?।؟] +|[。！？\n]/g),
  chunk: cutAfter(CHUNK_END),
  word: scanWords,
};

export function scannerFor(level: keyof typeof SCANNERS, { splitters }: Settings): Scanner {
  const splitter = splitters[level];
  return splitter ? scannerOf(splitter, level) : SCANNERS[level];
}

/** The offsets in `text` at which a splitter's tokens end, in order; some may repeat. */
export function cutsOf(splitter: Splitter, level: Level, text: string): number[] {
  const cuts: number[] = [];
  if (typeof splitter === 'function') {
    const pieces = Array.from(splitter(text) ?? []);
    if (pieces.some((piece) => typeof piece !== 'string') || pieces.join('') !== text) {
      throw new TypeError(`splitters.${level} must return strings that join back into its text`);
    }
    for (const piece of pieces) cuts.push((cuts.at(-1) ?? 0) + piece.length);
  } else {
    const everywhere = new RegExp(splitter, `${splitter.flags.replace(/[gy]/g, '')}g`);
    for (const match of text.matchAll(everywhere)) cuts.push(match.index, match.index + match[0].length);
    cuts.push(text.length);
  }
  return cuts;
}

function scannerOf(splitter: Splitter, level: Level): Scanner {
  return (text, start, end, tokens) => {
    let from = start;
    for (const cut of cutsOf(splitter, level, text.slice(start, end))) {
      if (!isBlank(text, from, start + cut)) tokens.pushSampled(text, from, start + cut);
      from = start + cut;
    }
  };
}

function cutAfter(terminator: string | RegExp): Scanner {
  const nextCut = (text: string, from: number): number => {
    if (typeof terminator === 'string') {
      const found = text.indexOf(terminator, from);
      return found < 0 ? text.length : found + terminator.length;
    }
    terminator.lastIndex = from;
    return terminator.test(text) ? terminator.lastIndex : text.length;
  };
  return (text, start, end, tokens) => {
    // The slice keeps each search from running on past the range.
    const range = text.slice(start, end);
    for (let from = 0, to; from < range.length; from = to) {
      to = nextCut(range, from);
      // Indentation is left out, or a block that was indented would match its old lines' namesakes elsewhere.
      while (from < to - 1 && range.charCodeAt(from) <= SPACE && range[from] !== '\n') from++;
      tokens.pushSampled(text, start + from, start + to);
    }
  };
}
