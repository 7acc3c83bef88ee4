import { type Box, box, byNew, byOld, firstIndex } from '../box.js';

/** Tells how far each of some disjoint boxes can grow before it meets another, while they are growing. */
export class Room {
  private readonly oldOrder: Box[];
  private readonly newOrder: Box[];

  constructor(
    boxes: readonly Box[],
    private readonly bounds: Box,
  ) {
    this.oldOrder = boxes.toSorted(byOld);
    this.newOrder = boxes.toSorted(byNew);
  }

  before(each: Box): Box {
    const { bounds, oldOrder, newOrder } = this;
    const oldStart = oldOrder[oldRank(oldOrder, each) - 1]?.oldEnd ?? bounds.oldStart;
    return box(
      oldStart,
      each.oldStart,
      newOrder[newRank(newOrder, each) - 1]?.newEnd ?? bounds.newStart,
      each.newStart,
    );
  }

  after(each: Box): Box {
    const { bounds, oldOrder, newOrder } = this;
    const oldEnd = oldOrder[oldRank(oldOrder, each) + 1]?.oldStart ?? bounds.oldEnd;
    return box(each.oldEnd, oldEnd, each.newEnd, newOrder[newRank(newOrder, each) + 1]?.newStart ?? bounds.newEnd);
  }
}

// Empty boxes may share a start, so the search ends with a step or two by identity.
const oldRank = (order: Box[], each: Box): number =>
  order.indexOf(
    each,
    firstIndex(order.length, (at) => order[at].oldStart >= each.oldStart),
  );
const newRank = (order: Box[], each: Box): number =>
  order.indexOf(
    each,
    firstIndex(order.length, (at) => order[at].newStart >= each.newStart),
  );
