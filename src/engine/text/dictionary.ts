import { DENSE, kindAt, kindBefore, MARK, UNSPACED } from './characters.js';
import { isInHanNumber } from './numbers.js';

/** How far a word reaches to each side of a place. */
export interface Reach {
  readonly back: number;
  readonly ahead: number;
}

export const NO_WORD: Reach = { back: 0, ahead: 0 };

/** Characters read on each side of a place: a few words. */
const CONTEXT = 16;

/** Look-ups are slow. Past this many in one diff, changes stay at the edges of characters. */
const MAX_LOOKUPS = 3000;

/** A cache: making a segmenter takes longer than most diffs. */
let segmenter: Intl.Segmenter | undefined;

/** Finds the words of scripts that have no spaces, such as Chinese and Thai. */
export class Dictionary {
  private lookupsLeft: number;

  constructor(isEnabled: boolean) {
    this.lookupsLeft = isEnabled ? MAX_LOOKUPS : 0;
  }

  /** The word that `at` cuts. It has no reach if there is none. */
  wordAround(text: string, at: number): Reach {
    const mayCut = kindAt(text, at) & (DENSE | UNSPACED | MARK) && kindBefore(text, at, MARK) & (DENSE | UNSPACED);
    if (!mayCut || this.lookupsLeft === 0) return NO_WORD;
    // The dictionary takes an amount's last numeral and its unit for one word.
    if (isInHanNumber(text, at - 1) && !isInHanNumber(text, at)) return NO_WORD;
    this.lookupsLeft--;
    const from = Math.max(0, at - CONTEXT);
    segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
    const word = segmenter.segment(text.slice(from, at + CONTEXT)).containing(at - from)!;
    const back = at - from - word.index;
    return back > 0 ? { back, ahead: word.segment.length - back } : NO_WORD;
  }
}
