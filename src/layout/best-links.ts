/** An old line and a new line that share text. */
export interface Link {
  old: number;
  new: number;
  /** How much they share. */
  ink: number;
}

/** Of links that are in order on both sides, those with the highest total score that use no line twice. */
export function bestLinks(links: readonly Link[], scores: readonly number[]): Link[] {
  const count = links.length;
  const bestFrom = new Float64Array(count + 1);
  const nextFree = new Int32Array(count);
  let free = count;
  for (let index = count - 1; index >= 0; index--) {
    const link = links[index];
    while (links[free - 1].old > link.old && links[free - 1].new > link.new) free--;
    nextFree[index] = free;
    bestFrom[index] = Math.max(bestFrom[index + 1], scores[index] + bestFrom[free]);
  }

  const best: Link[] = [];
  for (let index = 0; index < count;) {
    const isTaken = scores[index] > 0 && scores[index] + bestFrom[nextFree[index]] >= bestFrom[index + 1];
    if (isTaken) best.push(links[index]);
    index = isTaken ? nextFree[index] : index + 1;
  }
  return best;
}
