import { type Figure, haveSameColors, haveSameOutline, haveSameSize, type Neighbour } from './figures.js';
import { counterpartOf, counterpartPage, type Links, longestRise, positionOf, withinFloat } from './links.js';
import { areNear, both, type Both, centreOf, grown, heightOf, otherThan, shareRow, type Side, SIDES } from './rects.js';
import { NO_PARTNER, type Survey } from './survey.js';
import type { LookChange } from './types.js';

/** How many others a figure's picture is set beside before it counts as changed. */
const MAX_TRIES = 4;
/** In characters and in points: how much nearer or further its neighbour may be. */
const MAX_DRIFT = { offset: 3, distance: 14 };
/** In pages: a figure that is gone and one that has come are one change within this. */
const MAX_REPLACED_DISTANCE = 0.15;
/** In points, from a figure up to the head of its column. */
const MAX_HEAD_DISTANCE = 30;
const MAX_BULLET_SIZE = 14;

export interface FigureSetting {
  readonly surveys: Both<Survey>;
  readonly links: Links;
  /** Those that are to be compared, by page. */
  readonly figures: Both<readonly (readonly Figure[])[]>;
  lookAlike(pair: Both<Figure>): Promise<boolean>;
  rest(): Promise<void>;
}

/** Figures that have come, gone or changed, or that stand by other words. */
export async function figureChanges(setting: FigureSetting): Promise<LookChange[]> {
  const { surveys, figures } = setting;
  const unpaired = both((side) => new Set(figures[side].flat()));
  const floats: Both<Figure>[] = [];
  for (const figure of [...unpaired.new]) {
    await setting.rest();
    const candidates = candidatesFor(figure, setting).filter((old) => unpaired.old.has(old));
    const old = await firstAlike(figure, 'new', candidates, setting);
    if (!old) continue;
    unpaired.old.delete(old);
    unpaired.new.delete(figure);
    if (figure.neighbours.length === 0 && !surveys.new.recurs(figure, 'figures')) floats.push({ old, new: figure });
  }
  for (const side of SIDES) {
    for (const figure of unpaired[side]) {
      await setting.rest();
      if (isPartOfRewording(figure, surveys[side]) || (await isRunning(figure, side, setting)))
        unpaired[side].delete(figure);
    }
  }
  // Two photographs may have changed places.
  const inOrder = new Set(longestRise(floats, ({ old }) => positionOf(old, surveys.old.sheets)));
  const swapped = floats.filter((pair) => !inOrder.has(pair) && !hasSideBySide(pair, floats));
  return [...swapped, ...asReplacements(unpaired, setting)].map((pair: Partial<Both<Figure>>) => ({
    aspect: 'drawing',
    areas: both((side) => (pair[side] ? [{ page: pair[side].page, rect: pair[side].rect }] : [])),
  }));
}

/** On a page of columns, the order from top to bottom is not that of reading. */
function hasSideBySide(pair: Both<Figure>, floats: readonly Both<Figure>[]): boolean {
  const areSideBySide = (a: Figure, b: Figure): boolean =>
    a.page === b.page && (a.rect.right < b.rect.left || b.rect.right < a.rect.left);
  return floats.some((other) => SIDES.some((side) => areSideBySide(pair[side], other[side])));
}

/** Of the old file, the likeliest first. */
function candidatesFor(figure: Figure, { surveys, links, figures }: FigureSetting): Figure[] {
  const expected = counterpartOf(links, 'new', positionOf(figure, surveys.new.sheets));
  const near = withinFloat(figures.old, expected).flat();
  // Its words may have moved far.
  const partnerPages = figure.neighbours.map((each) => each && surveys.old.pageOf[surveys.new.partners[each.offset]]);
  const byWords = partnerPages.flatMap((each) => figures.old[each ?? -1] ?? []);
  const distanceOf = (old: Figure): number =>
    Math.abs(positionOf(old, surveys.old.sheets) - expected) + Math.abs(old.rect.left - figure.rect.left) / 1e4;
  return [...new Set([...near, ...byWords])]
    .filter((old) => standBySameWords({ old, new: figure }, surveys))
    .sort((a, b) => distanceOf(a) - distanceOf(b));
}

function standBySameWords(pair: Both<Figure>, surveys: Both<Survey>): boolean {
  const keeps = (side: Side, neighbour?: Neighbour): boolean =>
    neighbour !== undefined && surveys[side].partners[neighbour.offset] !== NO_PARTNER;
  const hands = [0, 1].map((hand) => both((side) => pair[side].neighbours[hand]));
  const telling = hands.filter((hand) => SIDES.every((side) => keeps(side, hand[side])));
  if (telling.length === 0) return !standUnderOtherHeads(pair, surveys);
  // On other paper or within other margins, the columns of a table are wider or narrower.
  const measures = both((side) => surveys[side].measureOf(pair[side].page));
  const ratio = measures.new / measures.old;
  const indents = both((side) => centreOf(pair[side].rect) - surveys[side].pages[pair[side].page]!.margin);
  const isAsFar = (old: number, now: number): boolean =>
    [now - old, now - old * ratio, indents.new - indents.old * ratio].some(
      (drift) => Math.abs(drift) <= MAX_DRIFT.distance,
    );
  return telling.some(
    ({ old, new: now }) =>
      Math.abs(surveys.new.partners[now!.offset] - old!.offset) <= MAX_DRIFT.offset &&
      isAsFar(old!.distance, now!.distance),
  );
}

/** As a signature does that has gone from one party's column to the other's. */
function standUnderOtherHeads(pair: Both<Figure>, surveys: Both<Survey>): boolean {
  const [old, now] = SIDES.map((side) => {
    const { page, rect } = pair[side];
    const above = { ...rect, top: rect.top - MAX_HEAD_DISTANCE, bottom: rect.top };
    return surveys[side].pages[page]!.pieces.findLast((piece) => areNear(piece.rect, above));
  });
  const partner = now ? surveys.new.partners[now.first] : NO_PARTNER;
  if (!old || partner === NO_PARTNER) return false;
  const { page, rect } = surveys.old.areaOf(partner);
  return page === old.page && shareRow(rect, old.rect) && !areNear(rect, old.rect);
}

async function firstAlike(
  figure: Figure,
  side: Side,
  candidates: readonly Figure[],
  { lookAlike, surveys }: FigureSetting,
): Promise<Figure | undefined> {
  const hasOtherMeasure = ({ page }: Figure): boolean =>
    Math.abs(surveys[side].measureOf(figure.page) - surveys[otherThan(side)].measureOf(page)) > MAX_DRIFT.distance;
  const isSameShading = (other: Figure): boolean =>
    Boolean(figure.isShading || other.isShading) && hasOtherMeasure(other) && haveSameColors(figure, other);
  const same = candidates.find((other) => haveSameOutline(figure, other) || isSameShading(other));
  if (same) return same;
  const isOtherPaper = ({ page }: Figure): boolean =>
    Math.abs(surveys[side].sheets[figure.page].width - surveys[otherThan(side)].sheets[page].width) > 1;
  for (const other of candidates.filter((each) => haveSameSize(figure, each, isOtherPaper(each))).slice(0, MAX_TRIES))
    if (await lookAlike(both((each) => (each === side ? figure : other)))) return other;
  return undefined;
}

/** A logo on every page comes once more with each page that is added. */
async function isRunning(figure: Figure, side: Side, setting: FigureSetting): Promise<boolean> {
  const { surveys, links } = setting;
  const other = surveys[otherThan(side)];
  if (figure.neighbours.length > 0 || other.pages.length >= surveys[side].pages.length) return false;
  if (!surveys[side].recurs(figure, 'figures')) return false;
  const page = counterpartPage(links, side, figure.page + 0.5);
  return (await firstAlike(figure, side, other.pages[page]?.figures ?? [], setting)) !== undefined;
}

/** The bullet of a new item, or the tick of a field whose value is a change of wording. */
function isPartOfRewording({ page, rect, neighbours }: Figure, { pages, partners }: Survey): boolean {
  const { reworded, pieces } = pages[page]!;
  if (heightOf(rect) > MAX_BULLET_SIZE) return false;
  if (reworded.some((line) => areNear(grown(line, -1), rect))) return true;
  const [nearest] = neighbours.filter((each) => each !== undefined).sort((a, b) => a.distance - b.distance);
  const piece = nearest && pieces.find(({ first, last }) => first <= nearest.offset && nearest.offset <= last);
  if (!piece) return false;
  const own = partners.subarray(piece.first, piece.last + 1);
  return own.filter((partner) => partner !== NO_PARTNER).length < own.length / 3;
}

function asReplacements(unpaired: Both<Set<Figure>>, { surveys, links }: FigureSetting): Partial<Both<Figure>>[] {
  const gone = new Set(unpaired.old);
  const come = [...unpaired.new].map((figure) => {
    const expected = counterpartOf(links, 'new', positionOf(figure, surveys.new.sheets));
    const isNear = (each: Figure): boolean =>
      Math.abs(positionOf(each, surveys.old.sheets) - expected) < MAX_REPLACED_DISTANCE;
    const offsetOf = ({ rect }: Figure): number => Math.abs(centreOf(rect) - centreOf(figure.rect));
    const [old] = [...gone].filter(isNear).sort((a, b) => offsetOf(a) - offsetOf(b));
    if (old) gone.delete(old);
    return { old, new: figure };
  });
  return [...come, ...Array.from(gone, (old) => ({ old }))];
}
