/** Working memory for the many small gaps of a comparison: allocating for each would cost more than solving it. */
export class Scratch {
  private readonly arrays = new Map<string, Int32Array>();

  /** An array whose first `length` entries hold `value`. It is valid until `name` is asked for again. */
  filled(name: string, length: number, value: number): Int32Array {
    return this.sized(name, length).fill(value, 0, length);
  }

  /** The same, with whatever the last user left in it. */
  sized(name: string, length: number): Int32Array {
    let array = this.arrays.get(name);
    if (!array || array.length < length) this.arrays.set(name, (array = new Int32Array(2 * length)));
    return array;
  }
}
