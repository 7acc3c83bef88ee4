import type { Settings } from '../options.js';
import type { Orders } from '../orders.js';
import { type Region, region } from '../region.js';
import { firstIndex } from '../search.js';
import type { Texts } from '../types.js';
import type { Buffers } from './buffers.js';
import { type ScannedLevel, type Scanner, scannerFor } from './splitters.js';
import type { TokenPair, Tokens } from './tokens.js';

/** Ids that equal nothing on the other side, so that no run reaches across a hole. */
const OLD_HOLE = -1;
export const NEW_HOLE = -2;

/**
 * Splits the text between holes, which are stretches that are matched already. Each hole gets one token,
 * and there is a hole at each end. The tokens are valid until the next call of the same method.
 */
export class Tokenizer {
  constructor(
    private readonly texts: Texts,
    private readonly splitters: Settings['splitters'],
    private readonly buffers: Buffers,
  ) {
    buffers.words.old.length = 0;
    buffers.words.new.length = 0;
  }

  splitForLinking(level: ScannedLevel, holes: Orders): TokenPair {
    const scan = scannerFor(level, this.splitters[level]);
    return this.split(holes, scan, scan, level === 'word' ? this.buffers.words : this.buffers.tokens);
  }

  /** Words that linking has split already are copied, which is several times quicker than scanning them. */
  splitForAligning(holes: Orders): TokenPair {
    const { words, tokens } = this.buffers;
    const scan = scannerFor('word', this.splitters.word);
    return this.split(holes, reusing(words.old, scan), reusing(words.new, scan), tokens);
  }

  private split({ inOld, inNew }: Orders, scanOld: Scanner, scanNew: Scanner, tokens: TokenPair): TokenPair {
    const { oldText, newText } = this.texts;
    tokens.old.length = 0;
    tokens.new.length = 0;
    for (let index = 0; index < inOld.length; index++) {
      const { oldStart, oldEnd } = inOld[index];
      if (index > 0) scanOld(oldText, inOld[index - 1].oldEnd, oldStart, tokens.old);
      tokens.old.push(oldStart, oldEnd, OLD_HOLE);
    }
    for (let index = 0; index < inNew.length; index++) {
      const { newStart, newEnd } = inNew[index];
      if (index > 0) scanNew(newText, inNew[index - 1].newEnd, newStart, tokens.new);
      tokens.new.push(newStart, newEnd, NEW_HOLE);
    }
    return tokens;
  }
}

/** The tokens between the first hole and the last. */
export const innerTokens = (tokens: TokenPair): Region => region(1, tokens.old.length - 1, 1, tokens.new.length - 1);

function reusing(known: Tokens, scan: Scanner): Scanner {
  return (text, start, end, tokens) => {
    const { length, starts, ends, ids } = known;
    const isWithin = (index: number): boolean => index < length && ends[index] <= end;
    let doneUpTo = start;
    for (let index = firstIndex(length, (each) => starts[each] >= start); isWithin(index); index++) {
      const first = index;
      while (isWithin(index) && ids[index] >= 0) index++;
      if (index === first) continue;
      scan(text, doneUpTo, starts[first], tokens);
      tokens.pushAll(known, first, index);
      doneUpTo = ends[index - 1];
    }
    scan(text, doneUpTo, end, tokens);
  };
}
