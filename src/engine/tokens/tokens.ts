export const HASH_MULTIPLIER = 0x2c1b3c6d;
export const mixHash = (hash: number, code: number): number => Math.imul(hash ^ code, HASH_MULTIPLIER);

/** Never negative, and small enough for the runtime to keep as an integer. */
export const idOf = (hash: number): number => hash >>> 2;

/** Characters read from a long token. Paragraphs and lines are told apart long before their end. */
const HASH_SAMPLES = 8;

/** Short rows may differ in one character alone. */
const MAX_UNSAMPLED = 32;

const MIN_CAPACITY = 256;

/** An id for a range of any length, at a fixed cost. */
export function sampledId(text: string, start: number, end: number): number {
  const stride = end - start <= MAX_UNSAMPLED ? 1 : 1 + Math.floor((end - start) / HASH_SAMPLES);
  let hash = mixHash(0, end - start);
  for (let at = start; at < end; at += stride) hash = mixHash(hash, text.charCodeAt(at));
  return idOf(hash);
}

/**
 * Tokens as offsets and integer ids. An id is a hash, so equal ids only suggest equal text: `matchesOfRuns`
 * compares the text before anything is called equal. A token that is not to be matched has a negative id.
 */
export class Tokens {
  length = 0;
  starts: Int32Array = new Int32Array(MIN_CAPACITY);
  ends: Int32Array = new Int32Array(MIN_CAPACITY);
  ids: Int32Array = new Int32Array(MIN_CAPACITY);

  push(start: number, end: number, id: number): void {
    const index = this.length;
    if (index === this.ids.length) this.doubleCapacity();
    this.starts[index] = start;
    this.ends[index] = end;
    this.ids[index] = id;
    this.length = index + 1;
  }

  /** Adds those of other tokens from index `from` up to `to`. */
  pushAll(other: Tokens, from: number, to: number): void {
    const shift = this.length - from;
    this.length += to - from;
    while (this.length > this.ids.length) this.doubleCapacity();
    const { starts, ends, ids } = this;
    for (let index = from; index < to; index++) {
      starts[index + shift] = other.starts[index];
      ends[index + shift] = other.ends[index];
      ids[index + shift] = other.ids[index];
    }
  }

  private doubleCapacity(): void {
    this.starts = doubled(this.starts);
    this.ends = doubled(this.ends);
    this.ids = doubled(this.ids);
  }
}

export interface TokenPair {
  readonly old: Tokens;
  readonly new: Tokens;
}

function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
}
