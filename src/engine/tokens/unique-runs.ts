import { longerSide, oldLength, type Region, region, shorterSide } from '../region.js';
import { HASH_MULTIPLIER } from './tokens.js';

/** The two sides as ids. A negative id matches nothing. */
export interface Sequences {
  readonly oldIds: Int32Array;
  readonly newIds: Int32Array;
}

/** Past this many tokens only a sample of the runs is counted, so that the table stays in the processor's cache. */
const MAX_COUNTED = 0x7fff;
/** A hash's lowest bits are poorly mixed, so the sample is taken by those above them. */
const SAMPLE_SHIFT = 5;

// An entry is three integers: a run's hash, and where it ends on each side.
const ENTRY_SIZE = 3;
const OLD = 1;
const NEW = 2;
const NOWHERE = 0;
const MANY = -1;

/** Entries are numbered from 1. */
const NO_ENTRY = 0;

/** The bits that it takes to write the whole part of a number. */
const bitsFor = (number: number): number => 32 - Math.clz32(number);

/** Heckel's symbol table. One serves many searches, since most are for a few tokens and would spend their time allocating. */
export class RunTable {
  /** A hash table of the entries' numbers. */
  private slots = new Uint16Array(0);
  /** In the order of the old side. */
  private entries = new Int32Array(0);
  private entryCount = 0;
  private bits = 0;
  private sampleMask = 0;

  /**
   * Finds the runs of `length` tokens that each side of `range` has exactly once. The result is in old
   * order, and runs that overlap in step are joined. It goes by hashes, so callers check the ids.
   */
  uniqueRuns({ oldIds, newIds }: Sequences, range: Region, length: number): Region[] {
    if (shorterSide(range) < length) return [];
    this.clearFor(range);
    this.count(oldIds, range.oldStart, range.oldEnd, length, OLD);
    this.count(newIds, range.newStart, range.newEnd, length, NEW);
    return this.joinedRuns(length);
  }

  private clearFor(range: Region): void {
    this.sampleMask = (1 << bitsFor(longerSide(range) / MAX_COUNTED)) - 1;
    // Four slots for each run keep searches short; the largest table has two.
    this.bits = Math.min(bitsFor(oldLength(range)) + 2, bitsFor(MAX_COUNTED) + 1);
    const slotCount = 1 << this.bits;
    if (this.slots.length < slotCount) {
      this.slots = new Uint16Array(slotCount);
      this.entries = new Int32Array(ENTRY_SIZE * slotCount);
    }
    this.slots.fill(NO_ENTRY, 0, slotCount);
    this.entryCount = 0;
  }

  /** Rolls a hash over the ids. The old side enters its runs in the table, and the new side only looks them up. */
  private count(ids: Int32Array, start: number, end: number, length: number, side: number): void {
    const { slots, entries, bits, sampleMask } = this;
    const lastProbe = (1 << bits) - 1;
    // A sample may be larger than expected, and a full table would be searched for ever.
    const mostEntries = side === OLD ? lastProbe - (lastProbe >> 2) : 0;
    let leavingFactor = 1;
    for (let step = 0; step < length; step++) leavingFactor = Math.imul(leavingFactor, HASH_MULTIPLIER);

    let hash = 0;
    let held = 0;
    for (let at = start; at < end; at++) {
      const id = ids[at];
      if (id < 0) {
        hash = 0;
        held = 0;
        continue;
      }
      held++;
      const leaving = held > length ? Math.imul(ids[at - length], leavingFactor) : 0;
      hash = Math.imul(hash + id - leaving, HASH_MULTIPLIER);
      if (held < length || (hash >>> SAMPLE_SHIFT) & sampleMask) continue;

      let probe = hash >>> (32 - bits);
      while (slots[probe] !== NO_ENTRY && entries[ENTRY_SIZE * slots[probe]] !== hash) probe = (probe + 1) & lastProbe;
      if (slots[probe] !== NO_ENTRY) {
        const field = ENTRY_SIZE * slots[probe] + side;
        entries[field] = entries[field] === NOWHERE ? at + 1 : MANY;
      } else if (this.entryCount < mostEntries) {
        slots[probe] = this.enter(hash, at + 1);
      }
    }
  }

  private enter(hash: number, oldEnd: number): number {
    this.entryCount++;
    const entry = ENTRY_SIZE * this.entryCount;
    this.entries[entry] = hash;
    this.entries[entry + OLD] = oldEnd;
    this.entries[entry + NEW] = NOWHERE;
    return this.entryCount;
  }

  private joinedRuns(length: number): Region[] {
    const { entries, entryCount } = this;
    const runs: Region[] = [];
    // The run that is being joined: its old range, and how far the new side is ahead.
    let start = 0;
    let end = 0;
    let lead = 0;
    for (let number = 1; number <= entryCount; number++) {
      const oldEnd = entries[ENTRY_SIZE * number + OLD];
      const newEnd = entries[ENTRY_SIZE * number + NEW];
      if (oldEnd === MANY || newEnd === MANY || newEnd === NOWHERE) continue;
      if (end === 0 || oldEnd - length > end || newEnd - oldEnd !== lead) {
        if (end > 0) runs.push(region(start, end, start + lead, end + lead));
        start = oldEnd - length;
        lead = newEnd - oldEnd;
      }
      end = oldEnd;
    }
    if (end > 0) runs.push(region(start, end, start + lead, end + lead));
    return runs;
  }
}
