import { type Box, byOld, gapsAround, longerSide, oldLength } from '../box.js';
import { heaviestChain } from '../align/heaviest-chain.js';
import type { Job } from '../job.js';
import { isBlank } from '../text/characters.js';
import { trimOverhangs } from './overhangs.js';

/** A shorter anchor that stands alone may be there by chance; if it is not, aligning its gap finds it again. */
const SURE_ANCHOR_LENGTH = 40;

/** Parts the anchors into those that stay, which are the most text that is in order, and the strays. Both in old order. */
export function sortOut(job: Job, window: Box, found: Box[]): { fixed: Box[]; strays: Box[] } {
  // Passing a blank line is no move, so blanks have no say in the order.
  let anchors = found.filter((anchor) => !isBlank(job.oldText, anchor.oldStart, anchor.oldEnd)).sort(byOld);
  let fixed = heaviestChain(anchors);
  if (fixed.length === anchors.length) return { fixed: fixed.filter(isSupportedIn(fixed, window)), strays: [] };

  const onChain = new Set(fixed);
  const supported = new Set(fixed.filter(isSupportedIn(fixed, window)));
  anchors = anchors.filter((anchor) => supported.has(anchor) || !onChain.has(anchor));
  for (const anchor of anchors) trimOverhangs(job, anchor);
  fixed = heaviestChain(anchors);
  const stays = new Set(fixed);
  return { fixed, strays: anchors.filter((anchor) => !stays.has(anchor)) };
}

function isSupportedIn(chain: Box[], window: Box): (anchor: Box, index: number) => boolean {
  const gaps = gapsAround(chain, window);
  return (anchor, index) => {
    const length = oldLength(anchor);
    return length >= SURE_ANCHOR_LENGTH || longerSide(gaps[index]) < length || longerSide(gaps[index + 1]) < length;
  };
}
