// Where a place of one file is in the other, by the nearest letter that both have.
import type { Suspicion } from './diagram-changes.js';
import type { Pictures } from './pictures.js';
import {
  type Area,
  areNear,
  both,
  type Both,
  centreOf,
  grown,
  middleOf,
  otherThan,
  shifted,
  type Side,
  SIDES,
} from './rects.js';
import { NO_PARTNER, type Survey } from './survey.js';
import type { LookChange } from './types.js';

/** A change with more areas is not worth a picture of each. */
const MAX_AREAS = 3;
const MARGIN = 2;

/** Two programs may build one figure of other shapes, so a change that was found by its shapes may not be seen. */
export async function isSeen(change: LookChange, surveys: Both<Survey>, pictures: Pictures): Promise<boolean> {
  const { aspect, areas, restyle } = change;
  const traits = [...(restyle?.lost ?? []), ...(restyle?.gained ?? [])];
  const isOnly = (name: string): boolean => traits.length > 0 && traits.every((trait) => trait.name === name);
  const isByShapes = aspect === 'drawing' || isOnly('hidden') || isOnly('background');
  if (!isByShapes || SIDES.some((side) => areas[side].length > MAX_AREAS)) return true;
  for (const side of SIDES) {
    for (const area of areas[side]) {
      const place = withCounterpart(
        { ...area, rect: grown(area.rect, isOnly('background') ? 0 : MARGIN) },
        side,
        surveys,
      );
      if (!place) return true;
      const isSame = isOnly('background')
        ? await pictures.haveSameGround(place)
        : (await pictures.compare(place))?.places.length === 0;
      if (!isSame) return true;
    }
  }
  return false;
}

/** Those that are seen, and are no part of a change that is known. */
export async function confirmed(
  suspicions: readonly Suspicion[],
  known: readonly LookChange[],
  pictures: Pictures,
): Promise<LookChange[]> {
  const marked = both((side) => known.flatMap(({ areas }) => areas[side]));
  const changes: LookChange[] = [];
  for (const { areas, around } of suspicions) {
    const isMarked = (side: Side, { page, rect }: Area): boolean =>
      marked[side].some((area) => area.page === page && areNear(area.rect, rect));
    if (SIDES.some((side) => areas[side].some((area) => isMarked(side, area)))) continue;
    const seen = await pictures.compare(both((side) => ({ ...around[side], rect: grown(around[side].rect, MARGIN) })));
    if (seen?.places.length === 0) continue;
    changes.push({ aspect: 'drawing', areas });
    for (const side of SIDES) marked[side].push(...areas[side]);
  }
  return changes;
}

/** A drawing takes its turn among the changes by the text beside it. On a page of columns, its height would not tell. */
export function withPlaceInText(change: LookChange, surveys: Both<Survey>): LookChange {
  const side = change.areas.new.length > 0 ? 'new' : 'old';
  const offsets = change.aspect === 'drawing' ? nearestLetter(change.areas[side][0], side, surveys) : undefined;
  if (!offsets) return change;
  const other = otherThan(side);
  const gap = change.areas[other].length === 0 ? surveys[other].areaOf(offsets[other]) : undefined;
  return { ...change, gap, ranges: both((each) => ({ start: offsets[each], end: offsets[each] })) };
}

/** The offsets of the nearest that both files have. */
function nearestLetter({ page, rect }: Area, side: Side, surveys: Both<Survey>): Both<number> | undefined {
  const [own, other] = [surveys[side], surveys[otherThan(side)]];
  let nearest: { offset: number; distance: number } | undefined;
  for (const offset of own.pages[page]!.offsets) {
    if (own.partners[offset] === NO_PARTNER || other.pageOf[own.partners[offset]] < 0) continue;
    const letter = own.areaOf(offset).rect;
    const distance = Math.hypot(centreOf(letter) - centreOf(rect), middleOf(letter) - middleOf(rect));
    if (!nearest || distance < nearest.distance) nearest = { offset, distance };
  }
  return nearest && both((each) => (each === side ? nearest.offset : own.partners[nearest.offset]));
}

/** The other file's area is as far from that letter. */
function withCounterpart({ page, rect }: Area, side: Side, surveys: Both<Survey>): Both<Area> | undefined {
  const offsets = nearestLetter({ page, rect }, side, surveys);
  if (!offsets) return undefined;
  const [from, to] = [side, otherThan(side)].map((each) => surveys[each].areaOf(offsets[each]));
  const moved = shifted(rect, to.rect.left - from.rect.left, to.rect.top - from.rect.top);
  return both((each) => (each === side ? { page, rect } : { page: to.page, rect: moved }));
}
