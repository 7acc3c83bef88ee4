import type { Match } from '../../layout/review/passages.js';
import type { Steps } from '../../layout/steps.js';
import { both, type Both } from './rects.js';
import { NO_PARTNER } from './survey.js';

/** For each letter of either text, the offset of the same letter in the other. Blanks, which may be ignored, have none. */
export function* partnersOf(texts: Both<string>, matches: readonly Match[]): Steps<Both<Int32Array>> {
  const partners = both((side) => new Int32Array(texts[side].length).fill(NO_PARTNER));
  for (const { oldStart, oldEnd, newStart, newEnd } of matches) {
    yield;
    let [old, now] = [oldStart, newStart];
    while (old < oldEnd && now < newEnd) {
      if (texts.old[old] === ' ') old++;
      else if (texts.new[now] === ' ') now++;
      else {
        partners.old[old] = now;
        partners.new[now] = old;
        old++;
        now++;
      }
    }
  }
  return partners;
}
