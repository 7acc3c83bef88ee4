/** Shorter blocks are alike by chance. */
export const MIN_SHARED_WORDS = 10;

/** Scripts that put no spaces between words have a word in each character. */
const UNSPACED = String.raw`\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3041-\u30ff\u3400-\u9fff`;
export const WORD = new RegExp(String.raw`[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}_])+`, 'gu');

export const wordsIn = (text: string): string[] => text.match(WORD) ?? [];
