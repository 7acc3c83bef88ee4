/** Arrays are cut from slabs of at least this many integers, because each buffer costs a call to the system's allocator. */
const SLAB_LENGTH = 4096;
const MIN_LENGTH = 64;

/** Working memory for the many small gaps of one comparison: allocating for each would cost more than solving it. */
export class Scratch {
  private readonly arrays = new Map<string, Int32Array>();
  private slab: ArrayBuffer | undefined;
  private used = SLAB_LENGTH;

  /** An array whose first `length` entries hold `value`. It is valid until `name` is asked for again. */
  filled(name: string, length: number, value: number): Int32Array {
    return this.sized(name, length).fill(value, 0, length);
  }

  /** The same, with whatever the last user left in it. */
  sized(name: string, length: number): Int32Array {
    let array = this.arrays.get(name);
    if (!array || array.length < length) {
      array = this.allocate(Math.max(length, array ? 2 * array.length : MIN_LENGTH));
      this.arrays.set(name, array);
    }
    return array;
  }

  /** An array of its own for the caller. */
  allocate(length: number): Int32Array {
    if (length > SLAB_LENGTH / 2) return new Int32Array(length);
    if (!this.slab || this.used + length > SLAB_LENGTH) {
      this.slab = new ArrayBuffer(4 * SLAB_LENGTH);
      this.used = 0;
    }
    this.used += length;
    return new Int32Array(this.slab, 4 * (this.used - length), length);
  }
}
