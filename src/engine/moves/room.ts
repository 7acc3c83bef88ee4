import { type Box, box, byNew, byOld } from '../box.js';

/** One of some disjoint boxes with its neighbours on each side, which bound it even while they all grow. */
export interface Room<Owner extends Box> {
  owner: Owner;
  oldBefore?: Room<Owner>;
  oldAfter?: Room<Owner>;
  newBefore?: Room<Owner>;
  newAfter?: Room<Owner>;
}

/** In the order of `boxes`. There is no room before the first of a side, or after the last. */
export function roomsOf<Owner extends Box>(boxes: readonly Owner[]): Room<Owner>[] {
  const rooms = boxes.map((owner): Room<Owner> => ({ owner }));
  rooms
    .toSorted((a, b) => byOld(a.owner, b.owner))
    .forEach((room, rank, sorted) => {
      room.oldBefore = sorted[rank - 1];
      room.oldAfter = sorted[rank + 1];
    });
  rooms
    .toSorted((a, b) => byNew(a.owner, b.owner))
    .forEach((room, rank, sorted) => {
      room.newBefore = sorted[rank - 1];
      room.newAfter = sorted[rank + 1];
    });
  return rooms;
}

export const roomBefore = ({ owner: { oldStart, newStart }, oldBefore, newBefore }: Room<Box>): Box =>
  box(oldBefore?.owner.oldEnd ?? oldStart, oldStart, newBefore?.owner.newEnd ?? newStart, newStart);

export const roomAfter = ({ owner: { oldEnd, newEnd }, oldAfter, newAfter }: Room<Box>): Box =>
  box(oldEnd, oldAfter?.owner.oldStart ?? oldEnd, newEnd, newAfter?.owner.newStart ?? newEnd);
