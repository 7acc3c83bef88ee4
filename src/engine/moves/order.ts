import { type Box, byOld } from '../box.js';
import { heaviestChain } from '../align/heaviest-chain.js';
import type { Job } from '../job.js';
import { countWords, isBlank } from '../text/characters.js';
import { trimOverhangs } from './overhangs.js';

const MAX_PUNCTUATION = 9;

/** Parts the anchors into those that stay, which are the most text that is in order, and the strays. Both in old order. */
export function sortOut(job: Job, found: Box[]): { fixed: Box[]; strays: Box[] } {
  // Passing a blank line or a full stop is no move, so those have no say in the order.
  const hasSay = ({ oldStart, oldEnd }: Box): boolean =>
    oldEnd - oldStart > MAX_PUNCTUATION
      ? !isBlank(job.oldText, oldStart, oldEnd)
      : countWords(job.oldText, oldStart, oldEnd, 1) > 0;
  const anchors = found.filter(hasSay).sort(byOld);
  const fixed = heaviestChain(anchors);
  const strays: Box[] = [];
  let staying = 0;
  if (fixed.length < anchors.length) {
    for (const anchor of anchors) {
      trimOverhangs(job, anchor);
      if (anchor === fixed[staying]) staying++;
      else strays.push(anchor);
    }
  }
  return { fixed, strays };
}
