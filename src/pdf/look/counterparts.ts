import { type Area, both, type Both, centreOf, grown, middleOf, otherThan, type Side, SIDES } from './rects.js';
import { NO_PARTNER, type Survey } from './survey.js';
import type { LookChange } from './types.js';

/** A change with more areas is not worth a picture of each. */
const MAX_AREAS = 3;
const MARGIN = 2;

/**
 * Two programs may build one figure of other shapes, so a change that was found by its shapes may not be seen. These
 * are the places whose pictures tell, or none if they cannot.
 */
export function placesToConfirm({ aspect, areas, restyle }: LookChange, surveys: Both<Survey>): Both<Area>[] {
  const traits = [...(restyle?.lost ?? []), ...(restyle?.gained ?? [])];
  const isByShapes =
    aspect === 'drawing' || (restyle && traits.every(({ name }) => name === 'background' || name === 'hidden'));
  if (!isByShapes || SIDES.some((side) => areas[side].length > MAX_AREAS)) return [];
  const places = SIDES.flatMap((side) => areas[side].map((area) => withCounterpart(area, side, surveys)));
  return places.every((place) => place !== undefined) ? places : [];
}

/** The other file's area is as far from the nearest letter that both have. */
function withCounterpart({ page, rect: given }: Area, side: Side, surveys: Both<Survey>): Both<Area> | undefined {
  const [own, other] = [surveys[side], surveys[otherThan(side)]];
  const rect = grown(given, MARGIN);
  let nearest: { offset: number; distance: number } | undefined;
  for (const offset of own.pages[page]!.offsets) {
    if (own.partners[offset] === NO_PARTNER || other.pageOf[own.partners[offset]] < 0) continue;
    const letter = own.areaOf(offset).rect;
    const distance = Math.hypot(centreOf(letter) - centreOf(rect), middleOf(letter) - middleOf(rect));
    if (!nearest || distance < nearest.distance) nearest = { offset, distance };
  }
  if (!nearest) return undefined;
  const [from, to] = [own.areaOf(nearest.offset), other.areaOf(own.partners[nearest.offset])];
  const [across, down] = [to.rect.left - from.rect.left, to.rect.top - from.rect.top];
  const moved = {
    left: rect.left + across,
    right: rect.right + across,
    top: rect.top + down,
    bottom: rect.bottom + down,
  };
  return both((each) => (each === side ? { page, rect } : { page: to.page, rect: moved }));
}
