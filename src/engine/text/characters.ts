// Each kind of character is a bit, so that a set of kinds is a number: `WORD | MARK`, or `~BREAK`.

export const BREAK = 1;
export const SPACE = 2;
/** Belongs to the character before it. */
export const MARK = 4;
/** Ends a sentence. */
export const STOP = 8;
export const OPENER = 16;
export const CLOSER = 32;
// 64 is any other symbol.
/** Chinese and Japanese: no spaces, and a syllable or more to a character. */
export const DENSE = 128;
/** Thai and its neighbours: no spaces, and a sound to a character. */
export const UNSPACED = 256;
/** A letter, digit or underscore of a script that puts spaces between words. */
export const WORD = 512;

export const BLANK = BREAK | SPACE;
export const IN_WORD = WORD | MARK;
export const LETTER = WORD | DENSE | UNSPACED;

/** One for each kind, in their order; the first to match wins. */
const PATTERNS = [
  /\n/,
  /\s/,
  /[\p{M}\p{Gr_Ext}\u200d\u0e33\u0eb3\udc00-\udfff]/u,
  /\p{STerm}/u,
  /[\p{Ps}<]/u,
  /[\p{Pe}>]/u,
  /[^\p{L}\p{N}_]/u,
  /[\p{sc=Han}\p{scx=Hira}\p{scx=Kana}]/u,
  /[\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u,
  /./,
];

/** Filled as characters are met: classifying them all at start-up would cost more than most diffs. */
const kinds = new Int32Array(0x10000);

/** The kind of a UTF-16 unit. The first half of a surrogate pair is a symbol, the second its mark. */
export function kindOf(code: number): number {
  return kinds[code] || classify(code);
}

function classify(code: number): number {
  return (kinds[code] = 1 << PATTERNS.findIndex((pattern) => pattern.test(String.fromCharCode(code))));
}

/** Beyond the text's ends there are line breaks. */
export function kindAt(text: string, at: number): number {
  return at >= 0 && at < text.length ? kindOf(text.charCodeAt(at)) : BREAK;
}

/** Goes from `from` towards `to`, forwards or back, for as long as the characters passed are of the `skipped` kinds. */
export function skip(text: string, from: number, to: number, skipped: number): number {
  let at = from;
  while (at < to && kindAt(text, at) & skipped) at++;
  while (at > to && kindAt(text, at - 1) & skipped) at--;
  return at;
}

/** More marks than a letter carries, and more spaces than an indentation has. */
export const MAX_SKIPPED = 60;

/** The kind of the character before `at`, looking through those of the `skipped` kinds. */
export function kindBefore(text: string, at: number, skipped: number): number {
  return kindAt(text, skip(text, at, at - MAX_SKIPPED, skipped) - 1);
}

export const isBlank = (text: string, start: number, end: number): boolean => skip(text, start, end, BLANK) === end;

/** Letters that count as one word where a script has no spaces. */
const DENSE_WORD = 2;
const UNSPACED_WORD = 4;

/** Counts words, stopping at `most`. Scripts without spaces are counted by their usual word length. */
export function countWords(text: string, start: number, end: number, most = Infinity): number {
  let words = 0;
  for (let at = start; words < most && (at = skip(text, at, end, ~LETTER)) < end;) {
    const kind = kindAt(text, at);
    words += kind & WORD ? 1 : kind & DENSE ? 1 / DENSE_WORD : 1 / UNSPACED_WORD;
    at = skip(text, at + 1, end, kind & WORD && IN_WORD);
  }
  return words;
}
