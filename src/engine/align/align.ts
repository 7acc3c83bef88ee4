import { type Block, extentsOf, groupMatches, type Passage } from '../blocks.js';
import type { Context } from '../context.js';
import { ordersOf, overlapping, overlapsAny } from '../orders.js';
import { changesAround, endOf, gapsAround, map, type Region, startOf } from '../region.js';
import { alignGap } from './gap.js';

/** Matches the words between the anchors that stay. Returns the blocks of both texts, the moved ones too. */
export function align(context: Context, staying: readonly Region[], moves: readonly Passage[]): Block[] {
  const holes = ordersOf(extentsOf(moves));
  // The texts' ends always stay, so whatever lies between an end and a move has a block beside it.
  const matches = [startOf(context.whole)];
  gapsAround(staying, context.whole).forEach((gap, index) => {
    for (const match of alignGap(context, gap, overlapping(holes, gap))) matches.push(match);
    matches.push(index < staying.length ? staying[index] : endOf(context.whole));
  });
  const inPlace = groupMatches(matches, (gap) => overlapsAny(holes, gap));
  return [...map(inPlace, (passage) => blockOf(passage, false)), ...map(moves, (move) => blockOf(move, true))];
}

function blockOf({ extent, matches }: Passage, isMoved: boolean): Block {
  return { extent, changes: changesAround(matches, extent), isMoved };
}
