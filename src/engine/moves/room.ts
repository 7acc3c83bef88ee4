import { type Box, box, byNew, byOld } from '../box.js';

/** Tells how far each of some disjoint boxes can grow before it meets another, while they are growing. */
export class Room {
  private readonly oldOrder: Box[];
  private readonly newOrder: Box[];
  private readonly oldRanks: Map<Box, number>;
  private readonly newRanks: Map<Box, number>;

  constructor(
    boxes: readonly Box[],
    private readonly bounds: Box,
  ) {
    const ranksOf = (order: Box[]): Map<Box, number> => new Map(order.map((each, rank) => [each, rank]));
    this.oldRanks = ranksOf((this.oldOrder = boxes.toSorted(byOld)));
    this.newRanks = ranksOf((this.newOrder = boxes.toSorted(byNew)));
  }

  before(each: Box): Box {
    const [inOld, inNew] = this.neighbours(each, -1);
    return box(inOld?.oldEnd ?? this.bounds.oldStart, each.oldStart, inNew?.newEnd ?? this.bounds.newStart, each.newStart);
  }

  after(each: Box): Box {
    const [inOld, inNew] = this.neighbours(each, 1);
    return box(each.oldEnd, inOld?.oldStart ?? this.bounds.oldEnd, each.newEnd, inNew?.newStart ?? this.bounds.newEnd);
  }

  private neighbours(each: Box, step: number): (Box | undefined)[] {
    return [this.oldOrder[this.oldRanks.get(each)! + step], this.newOrder[this.newRanks.get(each)! + step]];
  }
}
