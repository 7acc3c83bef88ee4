import type { Reading } from './fragments.js';

/** Where a change lies, from 0 at the start of all that is compared to 1 at its end. */
export interface Place {
  /** That of a `Change`, or any other for which the element has a colour. */
  kind: string;
  start: number;
  end: number;
}

/** The places of some of a diff's changes, given by index, in the one text that has both what came and what went. */
export function placesOf({ fragments, changes, moveChanges }: Reading, indexes: readonly number[]): Place[] {
  const starts = new Float64Array(changes.length).fill(-1);
  const ends = new Float64Array(changes.length);
  let length = 0;
  const extend = (change: number, end: number): void => {
    if (starts[change] < 0) starts[change] = length;
    ends[change] = end;
  };
  for (const { kind, oldStart, oldEnd, newStart, newEnd, change, move } of fragments) {
    if (kind === 'mark') continue;
    const end = length + (kind === 'delete' ? oldEnd - oldStart : newEnd - newStart);
    if (change !== undefined) extend(change, end);
    if (move !== undefined) extend(moveChanges[move], end);
    length = end;
  }
  return indexes.map((index) => ({
    kind: changes[index].kind,
    start: starts[index] / length,
    end: ends[index] / length,
  }));
}

/** The index of the place nearest to a point. Of two that hold it, the shorter: an edit rather than its moved block. */
export function nearestPlace(places: readonly Place[], point: number): number {
  const distanceTo = ({ start, end }: Place): number => Math.max(0, start - point, point - end);
  let nearest = 0;
  places.forEach((place, index) => {
    const best = places[nearest];
    const excess = distanceTo(place) - distanceTo(best) || place.end - place.start - (best.end - best.start);
    if (excess < 0) nearest = index;
  });
  return nearest;
}
