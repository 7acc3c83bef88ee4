export const LINE_FEED = 10;

export const BLANK = 1;
/** A letter, digit or underscore of a script that puts spaces between words. */
export const WORD = 2;
/** Belongs to the character before it. */
export const MARK = 3;
/** Chinese and Japanese: no spaces, and a syllable or more to a character. */
export const DENSE = 4;
/** Thai and its neighbours: no spaces, and a sound to a character. */
export const UNSPACED = 5;

/** The pattern of kind `index + 1`; the first to match wins. The last kind is a symbol. */
const PATTERNS = [
  /\s/,
  /(?![\p{sc=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}])[\p{L}\p{N}_]/u,
  /[\p{M}\p{Gr_Ext}\u200d\u0e33\u0eb3\udc00-\udfff]/u,
  /(?=[\p{L}\p{N}])[\p{sc=Han}\p{scx=Hira}\p{scx=Kana}]/u,
  /[\p{L}\p{N}]/u,
  /[^]/,
];

/** Filled as characters are met: classifying them all at start-up would cost more than most diffs. */
const kinds = new Uint8Array(0x10000);

/** The kind of a UTF-16 unit. The first half of a surrogate pair is a symbol, the second its mark. */
export function kindOf(code: number): number {
  return kinds[code] || classify(code);
}

function classify(code: number): number {
  const character = String.fromCharCode(code);
  return (kinds[code] = PATTERNS.findIndex((pattern) => pattern.test(character)) + 1);
}

/** Beyond the text's ends there are blanks. */
export function kindAt(text: string, at: number): number {
  return at >= 0 && at < text.length ? kindOf(text.charCodeAt(at)) : BLANK;
}

/** The kind of the character before `at`, looking through the few marks that it may carry. */
export function kindBefore(text: string, at: number): number {
  let base = at - 1;
  while (base > at - 8 && kindAt(text, base) === MARK) base--;
  return kindAt(text, base);
}

export const isLetter = (kind: number): boolean => kind === WORD || kind === DENSE || kind === UNSPACED;

export function isInWord(text: string, at: number): boolean {
  const kind = kindAt(text, at);
  return kind === WORD || kind === MARK;
}

export function isBlank(text: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (kindOf(text.charCodeAt(at)) !== BLANK) return false;
  return true;
}

/** Letters that count as one word where a script has no spaces. */
const DENSE_WORD = 2;
const UNSPACED_WORD = 4;

/** Counts words, stopping at `most`. Scripts without spaces are counted by their usual word length. */
export function countWords(text: string, start: number, end: number, most = Infinity): number {
  let words = 0;
  let previous = BLANK;
  for (let at = start; at < end && words < most; at++) {
    const kind = kindOf(text.charCodeAt(at));
    if (kind === WORD && previous !== WORD) words++;
    else if (kind === DENSE) words += 1 / DENSE_WORD;
    else if (kind === UNSPACED) words += 1 / UNSPACED_WORD;
    if (kind !== MARK) previous = kind;
  }
  return words;
}
