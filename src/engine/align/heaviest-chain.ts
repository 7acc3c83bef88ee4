import { type Box, byNew, oldLength } from '../box.js';
import { search, sorted } from '../orders.js';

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
export function heaviestChain(boxes: Box[]): Box[] {
  const inNew = sorted(boxes, byNew);
  if (inNew === boxes) return boxes;
  // A Fenwick tree over the places in new order.
  const tree = new Array<Link | undefined>(boxes.length + 1);
  const weightOf = (link?: Link): number => link?.weight ?? 0;
  const heaviestBelow = (rank: number): Link | undefined => {
    let best: Link | undefined;
    for (let node = rank; node > 0; node -= node & -node) if (weightOf(tree[node]) > weightOf(best)) best = tree[node];
    return best;
  };
  for (const last of boxes) {
    const rank = search(inNew, (each) => each.newStart >= last.newStart);
    const previous = heaviestBelow(rank);
    const link = { last, weight: weightOf(previous) + oldLength(last), previous };
    for (let node = rank + 1; node <= boxes.length && weightOf(tree[node]) < link.weight; node += node & -node)
      tree[node] = link;
  }
  const chain: Box[] = [];
  for (let link = heaviestBelow(boxes.length); link; link = link.previous) chain.push(link.last);
  return chain.reverse();
}
