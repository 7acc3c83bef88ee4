import { type Region, region } from '../region.js';
import { nearestUnitEdge } from '../text/edges.js';
import type { Texts } from '../types.js';

/** Further than this, the end of a sentence is not looked for. */
const MAX_DISTANCE = 250;

/** A range with the rest of the sentences or lines at its ends, as far as those are `free` and within `reach`. */
export function sentencesAround({ oldText, newText }: Texts, range: Region, free: Region, reach: number): Region {
  const most = Math.min(reach, MAX_DISTANCE);
  const before = (text: string, from: number, limit: number): number =>
    nearestUnitEdge(text, from, Math.max(limit, from - most));
  const after = (text: string, from: number, limit: number): number =>
    nearestUnitEdge(text, from, Math.min(limit, from + most));
  return region(
    before(oldText, range.oldStart, free.oldStart),
    after(oldText, range.oldEnd, free.oldEnd),
    before(newText, range.newStart, free.newStart),
    after(newText, range.newEnd, free.newEnd),
  );
}
