import { type Block, type Passage } from '../blocks.js';
import { type Orders, ordersOf, overlapping } from '../orders.js';
import { changesAround, flatMap, type Region, region, shrunk } from '../region.js';
import type { Texts } from '../types.js';

export const passageOf = ({ extent, changes }: Block): Passage => ({ extent, matches: changesAround(changes, extent) });

/** The matches of some blocks, to be looked up from either text. */
export function matchesIn(blocks: readonly Block[]): Orders {
  return ordersOf(flatMap(blocks, (block) => passageOf(block).matches));
}

/** The parts of `matches` that lie in a `range`, for each of its sides. */
export function partsWithin(matches: Orders, range: Region): Orders {
  const { inOld, inNew } = overlapping(matches, range);
  const clipped = (match: Region, head: number, tail: number): Region =>
    shrunk(match, Math.max(0, head), Math.max(0, tail));
  return {
    inOld: inOld.map((match) => clipped(match, range.oldStart - match.oldStart, match.oldEnd - range.oldEnd)),
    inNew: inNew.map((match) => clipped(match, range.newStart - match.newStart, match.newEnd - range.newEnd)),
  };
}

/** The parts of a match that lie in none of the `ranges`, in either text. */
export function partsOutside(match: Region, ranges: Orders): Region[] {
  const { inOld, inNew } = overlapping(ranges, match);
  const lead = match.newStart - match.oldStart;
  const cuts = [
    ...inOld.map(({ oldStart, oldEnd }) => [oldStart, oldEnd]),
    ...inNew.map(({ newStart, newEnd }) => [newStart - lead, newEnd - lead]),
    [match.oldEnd, match.oldEnd],
  ];
  const parts: Region[] = [];
  let at = match.oldStart;
  for (const [start, end] of cuts.sort(([a], [b]) => a - b)) {
    if (start > at) parts.push(region(at, start, at + lead, start + lead));
    at = Math.max(at, end);
  }
  return parts;
}

/** The text of the records that have been paired. No part of one is paired again, with another record's. */
export class Taken {
  private readonly inOld: Uint8Array;
  private readonly inNew: Uint8Array;

  constructor({ oldText, newText }: Texts) {
    this.inOld = new Uint8Array(oldText.length);
    this.inNew = new Uint8Array(newText.length);
  }

  overlaps({ oldStart, oldEnd, newStart, newEnd }: Region): boolean {
    return this.inOld.subarray(oldStart, oldEnd).includes(1) || this.inNew.subarray(newStart, newEnd).includes(1);
  }

  add({ oldStart, oldEnd, newStart, newEnd }: Region): void {
    this.inOld.fill(1, oldStart, oldEnd);
    this.inNew.fill(1, newStart, newEnd);
  }
}
