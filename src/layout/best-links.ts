/** An old line and a new line that share text. */
export interface Link {
  old: number;
  new: number;
  /** How much they share. */
  ink: number;
}

/** Of links that are in order on both sides, those with the highest total score that use no line twice. */
export function bestLinks(links: readonly Link[], scores: readonly number[]): Link[] {
  // For each link: the best total from it onwards, and the first later link that shares no line with it.
  const bestFrom = new Float64Array(links.length + 1);
  const nextApart = new Int32Array(links.length);
  const totalWith = (index: number): number => scores[index] + bestFrom[nextApart[index]];
  let apart = links.length;
  for (let index = links.length - 1; index >= 0; index--) {
    while (isAfter(links[apart - 1], links[index])) apart--;
    nextApart[index] = apart;
    bestFrom[index] = Math.max(totalWith(index), bestFrom[index + 1]);
  }

  const best: Link[] = [];
  let index = 0;
  while (index < links.length) {
    const isTaken = scores[index] > 0 && totalWith(index) >= bestFrom[index + 1];
    if (isTaken) best.push(links[index]);
    index = isTaken ? nextApart[index] : index + 1;
  }
  return best;
}

const isAfter = (link: Link, other: Link): boolean => link.old > other.old && link.new > other.new;
