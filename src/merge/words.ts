import { DENSE, IN_WORD, kindAt, kindBefore, LETTER, MARK, skip, SYMBOL, UNSPACED } from '../engine/text/characters.js';
import { MAX_WORD_LENGTH } from '../engine/text/common-words.js';
import { type Edit, moveOf } from './edits.js';
import type { Range } from './types.js';

/** Of scripts with spaces. In the others, the engine's edits are whole dictionary words already. */
const LETTERS = String.raw`(?:(?![\p{sc=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}])[\p{L}\p{N}\p{M}_])+`;

/** What a reader takes as one: sixty-three, don't, $1,500, 12%, 09:30, example.org/page or >=. */
const WORD = new RegExp(
  String.raw`\p{Sc}?${LETTERS}(?:(?:[-‐‑'’.:/@]|://|(?<=\p{N}),(?=\p{N}{3}))${LETTERS})*[%\p{Sc}]?|[<>=!+&]{2,3}`,
  'gu',
);

/** A range with the text that stands beside it without a blank between. */
function withNeighbours(base: string, start: number, end: number): Range {
  return {
    start: skip(base, start, start - MAX_WORD_LENGTH, IN_WORD | SYMBOL),
    end: skip(base, end, end + MAX_WORD_LENGTH, IN_WORD | SYMBOL),
  };
}

/** Whether two edits, in order and clear of each other, would together make a word that neither makes alone. */
export function makeNewWord(base: string, first: Edit, second: Edit): boolean {
  const isFar = second.start - first.end > MAX_WORD_LENGTH;
  if (isFar || skip(base, first.end, second.start, IN_WORD | SYMBOL) < second.start) return false;
  const { start, end } = withNeighbours(base, first.start, second.end);
  const between = base.slice(first.end, second.start);
  const heads = [base.slice(start, first.end), base.slice(start, first.start) + first.text.slice(-MAX_WORD_LENGTH)];
  const tails = [base.slice(second.start, end), second.text.slice(0, MAX_WORD_LENGTH) + base.slice(second.end, end)];
  const [oldHead, newHead] = heads.map((head) => head.slice(-MAX_WORD_LENGTH));
  const [oldTail, newTail] = tails.map((tail) => tail.slice(0, MAX_WORD_LENGTH));
  const wordsOf = (head: string, tail: string): string[] => (head + between + tail).match(WORD) ?? [];
  const written = new Set([...wordsOf(oldHead, oldTail), ...wordsOf(newHead, oldTail), ...wordsOf(oldHead, newTail)]);
  return wordsOf(newHead, newTail).some((word) => !written.has(word));
}

/** Without spaces nothing shows where a word ends, so edits that touch may make one that nobody wrote. */
export function touchWithoutSpaces(base: string, first: Edit, second: Edit): boolean {
  if (first.end !== second.start || moveOf(first) || moveOf(second)) return false;
  const before = first.text || base.slice(first.start, first.end);
  const after = second.text || base.slice(second.start, second.end);
  const kinds = [kindBefore(before, before.length, MARK), kindAt(after, 0)];
  return kinds.every((kind) => kind & (LETTER | MARK)) && kinds.some((kind) => kind & (DENSE | UNSPACED));
}

/** A range with the rest of the words that it cuts. */
export function withWholeWords(base: string, start: number, end: number): Range {
  const wordCutAt = (at: number): Range | undefined => {
    const around = withNeighbours(base, at, at);
    return [...base.slice(around.start, around.end).matchAll(WORD)]
      .map((match) => ({ start: around.start + match.index, end: around.start + match.index + match[0].length }))
      .find((word) => word.start < at && at < word.end);
  };
  return { start: wordCutAt(start)?.start ?? start, end: wordCutAt(end)?.end ?? end };
}
