export const HASH_MULTIPLIER = 0x2c1b3c6d;
export const mixHash = (hash: number, code: number): number => Math.imul(hash ^ code, HASH_MULTIPLIER);

/** Never negative, and small enough for the runtime to keep as an integer. */
export const idOf = (hash: number): number => hash >>> 2;

/** Characters read from a long token. Paragraphs and lines are told apart long before their end. */
const HASH_SAMPLES = 16;

/**
 * Tokens as offsets and integer ids. An id is a hash, so equal ids only suggest equal text: `matchesOfRuns`
 * compares the text before anything is called equal. A token that is not to be matched has a negative id.
 */
export class Tokens {
  length = 0;
  starts: Int32Array = new Int32Array();
  ends = this.starts;
  ids = this.starts;

  /** Adds a token of any length at a fixed cost. */
  add(text: string, start: number, end: number): void {
    const stride = 1 + (((end - start) / HASH_SAMPLES) | 0);
    let hash = mixHash(0, end - start);
    for (let at = start; at < end; at += stride) hash = mixHash(hash, text.charCodeAt(at));
    this.push(start, end, idOf(hash));
  }

  push(start: number, end: number, id: number): void {
    if (this.length === this.ids.length) {
      this.starts = grown(this.starts);
      this.ends = grown(this.ends);
      this.ids = grown(this.ids);
    }
    this.starts[this.length] = start;
    this.ends[this.length] = end;
    this.ids[this.length++] = id;
  }
}

function grown(array: Int32Array): Int32Array {
  const larger = new Int32Array(2 * array.length + 256);
  larger.set(array);
  return larger;
}
