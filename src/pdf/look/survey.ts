import type { Steps } from '../../layout/steps.js';
import { type Diagram, diagramsOf } from './diagrams.js';
import { type Figure, figuresOf } from './figures.js';
import type { Glyph, Ink, Shape } from './ink.js';
import { type Letter, lettersOf } from './letters.js';
import {
  type Area,
  areAlike,
  goesOn,
  grown,
  heightOf,
  holds,
  linesOf,
  type Rect,
  type Sheet,
  union,
  widthOf,
} from './rects.js';
import { dressed } from './shapes.js';
import type { Spot } from './spots.js';
import type { Style } from './styles.js';

/** Text with no wide gap in it: a cell, or a line of a column. */
export interface Piece extends Area {
  /** Of its first letter and its last. */
  readonly first: number;
  readonly last: number;
}

export interface SurveyedPage {
  /** Of its letters, but for those that stand on other pages too. */
  readonly offsets: Int32Array;
  readonly pieces: readonly Piece[];
  readonly figures: readonly Figure[];
  readonly diagrams: readonly Diagram[];
  /** Where its text starts, from the left. */
  readonly margin: number;
  /** Page numbers, leaders, bullets and hyphens at the ends of lines, which come and go with reflow. */
  readonly unread: readonly Rect[];
  /** Lines that the pictures of the page cannot be asked about: their wording has changed. */
  readonly reworded: readonly Rect[];
  readonly ruling: readonly Rect[];
  /** All text that is seen. */
  readonly lines: readonly Rect[];
  /** The same with what is not read, such as bullets. */
  readonly lettering: readonly Rect[];
  /** Only its picture tells all that it says. */
  readonly isByLook: boolean;
  /** Most of it is one image, or it has no text that is seen. */
  readonly isScan: boolean;
  readonly isBlank: boolean;
}

export type Blot = 'struck' | 'hidden';

export const NO_PARTNER = -1;
/** In points. Larger running text is a watermark, which the lines and boxes of any page may cross. */
const MAX_RUNNING_SIZE = 20;
/** Of the page's area. */
const MIN_SCAN_SHARE = 0.5;

/** What is kept of one file's pages, to be compared. A book has a million letters, so theirs is in arrays, by offset. */
export class Survey {
  /** One that could not be drawn is missing. */
  readonly pages: (SurveyedPage | undefined)[];
  /** 0 stands for none. */
  readonly styles: (Style | undefined)[] = [undefined];
  readonly styleIds: Uint32Array;
  /** -1 where there is no letter. */
  readonly pageOf: Int16Array;
  /** In thousandths of an em, or 0 where that is not sure. */
  readonly widths: Uint16Array;
  /** Such letters in the repeats of running text. */
  readonly blotted: Record<Blot, (Area & { offset: number })[]> = { struck: [], hidden: [] };
  readonly #edges: Float32Array;
  readonly #styleIdsByKey = new Map<string, number>();

  constructor(
    readonly sheets: readonly Sheet[],
    /** For each offset, that of the same letter in the other file. */
    readonly partners: Int32Array,
  ) {
    this.pages = sheets.map(() => undefined);
    this.styleIds = new Uint32Array(partners.length);
    this.pageOf = new Int16Array(partners.length).fill(-1);
    this.widths = new Uint16Array(partners.length);
    this.#edges = new Float32Array(4 * partners.length);
  }

  /** Whether a page shows something that its text does not tell. */
  isByLook(index: number): boolean {
    const page = this.pages[index];
    return page !== undefined && page.isByLook && !page.isBlank;
  }

  /** Whether it has nothing but its header and footer. */
  isEmpty(index: number): boolean {
    const page = this.pages[index];
    return page !== undefined && !this.isByLook(index) && page.offsets.length + page.figures.length === 0;
  }

  /** Whether a page nearby has one at the same place, as with a header's logo. */
  recurs({ page, rect }: Area, among: 'figures' | 'diagrams'): boolean {
    return [-2, -1, 1, 2].some((by) => this.pages[page + by]?.[among].some((other) => areAlike(other.rect, rect, 1)));
  }

  /** The width that its margins leave, if they are equal. */
  measureOf(index: number): number {
    return this.sheets[index].width - 2 * this.pages[index]!.margin;
  }

  areaOf(offset: number): Area {
    const edges = this.#edges;
    const at = 4 * offset;
    const rect = { left: edges[at], top: edges[at + 1], right: edges[at + 2], bottom: edges[at + 3] };
    return { page: this.pageOf[offset], rect };
  }

  *add(page: number, spots: readonly Spot[], { glyphs, shapes }: Ink, isRead: boolean): Steps {
    const letters = lettersOf(spots, glyphs);
    yield;
    const { styles, drawn, ruling, seen: seenShapes } = yield* dressed(letters, shapes);
    const body = letters.filter(({ spot }) => !spot.running);
    const seen = letters.filter((letter) => !styles.get(letter)?.isHidden);
    // Text that was recognised in a scan lies unseen over its picture, and has no look of its own.
    const isRecognised = seen.length < letters.length / 2 && shapes.some(({ kind }) => kind === 'image');
    const isByLook = !isRead || isRecognised;
    for (const letter of letters) {
      const style = isRecognised && styles.get(letter)?.isHidden ? undefined : styles.get(letter);
      if (letter.spot.running !== 'again') this.#note(letter, style);
      else if (style && style.size <= MAX_RUNNING_SIZE && (style.isStruck || style.isHidden))
        this.blotted[style.isHidden ? 'hidden' : 'struck'].push({ page, rect: letter.rect, offset: letter.offset });
    }
    yield;
    const sheet = this.sheets[page];
    const pieces = piecesOf(body);
    const isLarge = ({ kind, rect }: Shape): boolean =>
      kind === 'image' && widthOf(rect) * heightOf(rect) > MIN_SCAN_SHARE * sheet.width * sheet.height;
    const found = new Set(letters.map(({ glyph }) => glyph));
    const isLoose = (glyph: Glyph): boolean =>
      !found.has(glyph) && !glyph.pen.isHidden && !spots.some(({ rect }) => holds(rect, glyph.x + 0.1, glyph.y));
    const loose = glyphs.filter(isLoose);
    const rectsOf = (rects: Rect[]): Rect[] => linesOf(rects.map((rect) => ({ page, rect }))).map(({ rect }) => rect);
    const placeOf = ({ glyph, rect, spot }: Letter): Rect => (glyph ? rect : spot.rect);
    const stamped = loose.filter(({ pen }) => pen.isAnnotation);
    this.pages[page] = {
      offsets: Int32Array.from(body, ({ offset }) => offset),
      pieces,
      figures: yield* figuresOf(page, drawn, stamped.map(rectOfGlyph), body),
      diagrams: isByLook ? [] : yield* diagramsOf(page, seenShapes, sheet),
      margin: pieces.reduce((least, { rect }) => Math.min(least, rect.left), sheet.width),
      unread: isByLook ? [] : rectsOf(loose.filter(({ pen }) => !pen.isAnnotation).map(rectOfGlyph)),
      reworded: rectsOf(letters.filter(({ offset }) => this.partners[offset] === NO_PARTNER).map(placeOf)),
      lines: rectsOf(seen.map(({ rect }) => rect)),
      lettering: isByLook
        ? []
        : rectsOf(glyphs.filter(({ pen }) => !pen.isHidden && !pen.isAnnotation).map(rectOfGlyph)),
      ruling,
      isByLook,
      isScan: seen.length === 0 || shapes.some(isLarge),
      isBlank: drawn.length === 0 && glyphs.length === 0 && shapes.every(({ color }) => color === '#ffffff'),
    };
  }

  #note({ offset, rect, spot, glyph }: Letter, style: Style | undefined): void {
    if (glyph?.pen.hasEms && glyph.text === spot.text[spot.from + offset - spot.start])
      this.widths[offset] = (1000 * Math.hypot(glyph.endX - glyph.x, glyph.endY - glyph.y)) / glyph.size;
    this.pageOf[offset] = spot.page;
    this.#edges.set([rect.left, rect.top, rect.right, rect.bottom], 4 * offset);
    if (style) this.styleIds[offset] = this.#idOf(style);
  }

  #idOf(style: Style): number {
    const key = Object.values(style).join();
    if (!this.#styleIdsByKey.has(key)) this.#styleIdsByKey.set(key, this.styles.push(style) - 1);
    return this.#styleIdsByKey.get(key)!;
  }
}

function rectOfGlyph({ x, y, endX, endY, size }: Glyph): Rect {
  const [left, right] = [Math.min(x, endX), Math.max(x, endX)];
  const rect = { left, right, top: Math.min(y, endY), bottom: Math.max(y, endY) };
  return y === endY ? { ...rect, top: y - 0.8 * size, bottom: y + 0.2 * size } : grown(rect, size);
}

function piecesOf(letters: readonly Letter[]): Piece[] {
  const pieces: Piece[] = [];
  for (const { offset, rect, spot } of letters) {
    const last = pieces.at(-1);
    if (last && goesOn(last.rect, rect))
      pieces[pieces.length - 1] = { ...last, rect: union(last.rect, rect), last: offset };
    else pieces.push({ page: spot.page, rect, first: offset, last: offset });
  }
  return pieces;
}
