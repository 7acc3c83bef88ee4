// Finds the changes that only the pages show. Letters are compared with their partners wherever they stand. Pages with the
// same arrangement are then compared by their pictures, and what is drawn on the others figure by figure.
import type { Match } from '../../layout/review/passages.js';
import type { Steps } from '../../layout/steps.js';
import { columnChanges } from './columns.js';
import { placesToConfirm } from './counterparts.js';
import { figureChanges } from './figure-changes.js';
import type { Figure } from './figures.js';
import type { Ink } from './ink.js';
import { type Links, linksOf } from './links.js';
import { aligned, type Explained, explainedOn, type PagePair, pairPages } from './page-pairs.js';
import { partnersOf } from './partners.js';
import { differences, distanceBetween, type Picture, shiftBetween } from './pixels.js';
import { type Area, areAlike, areNear, both, type Both, grown, heightOf, type Rect, type Sheet } from './rects.js';
import { type Side, SIDES, wholeOf, widthOf } from './rects.js';
import { restyles } from './restyles.js';
import type { Spot } from './spots.js';
import { Survey } from './survey.js';
import type { LookChange } from './types.js';

export interface SearchedFile {
  readonly text: string;
  readonly sheets: readonly Sheet[];
  spotsOn(page: number): readonly Spot[];
  /** Whether its text is all that it says. */
  isRead(page: number): boolean;
  ink(page: number): Promise<Ink>;
  picture(page: number, part: Rect, width: number, height: number): Promise<Picture>;
}

export interface SearchSetting {
  readonly files: Both<SearchedFile>;
  readonly matches: readonly Match[];
  readonly links: Links;
  /** Rejects once the search is no longer wanted. */
  inTurns<Result>(steps: Steps<Result>): Promise<Result>;
  /** From 0 to 1. */
  onProgress(share: number): void;
}

export interface Findings {
  readonly changes: readonly LookChange[];
  /** With the pages that were paired by their look. */
  readonly links: Links;
  readonly byLook: Both<number[]>;
  readonly unchecked: Both<number[]>;
  /** Some pages could not be compared by their whole pictures. */
  readonly hasReflow: boolean;
}

const PIXELS_PER_POINT = 2;
const MAX_PIXELS = 4e6;
const THUMBNAIL = [48, 64] as const;
/** Letters reach this far out of their boxes, in points. */
const MASK_MARGIN = 2.5;
/** With more, a page has changed as a whole. */
const MAX_CHANGES_ON_PAGE = 6;

export const searchLook = (setting: SearchSetting): Promise<Findings> => new Search(setting).run();

class Search {
  #surveys!: Both<Survey>;
  readonly #unchecked = both(() => new Set<number>());

  constructor(private readonly setting: SearchSetting) {}

  async run(): Promise<Findings> {
    const { inTurns, onProgress } = this.setting;
    const surveys = await this.#survey();
    const { pairs: byText, gaps } = await inTurns(pairPages(surveys));
    const { pairs: byLook, alone } = await this.#pairByLook(gaps);
    const pairs = [...byText, ...byLook].sort((a, b) => a.new - b.new);
    const links = this.#linksWith(byLook);
    const explained = new Map<PagePair, Explained>();
    for (const pair of pairs) {
      await this.#rest();
      explained.set(pair, explainedOn(pair, surveys));
    }
    const found = await this.#confirmed([
      ...alone,
      ...(await inTurns(restyles(surveys))),
      ...(await inTurns(columnChanges(surveys))),
      ...(await figureChanges({
        surveys,
        links,
        figures: both((side) => this.#figuresToCompare(side, explained)),
        lookAlike: (pair) => this.#lookAlike(pair),
        rest: () => this.#rest(),
      })),
    ]);
    const marked = both((side) => found.flatMap(({ areas }) => areas[side]));
    const inPictures: LookChange[] = [];
    for (const [index, pair] of pairs.entries()) {
      onProgress(0.5 + index / pairs.length / 2);
      const onPage = (side: Side): Rect[] =>
        marked[side].flatMap(({ page, rect }) => (page === pair[side] ? rect : []));
      const { text, ruling } = explained.get(pair)!;
      const masks = both((side) => [...text[side], ...ruling[side], ...onPage(side)]);
      for (const change of await this.#comparePages(pair, masks)) addOnce(inPictures, change);
    }
    const pagesWhere = (side: Side, test: (page: number) => unknown): number[] =>
      [...surveys[side].pages.keys()].filter(test);
    const whole = pairs.filter((pair) => !explained.get(pair)!.hasShifts);
    const paired = both((side) => new Set(whole.map((pair) => pair[side])));
    return {
      changes: [...found, ...inPictures],
      links,
      byLook: both((side) => pagesWhere(side, (page) => this.#isByLook(side, page))),
      unchecked: both((side) => pagesWhere(side, (page) => this.#unchecked[side].has(page))),
      hasReflow: SIDES.some((side) => surveys[side].pages.some((page, at) => !page?.isBlank && !paired[side].has(at))),
    };
  }

  #rest(): Promise<void> {
    return this.setting.inTurns(
      (function* (): Steps {
        yield;
      })(),
    );
  }

  #isByLook(side: Side, index: number): boolean {
    const page = this.#surveys[side].pages[index];
    return page !== undefined && page.isByLook && !page.isBlank;
  }

  async #survey(): Promise<Both<Survey>> {
    const { files, matches, inTurns, onProgress } = this.setting;
    const texts = both((side) => files[side].text);
    const partners = await inTurns(partnersOf(texts, matches));
    this.#surveys = both((side) => new Survey(files[side].sheets, partners[side]));
    let done = 0;
    const surveyAll = async (side: Side): Promise<void> => {
      const file = files[side];
      for (const page of file.sheets.keys()) {
        const ink = await file.ink(page).catch(() => undefined);
        if (!ink?.isWhole) this.#unchecked[side].add(page);
        await (ink ? inTurns(this.#surveys[side].add(page, file.spotsOn(page), ink, file.isRead(page))) : this.#rest());
        done++;
        onProgress(done / (files.old.sheets.length + files.new.sheets.length) / 2);
      }
    };
    await Promise.all(SIDES.map(surveyAll));
    return this.#surveys;
  }

  /** Scans, which have no text to be paired by. */
  async #pairByLook(gaps: readonly Both<number[]>[]): Promise<{ pairs: PagePair[]; alone: LookChange[] }> {
    const { files, inTurns } = this.setting;
    const pairs: PagePair[] = [];
    for (const gap of gaps) {
      if (!SIDES.some((side) => gap[side].some((page) => this.#isByLook(side, page)))) continue;
      const thumbnails = both(() => new Map<number, Picture | undefined>());
      const hasChoice = gap.old.length !== gap.new.length && gap.old.length > 0 && gap.new.length > 0;
      for (const side of hasChoice ? SIDES : []) {
        for (const page of gap[side])
          thumbnails[side].set(
            page,
            await this.#picture(side, { page, rect: wholeOf(files[side].sheets[page]) }, ...THUMBNAIL),
          );
      }
      const distanceOf = (pair: PagePair): number => {
        const [old, now] = SIDES.map((side) => thumbnails[side].get(pair[side]));
        return old && now ? distanceBetween(old, now) : 0;
      };
      const all = await inTurns(aligned(gap, distanceOf));
      pairs.push(...all.filter((pair) => SIDES.some((side) => this.#isByLook(side, pair[side]))));
    }
    const alone = SIDES.flatMap((side) => {
      const paired = new Set(pairs.map((pair) => pair[side]));
      const { pages, partners } = this.#surveys[side];
      const sharesText = (page: number): boolean => pages[page]!.offsets.some((offset) => partners[offset] >= 0);
      return [...pages.keys()]
        .filter((page) => this.#isByLook(side, page) && !paired.has(page) && !sharesText(page))
        .map((page): LookChange => {
          const rect = wholeOf(files[side].sheets[page]);
          return { aspect: 'page', areas: both((each) => (each === side ? [{ page, rect }] : [])) };
        });
    });
    return { pairs, alone };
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

  /** All that the pictures of whole pages will not be asked about. */
  #figuresToCompare(side: Side, explained: ReadonlyMap<PagePair, Explained>): (readonly Figure[])[] {
    const pairs = new Map(Array.from(explained.keys(), (pair) => [pair[side], pair]));
    return this.#surveys[side].pages.map((page, index) => {
      const pair = pairs.get(index);
      if (!page || page.isByLook || (pair && SIDES.some((each) => this.#isByLook(each, pair[each])))) return [];
      if (!pair) return page.figures;
      const masks = SIDES.flatMap((each) => explained.get(pair)!.text[each]);
      return page.figures.filter(({ rect }) => masks.some((mask) => areNear(mask, rect, MASK_MARGIN)));
    });
  }

  async #confirmed(changes: readonly LookChange[]): Promise<LookChange[]> {
    const confirmed: LookChange[] = [];
    for (const change of changes) {
      await this.#rest();
      const places = placesToConfirm(change, this.#surveys);
      let isSeen = places.length === 0;
      for (const areas of places) isSeen ||= (await this.#differences(areas, { old: [], new: [] }, false)).length > 0;
      if (isSeen) confirmed.push(change);
    }
    return confirmed;
  }

  async #lookAlike(pair: Both<Figure>): Promise<boolean> {
    const masks = both((side) => {
      const { lines, unread } = this.#surveys[side].pages[pair[side].page]!;
      return [...lines, ...unread];
    });
    const areas = both((side) => ({ page: pair[side].page, rect: grown(pair[side].rect, 1) }));
    return (await this.#differences(areas, masks, false)).length === 0;
  }

  async #comparePages(pair: PagePair, masks: Both<Rect[]>): Promise<LookChange[]> {
    const pages = both((side) => ({ page: pair[side], rect: wholeOf(this.#surveys[side].sheets[pair[side]]) }));
    const areScans = SIDES.every((side) => this.#surveys[side].pages[pair[side]]!.lines.length === 0);
    const places = await this.#differences(pages, masks, areScans);
    return (places.length > MAX_CHANGES_ON_PAGE ? [places] : places.map((place) => [place])).map((group) => ({
      aspect: 'drawing',
      areas: both((side) => group.map((place) => place[side])),
    }));
  }

  /** Draws both areas at one size. */
  async #differences(areas: Both<Area>, masks: Both<Rect[]>, mayBeShifted: boolean): Promise<Both<Area>[]> {
    const { inTurns } = this.setting;
    const { rect } = areas.new;
    const scale = Math.min(PIXELS_PER_POINT, Math.sqrt(MAX_PIXELS / (widthOf(rect) * heightOf(rect))));
    const [width, height] = [widthOf(rect), heightOf(rect)].map((length) => Math.ceil(length * scale));
    const [old, now] = await Promise.all(SIDES.map((side) => this.#picture(side, areas[side], width, height)));
    await this.#rest();
    if (!old || !now) return [];
    const frame = { left: 0, top: 0, right: width, bottom: height };
    const shift = mayBeShifted ? await inTurns(shiftBetween(old, now)) : [0, 0];
    const inPixels = SIDES.flatMap((side) =>
      masks[side].map((mask) => mapped(grown(mask, MASK_MARGIN), areas[side].rect, frame)),
    );
    const frames = {
      old: frame,
      new: { left: -shift[0], top: -shift[1], right: width - shift[0], bottom: height - shift[1] },
    };
    return (await inTurns(differences(old, now, inPixels, shift))).map((place) =>
      both((side) => ({ page: areas[side].page, rect: mapped(place, frames[side], areas[side].rect) })),
    );
  }

  async #picture(side: Side, { page, rect }: Area, width: number, height: number): Promise<Picture | undefined> {
    try {
      return await this.setting.files[side].picture(page, rect, width, height);
    } catch {
      this.#unchecked[side].add(page);
      return undefined;
    }
  }
}

/** A rectangle within one frame, at the same place within another. */
function mapped({ left, top, right, bottom }: Rect, from: Rect, to: Rect): Rect {
  const x = (value: number): number => to.left + ((value - from.left) * widthOf(to)) / widthOf(from);
  const y = (value: number): number => to.top + ((value - from.top) * heightOf(to)) / heightOf(from);
  return { left: x(left), top: y(top), right: x(right), bottom: y(bottom) };
}

/** What differs at the same place of page after page, as a new logo does, is one change. */
function addOnce(changes: LookChange[], change: LookChange): void {
  const [{ page, rect }, ...others] = change.areas.new;
  const goesOn = ({ areas }: LookChange): boolean =>
    areas.new.at(-1)!.page === page - 1 && areas.new.every((area) => areAlike(area.rect, rect, 1));
  const earlier = others.length === 0 ? changes.findLast(goesOn) : undefined;
  if (earlier) for (const side of SIDES) earlier.areas[side].push(...change.areas[side]);
  else changes.push(change);
}
