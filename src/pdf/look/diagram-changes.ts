// A diagram whose words have kept their places among each other has only been carried along, so its shapes should have too.
import type { Steps } from '../../layout/steps.js';
import { type Diagram, haveOneSize, strayParts } from './diagrams.js';
import { counterpartOf, type Links, positionOf, withinFloat } from './links.js';
import {
  type Area,
  areAlike,
  areNear,
  both,
  type Both,
  centreOf,
  heightOf,
  holds,
  middleOf,
  otherThan,
  type Rect,
  shifted,
  type Side,
  SIDES,
  union,
  widthOf,
} from './rects.js';
import { NO_PARTNER, type Survey } from './survey.js';

/** In points, of a word against the others. */
const MAX_DRIFT = 1.5;
/** Of the page's width. What is wider may take its width from the margins. */
const MAX_OWN_WIDTH = 0.55;
/** In points. What is lower lies within a line of text. */
const MIN_HEIGHT = 24;

export interface DiagramSetting {
  readonly surveys: Both<Survey>;
  readonly links: Links;
  /** Whether no picture of a whole page will tell of it. */
  isOpen(area: Area, side: Side): boolean;
}

/** Shapes that differ. `around` is one place in both files, which holds them all. */
export interface Suspicion {
  readonly areas: Both<Area[]>;
  readonly around: Both<Area>;
}

export interface DiagramFindings {
  readonly suspicions: readonly Suspicion[];
  /** Some were laid out anew, and could not be compared. */
  readonly hasGaps: boolean;
}

/** The page that something has in the other file, and how much further across and down it lies there. */
interface Carriage {
  readonly page: number;
  readonly by: number[];
}

export function* diagramChanges(setting: DiagramSetting): Steps<DiagramFindings> {
  const { surveys, isOpen } = setting;
  const open = both((side) =>
    surveys[side].pages.flatMap((page) => page?.diagrams ?? []).filter((diagram) => isOpen(diagram, side)),
  );
  const suspicions: Suspicion[] = [];
  const taken = new Set<Diagram>();
  const wordless: Diagram[] = [];
  for (const diagram of open.new) {
    yield;
    const words = lettersIn(diagram, surveys.new);
    if (words.length === 0) wordless.push(diagram);
    const pair = pairByWords(diagram, words, surveys);
    if (!pair) continue;
    suspicions.push(...(yield* compared(pair.diagrams, pair.by)));
    taken.add(diagram).add(pair.diagrams.old);
  }
  suspicions.push(...(yield* compareWordless(wordless, taken, setting)));
  const left = both((side) => open[side].filter((diagram) => !taken.has(diagram) && !diagram.isLoose));
  for (const side of SIDES)
    for (const diagram of left[side]) yield void suspicions.push(...asNewFrame(diagram, side, surveys));
  const isGap = (diagram: Diagram): boolean => heightOf(diagram.rect) > MIN_HEIGHT && diagram.parts.length !== 1;
  return { suspicions, hasGaps: SIDES.every((side) => left[side].some(isGap)) };
}

/** Pairs them by their size, and adds those that it pairs to `taken`. */
function* compareWordless(
  diagrams: readonly Diagram[],
  taken: Set<Diagram>,
  setting: DiagramSetting,
): Steps<Suspicion[]> {
  const suspicions: Suspicion[] = [];
  // Those that are as they were come first, so that none is taken for a changed one's partner.
  for (const wantsTwin of [true, false]) {
    for (const diagram of diagrams.filter((each) => !taken.has(each))) {
      yield;
      for (const old of wordlessLike(diagram, taken, setting)) {
        const by = [old.rect.left - diagram.rect.left, old.rect.top - diagram.rect.top];
        const found = yield* compared({ old, new: diagram }, by);
        if (wantsTwin && found.length > 0) continue;
        // The ornament of a header may be mirrored from page to page.
        if (!setting.surveys.new.recurs(diagram, 'diagrams')) suspicions.push(...found);
        taken.add(old).add(diagram);
        break;
      }
    }
  }
  return suspicions;
}

function lettersIn({ page, rect }: Area, survey: Survey): number[] {
  const offsets: number[] = [];
  for (const piece of survey.pages[page]!.pieces) {
    for (let offset = piece.first; offset <= piece.last && areNear(piece.rect, rect); offset++) {
      const letter = survey.pageOf[offset] === page && survey.areaOf(offset).rect;
      if (letter && holds(rect, centreOf(letter), middleOf(letter))) offsets.push(offset);
    }
  }
  return offsets;
}

/** None unless all the letters are kept, and have moved as one. */
function carriageOf(offsets: readonly number[], side: Side, surveys: Both<Survey>): Carriage | undefined {
  const [own, other] = [surveys[side], surveys[otherThan(side)]];
  let carriage: Carriage | undefined;
  for (const offset of offsets) {
    if (own.partners[offset] === NO_PARTNER) return undefined;
    const [{ rect: from }, { page, rect: to }] = [own.areaOf(offset), other.areaOf(own.partners[offset])];
    const { by } = (carriage ??= { page, by: [to.left - from.left, to.top - from.top] });
    if (page < 0 || page !== carriage.page || !areAlike(shifted(from, by[0], by[1]), to, MAX_DRIFT)) return undefined;
  }
  return carriage;
}

function holdersOf(offset: number, survey: Survey): Diagram[] {
  const { page, rect } = survey.areaOf(offset);
  return survey.pages[page]?.diagrams.filter((each) => holds(each.rect, centreOf(rect), middleOf(rect))) ?? [];
}

function pairByWords(
  diagram: Diagram,
  words: readonly number[],
  surveys: Both<Survey>,
): { diagrams: Both<Diagram>; by: number[] } | undefined {
  const carriage = carriageOf(words, 'new', surveys);
  if (!carriage) return undefined;
  const old = holdersOf(surveys.new.partners[words[0]], surveys.old).find(({ isLoose }) => isLoose === diagram.isLoose);
  if (!old || !carriageOf(lettersIn(old, surveys.old), 'old', surveys)) return undefined;
  const diagrams = { old, new: diagram };
  const isWide = (side: Side): boolean =>
    widthOf(diagrams[side].rect) > MAX_OWN_WIDTH * surveys[side].sheets[diagrams[side].page].width;
  const isStretched = SIDES.every(isWide) && Math.abs(widthOf(old.rect) - widthOf(diagram.rect)) > MAX_DRIFT;
  return haveOneSize(old, diagram) || !(diagram.isLoose || isStretched) ? { diagrams, by: carriage.by } : undefined;
}

/** Of the old file and of the same size, the nearest first. */
function wordlessLike(diagram: Diagram, taken: ReadonlySet<Diagram>, { surveys, links }: DiagramSetting): Diagram[] {
  const expected = counterpartOf(links, 'new', positionOf(diagram, surveys.new.sheets));
  const distanceOf = (old: Diagram): number => Math.abs(positionOf(old, surveys.old.sheets) - expected);
  return withinFloat(surveys.old.pages, expected)
    .flatMap((each) => each?.diagrams ?? [])
    .filter((old) => !taken.has(old) && old.isLoose === diagram.isLoose && haveOneSize(old, diagram))
    .filter((old) => lettersIn(old, surveys.old).length === 0)
    .sort((a, b) => distanceOf(a) - distanceOf(b));
}

/** `by` leads from the new one to the old. */
function* compared(diagrams: Both<Diagram>, [across, down]: number[]): Steps<Suspicion[]> {
  if (SIDES.some((side) => diagrams[side].parts.length === 0)) {
    const around = both((side): Area => ({ page: diagrams[side].page, rect: diagrams[side].rect }));
    return haveOneSize(diagrams.old, diagrams.new) ? [{ around, areas: both((side) => [around[side]]) }] : [];
  }
  const strays = {
    old: yield* strayParts(diagrams.old.parts, diagrams.new.parts, [-across, -down]),
    new: yield* strayParts(diagrams.new.parts, diagrams.old.parts, [across, down]),
  };
  const changed = SIDES.filter((side) => strays[side].length > 0);
  // A shape of one side alone that adds to the size may be a neighbour, which reflow has brought near.
  if (changed.length < (haveOneSize(diagrams.old, diagrams.new) ? 1 : 2)) return [];
  const rects = both((side) => strays[side].map(({ rect }) => rect));
  const pages = both((side) => diagrams[side].page);
  return [suspicionOf(rects, pages, [across, down])];
}

/** A small box around words that have none in the other file, as when a choice is marked. */
function asNewFrame(diagram: Diagram, side: Side, surveys: Both<Survey>): Suspicion[] {
  const [own, other] = [surveys[side], surveys[otherThan(side)]];
  if (widthOf(diagram.rect) > MAX_OWN_WIDTH * own.sheets[diagram.page].width) return [];
  const words = lettersIn(diagram, own);
  const carriage = carriageOf(words, side, surveys);
  const isHeld = (offset: number): boolean => holdersOf(own.partners[offset], other).some(({ isLoose }) => !isLoose);
  if (!carriage || words.some(isHeld)) return [];
  const rects = both((each) => (each === side ? [diagram.rect] : []));
  const pages = both((each) => (each === side ? diagram.page : carriage.page));
  return [suspicionOf(rects, pages, side === 'new' ? carriage.by : carriage.by.map((distance) => -distance))];
}

function suspicionOf(rects: Both<Rect[]>, pages: Both<number>, [across, down]: number[]): Suspicion {
  const inNew = [...rects.new, ...rects.old.map((rect) => shifted(rect, -across, -down))].reduce(union);
  return {
    areas: both((side) => (rects[side].length > 0 ? [{ page: pages[side], rect: rects[side].reduce(union) }] : [])),
    around: { old: { page: pages.old, rect: shifted(inNew, across, down) }, new: { page: pages.new, rect: inNew } },
  };
}
