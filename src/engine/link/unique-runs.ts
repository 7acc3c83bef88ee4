import { type Box, box, longerSide, newLength, oldLength, shorterSide, widen } from '../box.js';
import type { Scratch } from '../scratch.js';
import { isTaken } from '../text/tokens.js';

/** The two sides as token ids, with memory to work in. */
export interface Sequences {
  oldIds: Int32Array;
  newIds: Int32Array;
  scratch: Scratch;
}

/** Past this many tokens only a sample of the runs is counted, so that the table stays in the processor's cache. */
const MAX_COUNTED = 1 << 16;
const ROLL = 0x2c1b3c6d;
const SPREAD = 0x9e3779b1 | 0;

// A slot of the table is three integers: a run's hash, and where each side has it, counted from 1.
const OLD = 1;
const NEW = 2;
const NOWHERE = 0;
const MANY = -1;

/**
 * Heckel's symbol table: finds the runs of `length` tokens that each side of `range` has exactly once.
 * The result is in old order, and runs that overlap in step are joined.
 */
export function uniqueRuns({ oldIds, newIds, scratch }: Sequences, range: Box, length: number): Box[] {
  if (shorterSide(range) < length) return [];
  const sampleMask = (1 << bitsFor(longerSide(range) / MAX_COUNTED)) - 1;
  const bits = bitsFor(Math.min(oldLength(range), MAX_COUNTED)) + 1;
  const table = scratch.filled('symbols', 3 << bits, NOWHERE);
  const slots = scratch.sized('symbol order', 3 << (bits - 1));
  const count = countRuns(oldIds, range.oldStart, oldLength(range), length, sampleMask, table, bits, slots);
  countRuns(newIds, range.newStart, newLength(range), length, sampleMask, table, bits);

  const runs: Box[] = [];
  let last: Box | undefined;
  for (let index = 0; index < count; index++) {
    const oldAt = table[slots[index] + OLD] - 1;
    const newAt = table[slots[index] + NEW] - 1;
    if (oldAt < 0 || newAt < 0) continue;
    if (last && oldAt <= last.oldEnd && oldAt - last.oldStart === newAt - last.newStart) {
      widen(last, 0, oldAt + length - last.oldEnd);
    } else {
      runs.push((last = box(oldAt, oldAt + length, newAt, newAt + length)));
    }
  }
  return runs;
}

/** The bits that it takes to number `count` things. */
export const bitsFor = (count: number): number => 32 - Math.clz32(Math.ceil(count) - 1);

/** The old side, which brings `slots`, enters its runs and lists them there. The new side only looks them up. */
function countRuns(
  ids: Int32Array,
  start: number,
  size: number,
  length: number,
  sampleMask: number,
  table: Int32Array,
  bits: number,
  slots?: Int32Array,
): number {
  const side = slots ? OLD : NEW;
  const slotMask = (1 << bits) - 1;
  const capacity = (3 << (bits - 1)) >> 1;
  let leaving = 1;
  for (let i = 0; i < length; i++) leaving = Math.imul(leaving, ROLL);
  let count = 0;
  let hash = 0;
  let held = 0;
  for (let at = start; at < start + size; at++) {
    if (isTaken(ids[at])) {
      hash = held = 0;
      continue;
    }
    hash = (Math.imul(hash, ROLL) + ids[at]) | 0;
    if (++held > length) hash = (hash - Math.imul(ids[at - length], leaving)) | 0;
    const spread = Math.imul(hash ^ (hash >>> 15), SPREAD);
    if (held < length || (spread & sampleMask) !== 0) continue;
    let probe = spread >>> (32 - bits);
    while (table[3 * probe + OLD] !== NOWHERE && table[3 * probe] !== hash) probe = (probe + 1) & slotMask;
    const slot = 3 * probe;
    if (table[slot + OLD] === NOWHERE) {
      if (!slots || count === capacity) continue;
      table[slot] = hash;
      slots[count++] = slot;
    }
    table[slot + side] = table[slot + side] === NOWHERE ? at - length + 2 : MANY;
  }
  return count;
}
