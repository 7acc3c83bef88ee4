import type { Settings } from '../options.js';
import type { Level, Splitter } from '../types.js';
import { BLANK, skip } from './characters.js';
import type { Tokens } from './tokens.js';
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
export function scan(
  settings: Settings,
  level: ScannedLevel,
  text: string,
  start: number,
  end: number,
  tokens: Tokens,
): void {
  if (start === end) return;
  const splitter = settings.splitters[level];
  if (!splitter && level === 'word') return scanWords(text, start, end, tokens);
  const range = text.slice(start, end);
  let from = start;
  for (const cut of splitter ? cutsOf(splitter, level, range) : cutsAfter(TERMINATORS[level as 'line'], range)) {
    // Indentation is left out, or a block that was indented would match its old lines' namesakes elsewhere.
    from = skip(text, from, start + cut, BLANK);
    if (from < start + cut) tokens.add(text, from, (from = start + cut));
  }
}

function cutsAfter(terminator: string | RegExp, text: string): number[] {
  const cuts: number[] = [];
  if (typeof terminator === 'string') {
    for (let at = 0; (at = text.indexOf(terminator, at)) >= 0;) cuts.push((at += terminator.length));
  } else {
    while (terminator.test(text)) cuts.push(terminator.lastIndex);
  }
  cuts.push(text.length);
  return cuts;
}

/** The offsets in `text` at which the tokens of a user's splitter end, in order; some may repeat. */
export function cutsOf(splitter: Splitter, level: Level, text: string): number[] {
  if (typeof splitter !== 'function') {
    const cuts: number[] = [];
    for (const match of text.matchAll(new RegExp(splitter, splitter.flags.replace(/[gy]/g, '') + 'g')))
      cuts.push(match.index, match.index + match[0].length);
    cuts.push(text.length);
    return cuts;
  }
  const pieces = Array.from(splitter(text) ?? []);
  if (pieces.some((piece) => typeof piece !== 'string') || pieces.join('') !== text)
    throw new TypeError(`splitters.${level} must return strings that join back into its text`);
  let end = 0;
  return pieces.map((piece) => (end += piece.length));
}
