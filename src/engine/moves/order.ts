import { type Box, byOld } from '../box.js';
import { heaviestChain } from '../align/heaviest-chain.js';
import type { Job } from '../job.js';
import { isBlank } from '../text/characters.js';
import { trimOverhangs } from './overhangs.js';

/** Parts the anchors into those that stay, which are the most text that is in order, and the strays. Both in old order. */
export function sortOut(job: Job, found: Box[]): { fixed: Box[]; strays: Box[] } {
  // Passing a blank line is no move, so blanks have no say in the order.
  const anchors = found.filter((anchor) => !isBlank(job.oldText, anchor.oldStart, anchor.oldEnd)).sort(byOld);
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
