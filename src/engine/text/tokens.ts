/** The id of a token that stands for a range matched at a coarser level. */
export const MATCHED = -1;

/** Linking a token flips the bits of its id, which makes it negative and can be undone. */
export const isTaken = (id: number): boolean => id < 0;

export const HASH_SEED = 0x811c9dc5 | 0;
export const mixHash = (hash: number, code: number): number => Math.imul(hash ^ code, 0x01000193);

/** Characters read from a long token. Paragraphs and lines are told apart long before their end. */
const HASH_SAMPLES = 12;

const EMPTY = new Int32Array(0);

/**
 * Tokens as offsets and integer ids. An id is a hash, so equal ids only suggest
 * equal text: `matchesOfRuns` compares the text before anything is called equal.
 */
export class Tokens {
  length = 0;
  starts: Int32Array = EMPTY;
  ends: Int32Array = EMPTY;
  ids: Int32Array = EMPTY;

  push(start: number, end: number, id: number): void {
    if (this.length === this.ids.length) this.grow();
    this.starts[this.length] = start;
    this.ends[this.length] = end;
    this.ids[this.length++] = id;
  }

  pushHashed(start: number, end: number, hash: number): void {
    this.push(start, end, (hash >>> 3) + 1);
  }

  /** Adds a token of any length at a fixed cost. */
  pushSampled(text: string, start: number, end: number): void {
    const stride = 1 + (((end - start) / HASH_SAMPLES) | 0);
    let hash = mixHash(HASH_SEED, end - start);
    for (let at = start; at < end; at += stride) hash = mixHash(hash, text.charCodeAt(at));
    this.pushHashed(start, end, hash);
  }

  /** The first token that ends after `offset`. */
  indexAt(offset: number): number {
    let low = 0;
    for (let high = this.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.ends[middle] > offset) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private grow(): void {
    const capacity = 2 * this.length + 256;
    const grown = (array: Int32Array): Int32Array => {
      const larger = new Int32Array(capacity);
      larger.set(array);
      return larger;
    };
    this.starts = grown(this.starts);
    this.ends = grown(this.ends);
    this.ids = grown(this.ids);
  }
}
