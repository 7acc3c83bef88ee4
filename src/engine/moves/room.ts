import { type Box, box, byNew, byOld, endOf, startOf } from '../box.js';

/** One of some disjoint boxes with its neighbours on each side, which bound it even while they all grow. */
export interface Room<Owner extends Box> {
  owner: Owner;
  oldBefore: Box;
  oldAfter: Box;
  newBefore: Box;
  newAfter: Box;
}

/** In the order of `boxes`. */
export function roomsOf<Owner extends Box>(boxes: readonly Owner[], bounds: Box): Room<Owner>[] {
  const [first, last] = [startOf(bounds), endOf(bounds)];
  const rooms = boxes.map((owner) => ({ owner, oldBefore: first, oldAfter: last, newBefore: first, newAfter: last }));
  const inOld = rooms.toSorted((a, b) => byOld(a.owner, b.owner));
  const inNew = rooms.toSorted((a, b) => byNew(a.owner, b.owner));
  for (let rank = 1; rank < rooms.length; rank++) {
    inOld[rank].oldBefore = inOld[rank - 1].owner;
    inOld[rank - 1].oldAfter = inOld[rank].owner;
    inNew[rank].newBefore = inNew[rank - 1].owner;
    inNew[rank - 1].newAfter = inNew[rank].owner;
  }
  return rooms;
}

export const roomBefore = ({ owner, oldBefore, newBefore }: Room<Box>): Box =>
  box(oldBefore.oldEnd, owner.oldStart, newBefore.newEnd, owner.newStart);

export const roomAfter = ({ owner, oldAfter, newAfter }: Room<Box>): Box =>
  box(owner.oldEnd, oldAfter.oldStart, owner.newEnd, newAfter.newStart);
