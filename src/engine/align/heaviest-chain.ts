import { type Box, firstIndex, oldLength } from '../box.js';
import { NONE, PrefixBest } from './prefix-best.js';

/**
 * The longest increasing subsequence, weighted by length, in O(n log n): of `boxes`,
 * given in old order, the heaviest selection that is in new order too.
 */
export function heaviestChain(boxes: readonly Box[]): Box[] {
  const count = boxes.length;
  if (boxes.every((each, index) => index === 0 || boxes[index - 1].newStart < each.newStart)) return [...boxes];
  const newStarts = new Int32Array(boxes.map((each) => each.newStart)).sort();
  const totals = new Int32Array(count);
  const previous = new Int32Array(count);
  const best = new PrefixBest(new Int32Array(count + 1).fill(NONE), count, totals);
  boxes.forEach((each, index) => {
    const rank = firstIndex(count, (at) => newStarts[at] >= each.newStart);
    const before = (previous[index] = best.below(rank));
    totals[index] = oldLength(each) + (before === NONE ? 0 : totals[before]);
    best.enter(rank, index);
  });
  const chain: Box[] = [];
  for (let index = best.below(count); index !== NONE; index = previous[index]) chain.push(boxes[index]);
  return chain.reverse();
}
