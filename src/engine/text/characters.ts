// Each kind of character is a bit, so that a set of kinds is a number, such as `WORD | MARK`.

export const BREAK = 1;
export const SPACE = 2;
/** Belongs to the character before it. */
export const MARK = 4;
/** Ends a sentence. */
export const STOP = 8;
export const OPENER = 16;
export const CLOSER = 32;
export const QUOTE = 64;
const OTHER_SYMBOL = 128;
/** Chinese and Japanese: no spaces, and a syllable or more to a character. */
export const DENSE = 256;
/** Thai and its neighbours: no spaces, and a sound to a character. */
export const UNSPACED = 512;
/** A letter, digit or underscore of a script that puts spaces between words. */
export const WORD = 1024;
/** Always a `WORD` too. */
export const DIGIT = 2048;
/** A Han numeral. Always `DENSE` too. */
export const NUMERAL = 4096;

export const BLANK = BREAK | SPACE;
export const SYMBOL = STOP | OPENER | CLOSER | QUOTE | OTHER_SYMBOL;
export const IN_WORD = WORD | MARK;
export const LETTER = WORD | DENSE | UNSPACED;
const ANY = BLANK | MARK | SYMBOL | LETTER;
export const NOT_BREAK = ANY - BREAK;
export const NOT_LETTER = ANY - LETTER;
export const NOT_WORD = ANY - WORD;
export const NOT_IN_WORD = ANY - IN_WORD;

/** The first to match wins. */
const PATTERNS: [kind: number, pattern: RegExp][] = [
  [BREAK, /\n/],
  [SPACE, /\s/],
  [MARK, /[\p{M}\p{Gr_Ext}\u200d\u0e33\u0eb3\udc00-\udfff]/u],
  [STOP, /[\p{STerm}…]/u],
  [OPENER, /[\p{Ps}<]/u],
  [CLOSER, /[\p{Pe}>]/u],
  [QUOTE, /[\p{Pi}\p{Pf}"']/u],
  [OTHER_SYMBOL, /[^\p{L}\p{N}_]/u],
  [WORD | DIGIT, /\p{Nd}/u],
  [DENSE | NUMERAL, /[〇零一二两兩三四五六七八九十廿卅百千万萬亿億兆壹贰貳叁參肆伍陆陸柒捌玖拾佰仟壱弐]/],
  [DENSE, /[\p{sc=Han}\p{scx=Hira}\p{scx=Kana}]/u],
  [UNSPACED, /[\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u],
  [WORD, /./],
];

/** A cache, filled as characters are met: classifying them all at start-up would cost more than most diffs. */
const knownKinds = new Uint16Array(0x10000);

/** The kind of a UTF-16 unit. The first half of a surrogate pair is a symbol, the second its mark. */
export function kindOf(code: number): number {
  return knownKinds[code] || classify(code);
}

function classify(code: number): number {
  const character = String.fromCharCode(code);
  const [kind] = PATTERNS.find(([, pattern]) => pattern.test(character))!;
  knownKinds[code] = kind;
  return kind;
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
  for (let passed = 0; ; passed++) {
    const kind = kindAt(text, at - 1 - passed);
    if (!(kind & skipped) || passed === MAX_SKIPPED) return kind;
  }
}

/** The same of the character at or after `at`. */
export function kindAfter(text: string, at: number, skipped: number): number {
  for (let passed = 0; ; passed++) {
    const kind = kindAt(text, at + passed);
    if (!(kind & skipped) || passed === MAX_SKIPPED) return kind;
  }
}

export const isBlank = (text: string, start: number, end: number): boolean => skip(text, start, end, BLANK) === end;

export const hasBreak = (text: string, start: number, end: number): boolean => text.slice(start, end).includes('\n');

export function hasLetter(text: string, start: number, end: number): boolean {
  return skip(text, start, end, NOT_LETTER) < end;
}

/** Letters that count as one word where a script has no spaces. */
const DENSE_WORD = 2;
const UNSPACED_WORD = 4;

/** Counts words, stopping at `most`. Scripts without spaces are counted by their usual word length. */
export function countWords(text: string, start: number, end: number, most = Infinity): number {
  let words = 0;
  let at = skip(text, start, end, NOT_LETTER);
  while (at < end && words < most) {
    const kind = kindAt(text, at);
    if (kind & WORD) {
      words++;
      at = skip(text, at, end, IN_WORD);
    } else {
      words += 1 / (kind & DENSE ? DENSE_WORD : UNSPACED_WORD);
      at++;
    }
    at = skip(text, at, end, NOT_LETTER);
  }
  return words;
}
