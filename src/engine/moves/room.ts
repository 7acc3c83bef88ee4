import { type Block, type Box, box } from '../box.js';
import { ordersOf } from '../orders.js';

export function linkNeighbours(blocks: Block[]): void {
  const [inOld, inNew] = ordersOf(blocks);
  blocks.forEach((_, rank) => {
    inOld[rank].oldBefore = inOld[rank - 1];
    inOld[rank].oldAfter = inOld[rank + 1];
    inNew[rank].newBefore = inNew[rank - 1];
    inNew[rank].newAfter = inNew[rank + 1];
  });
}

// The text between a block and its neighbours. There is none before the first of a side, or after the last.

export const roomBefore = ({ oldStart, newStart, oldBefore, newBefore }: Block): Box =>
  box(oldBefore?.oldEnd ?? oldStart, oldStart, newBefore?.newEnd ?? newStart, newStart);

export const roomAfter = ({ oldEnd, newEnd, oldAfter, newAfter }: Block): Box =>
  box(oldEnd, oldAfter?.oldStart ?? oldEnd, newEnd, newAfter?.newStart ?? newEnd);
