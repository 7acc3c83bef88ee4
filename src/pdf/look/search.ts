// Finds the changes that only the pages show. Letters are compared with their partners wherever they stand. Pages with the
// same arrangement are then compared by their pictures, and what is drawn on the others figure by figure.
import type { Match } from '../../layout/review/passages.js';
import type { Steps } from '../../layout/steps.js';
import { columnChanges } from './columns.js';
import { confirmed, isSeen, withPlaceInText } from './counterparts.js';
import { diagramChanges } from './diagram-changes.js';
import { figureChanges } from './figure-changes.js';
import type { Figure } from './figures.js';
import { joined } from './joined.js';
import { type Links, linksOf } from './links.js';
import { lonePages } from './lone-pages.js';
import { type Explained, explainedOn, type PagePair, pairPages } from './page-pairs.js';
import { partnersOf } from './partners.js';
import { MASK_MARGIN, Pictures } from './pictures.js';
import { type Area, areNear, both, type Both, grown, type Rect, type Side, SIDES, wholeOf } from './rects.js';
import { restyles } from './restyles.js';
import { blottedRepeats } from './running-marks.js';
import { pairByLook } from './scans.js';
import { Survey } from './survey.js';
import type { InTurns, LookChange, SearchedFile } from './types.js';

export interface SearchSetting {
  readonly files: Both<SearchedFile>;
  readonly matches: readonly Match[];
  readonly links: Links;
  readonly inTurns: InTurns;
  /** From 0 to 1. */
  onProgress(share: number): void;
}

export interface Findings {
  readonly changes: readonly LookChange[];
  /** With the pages that were paired by their look. */
  readonly links: Links;
  readonly byLook: Both<number[]>;
  readonly unchecked: Both<number[]>;
  /** Pages of the new file with a scan or an image whose grain differs. */
  readonly rough: number[];
  /** Some pages could not be compared by their whole pictures. */
  readonly hasReflow: boolean;
  /** Some tables or diagrams were laid out anew, so their lines were not compared. */
  readonly hasUncomparedRuling: boolean;
}

/** With more, a page has changed as a whole. */
const MAX_CHANGES_ON_PAGE = 6;

export async function searchLook(setting: SearchSetting): Promise<Findings> {
  const pictures = new Pictures(setting.files, setting.inTurns);
  return new Search(setting, await surveyed(setting, pictures.failed), pictures).run();
}

async function surveyed(setting: SearchSetting, failed: Both<Set<number>>): Promise<Both<Survey>> {
  const { files, matches, inTurns, onProgress } = setting;
  const texts = both((side) => files[side].text);
  const partners = await inTurns(partnersOf(texts, matches));
  const surveys = both((side) => new Survey(files[side].sheets, partners[side]));
  let done = 0;
  const surveyAll = async (side: Side): Promise<void> => {
    const file = files[side];
    for (const page of file.sheets.keys()) {
      const ink = await file.ink(page).catch(() => undefined);
      if (!ink?.isWhole) failed[side].add(page);
      await inTurns(ink ? surveys[side].add(page, file.spotsOn(page), ink, file.isRead(page)) : pause());
      done++;
      onProgress(done / (files.old.sheets.length + files.new.sheets.length) / 2);
    }
  };
  await Promise.all(SIDES.map(surveyAll));
  return surveys;
}

function* pause(): Steps {
  yield;
}

class Search {
  readonly #explained = new Map<PagePair, Explained>();
  /** By page. */
  readonly #pairs = both(() => new Map<number, PagePair>());
  readonly #rough = new Set<number>();

  constructor(
    private readonly setting: SearchSetting,
    private readonly surveys: Both<Survey>,
    private readonly pictures: Pictures,
  ) {}

  async run(): Promise<Findings> {
    const { surveys, pictures } = this;
    const { inTurns, onProgress } = this.setting;
    const { pairs: byText, gaps } = await inTurns(pairPages(surveys));
    const byLook = await pairByLook(gaps, { surveys, pictures, inTurns });
    const pairs = [...byText, ...byLook].sort((a, b) => a.new - b.new);
    const links = this.#linksWith(byLook);
    for (const pair of pairs) {
      await this.#rest();
      this.#explained.set(pair, explainedOn(pair, surveys));
      for (const side of SIDES) this.#pairs[side].set(pair[side], pair);
    }
    const byShapes = await this.#compareParts(links);
    const isOpen = (area: Area, side: Side): boolean => this.#isOpen(area, side, { hasRuling: true });
    const { suspicions, hasGaps } = await inTurns(diagramChanges({ surveys, links, isOpen }));
    const byParts = [...byShapes, ...(await confirmed(suspicions, byShapes, pictures))];
    const marked = both((side) => byParts.flatMap(({ areas }) => areas[side]));
    const found = [...lonePages(pairs, surveys), ...byParts];
    for (const [index, pair] of pairs.entries()) {
      onProgress(0.5 + index / pairs.length / 2);
      found.push(...(await this.#comparePages(pair, marked)));
    }
    const changes: LookChange[] = [];
    for (const change of await joined(found, pictures, inTurns)) {
      await this.#rest();
      changes.push(withPlaceInText(change, surveys));
    }
    return { changes, links, hasUncomparedRuling: hasGaps, ...this.#caveats() };
  }

  #caveats(): Omit<Findings, 'changes' | 'links' | 'hasUncomparedRuling'> {
    const { surveys, pictures } = this;
    const pagesWhere = (side: Side, test: (page: number) => boolean): number[] =>
      [...surveys[side].pages.keys()].filter(test);
    const whole = [...this.#explained].flatMap(([pair, { hasShifts }]) => (hasShifts ? [] : [pair]));
    const paired = both((side) => new Set(whole.map((pair) => pair[side])));
    return {
      byLook: both((side) => pagesWhere(side, (page) => surveys[side].isByLook(page))),
      unchecked: both((side) => pagesWhere(side, (page) => pictures.failed[side].has(page))),
      rough: pagesWhere('new', (page) => this.#rough.has(page)),
      hasReflow: SIDES.some((side) => surveys[side].pages.some((page, at) => !page?.isBlank && !paired[side].has(at))),
    };
  }

  #rest(): Promise<void> {
    return this.setting.inTurns(pause());
  }

  #linksWith(pairs: readonly PagePair[]): Links {
    const { links, files } = this.setting;
    if (pairs.length === 0) return links;
    const known = Array.from(links.old, (old, index) => ({ old, new: links.new[index] }));
    const ends = pairs.flatMap((pair) => [pair, both((side) => pair[side] + 0.999)]);
    return linksOf(
      [...known, ...ends],
      both((side) => files[side].sheets.length),
    );
  }

  /** Letters, cells and figures, wherever they stand. */
  async #compareParts(links: Links): Promise<LookChange[]> {
    const { surveys, pictures } = this;
    const { inTurns } = this.setting;
    const suspected = [
      ...(await inTurns(restyles(surveys))),
      ...(await inTurns(columnChanges(surveys))),
      ...(await figureChanges({
        surveys,
        links,
        figures: both((side) => this.#figuresToCompare(side)),
        lookAlike: (pair) => this.#lookAlike(pair),
        rest: () => this.#rest(),
      })),
    ];
    // Running text does not move with the body, by which the others find their place in the other file.
    const seen = await inTurns(blottedRepeats(surveys));
    for (const change of suspected) {
      await this.#rest();
      if (await isSeen(change, surveys, pictures)) seen.push(change);
    }
    return seen;
  }

  /** Whether the pictures of whole pages will leave something there unsaid. */
  #isOpen({ page, rect }: Area, side: Side, { hasRuling = false } = {}): boolean {
    const pair = this.#pairs[side].get(page);
    if (!pair) return true;
    if (SIDES.some((each) => this.surveys[each].isByLook(pair[each]))) return false;
    const { text, hasShifts } = this.#explained.get(pair)!;
    if (hasRuling && hasShifts) return true;
    return SIDES.some((each) => text[each].some((mask) => areNear(mask, rect, MASK_MARGIN)));
  }

  #figuresToCompare(side: Side): (readonly Figure[])[] {
    return this.surveys[side].pages.map((page) =>
      !page || page.isByLook ? [] : page.figures.filter((figure) => this.#isOpen(figure, side)),
    );
  }

  async #lookAlike(pair: Both<Figure>): Promise<boolean> {
    const masks = both((side) => {
      const { lines, unread } = this.surveys[side].pages[pair[side].page]!;
      return [...lines, ...unread];
    });
    const areas = both((side) => ({ page: pair[side].page, rect: grown(pair[side].rect, 1) }));
    const seen = await this.pictures.compare(areas, { masks });
    if (seen?.places.length) return false;
    if (seen?.isRough && !pair.new.outline) this.#rough.add(pair.new.page);
    return true;
  }

  /** `marked` has the areas of the changes that are known. */
  async #comparePages(pair: PagePair, marked: Both<Area[]>): Promise<LookChange[]> {
    const pages = both((side) => this.surveys[side].pages[pair[side]]!);
    const { text, ruling } = this.#explained.get(pair)!;
    const markedOn = (side: Side): Rect[] =>
      marked[side].flatMap(({ page, rect }) => (page === pair[side] ? rect : []));
    const areScans = SIDES.some((side) => pages[side].isScan);
    const isBare = SIDES.some((side) => pages[side].isScan && (pages[side].isByLook || pages[side].lines.length === 0));
    const seen = await this.pictures.compare(
      both((side) => ({ page: pair[side], rect: wholeOf(this.surveys[side].sheets[pair[side]]) })),
      {
        masks: both((side) => [...text[side], ...ruling[side], ...markedOn(side)]),
        lettering: both((side) => (isBare ? [] : [...pages[side].lettering, ...pages[side].ruling])),
        areScans,
      },
    );
    const { places = [], isRough } = seen ?? {};
    if (isRough && (areScans || pages.new.figures.some(({ outline }) => !outline))) this.#rough.add(pair.new);
    return (places.length > MAX_CHANGES_ON_PAGE ? [places] : places.map((place) => [place])).map((group) => ({
      aspect: 'drawing',
      areas: both((side) => group.map((place) => place[side])),
    }));
  }
}
