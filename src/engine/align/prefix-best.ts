export const NONE = -1;

/** A Fenwick tree of item numbers: finds, in O(log n), the best-scoring item entered below a position. */
export class PrefixBest {
  /** `tree` holds `size + 1` entries of NONE; `scores` is indexed by item. */
  constructor(
    private readonly tree: Int32Array,
    private readonly size: number,
    private readonly scores: Int32Array,
  ) {}

  enter(position: number, item: number): void {
    const { tree, scores, size } = this;
    for (let node = position + 1; node <= size; node += node & -node) {
      // Each later node covers this one, so it holds something at least as good.
      if (tree[node] !== NONE && scores[tree[node]] >= scores[item]) return;
      tree[node] = item;
    }
  }

  below(position: number): number {
    const { tree, scores } = this;
    let best = NONE;
    for (let node = position; node > 0; node -= node & -node) {
      const item = tree[node];
      if (item !== NONE && (best === NONE || scores[item] > scores[best])) best = item;
    }
    return best;
  }
}
