import { type Box, firstIndex, oldLength } from '../box.js';

/** A box with the heaviest chain that leads up to it. */
interface Link {
  last: Box;
  weight: number;
  previous?: Link;
}

/**
 * The longest increasing subsequence, weighted by length, in O(n log n): of `boxes`,
 * given in old order, the heaviest selection that is in new order too.
 */
export function heaviestChain(boxes: readonly Box[]): Box[] {
  if (boxes.every((each, index) => index === 0 || boxes[index - 1].newStart < each.newStart)) return [...boxes];
  const newStarts = new Int32Array(boxes.map((each) => each.newStart)).sort();
  // A Fenwick tree over the places in new order.
  const tree = new Array<Link | undefined>(boxes.length + 1);
  const weightOf = (link?: Link): number => link?.weight ?? 0;
  const heaviestBelow = (rank: number): Link | undefined => {
    let best: Link | undefined;
    for (let node = rank; node > 0; node -= node & -node) if (weightOf(tree[node]) > weightOf(best)) best = tree[node];
    return best;
  };
  for (const last of boxes) {
    const rank = firstIndex(boxes.length, (index) => newStarts[index] >= last.newStart);
    const previous = heaviestBelow(rank);
    const link = { last, weight: weightOf(previous) + oldLength(last), previous };
    for (let node = rank + 1; node <= boxes.length && weightOf(tree[node]) < link.weight; node += node & -node)
      tree[node] = link;
  }
  const chain: Box[] = [];
  for (let link = heaviestBelow(boxes.length); link; link = link.previous) chain.push(link.last);
  return chain.reverse();
}
