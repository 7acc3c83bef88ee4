import { firstIndex } from '../../engine/search.js';
import type { Steps } from '../../layout/steps.js';
import type { Drawing } from '../../pdf/drawing.js';
import type { Glyph } from '../../pdf/look/ink.js';
import type { Sheet, Side } from '../../pdf/look/rects.js';
import { element } from '../common/dom.js';
import { Slices } from '../common/slices.js';
import { marksOn, percent } from './marks.js';
import type { PdfTranslate } from './messages.js';
import { pagesInWords } from './notices.js';
import type { Result } from './result.js';
import { textOn } from './text-layer.js';

/** Only the pages within a pane's height of it have a picture. */
const NEAR = '100% 0px';
/** iOS refuses a canvas of twice as many. */
const MAX_PIXELS = 8e6;
const RESIZE_PAUSE_MS = 150;

export interface PaneContent {
  readonly drawing?: Drawing;
  readonly result?: Result;
  /** Another whenever the strings may have changed. */
  readonly messages?: unknown;
}

/** What a page has for as long as it is near. */
interface Filled {
  /** That of its picture, in the screen's pixels. */
  width?: number;
  /** Empty if they could not be had. */
  glyphs?: readonly Glyph[];
  marks?: HTMLElement;
  words?: HTMLElement;
}

/** One file's pages, in a box that scrolls. */
export class Pane {
  readonly box: HTMLElement;
  readonly #stack = element('div', { class: 'stack' });
  #sheets: HTMLElement[] = [];
  #content: PaneContent = {};
  readonly #filled = new Map<number, Filled>();
  readonly #nearness: IntersectionObserver;
  readonly #marking = new Slices();
  #resizeTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly side: Side,
    private readonly translate: PdfTranslate,
    private readonly onMarked: () => void,
  ) {
    this.box = element('div', { class: 'pane', role: 'group', tabindex: 0, dir: 'ltr', 'data-side': side });
    this.box.append(this.#stack);
    this.#nearness = new IntersectionObserver(this.#onNearness, { root: this.box, rootMargin: NEAR });
    new ResizeObserver(() => {
      clearTimeout(this.#resizeTimer);
      this.#resizeTimer = setTimeout(() => this.#filled.forEach((_, page) => void this.#paint(page)), RESIZE_PAUSE_MS);
    }).observe(this.#stack);
  }

  show(content: PaneContent): void {
    const before = this.#content;
    const { drawing, result, messages } = content;
    this.#content = content;
    if (drawing !== before.drawing) this.#makeSheets();
    const isOtherText = result?.compared !== before.result?.compared;
    if (drawing !== before.drawing || (isOtherText && result)) this.#sizeSheets();
    this.box.ariaLabel = this.translate(this.side);
    if (result?.entries === before.result?.entries && messages === before.messages) return;
    for (const filled of this.#filled.values()) {
      filled.marks?.remove();
      if (isOtherText) filled.words?.remove();
      if (isOtherText) filled.words = undefined;
    }
    this.#marking.run(this.#markAll());
  }

  /** A page's index plus the share of it that lies above a height within all that scrolls. */
  positionAt(y: number): number {
    const sheets = this.#sheets;
    const page = Math.max(0, firstIndex(sheets.length, (index) => sheets[index].offsetTop > y) - 1);
    const sheet = sheets[page];
    return sheet ? page + Math.max(0, Math.min(1, (y - sheet.offsetTop) / (sheet.offsetHeight || 1))) : 0;
  }

  heightAt(position: number): number {
    const page = Math.min(Math.floor(position), this.#sheets.length - 1);
    const sheet = this.#sheets[page];
    return sheet ? sheet.offsetTop + (position - page) * sheet.offsetHeight : 0;
  }

  /** The share of the pages' width that is in the middle. */
  get across(): number {
    const { scrollLeft, clientWidth, scrollWidth } = this.box;
    return (scrollLeft + clientWidth / 2) / scrollWidth;
  }
  set across(share: number) {
    this.box.scrollLeft = share * this.box.scrollWidth - this.box.clientWidth / 2;
  }

  /** Of a zoomed page, brings a share of its width into view. */
  revealAcross(page: number, share: number): void {
    const { box } = this;
    const sheet = this.#sheets[page];
    const x = sheet ? sheet.offsetLeft + share * sheet.offsetWidth : 0;
    if (x < box.scrollLeft || x > box.scrollLeft + 0.8 * box.clientWidth) box.scrollLeft = x - box.clientWidth / 3;
  }

  #makeSheets(): void {
    this.#nearness.disconnect();
    for (const page of this.#filled.keys()) this.#empty(page);
    const length = this.#content.drawing?.pageCount ?? 0;
    this.#sheets = Array.from({ length }, (_, page) =>
      element('div', { class: 'sheet', part: 'sheet', 'data-page': page + 1 }),
    );
    this.#stack.replaceChildren(...this.#sheets);
    for (const sheet of this.#sheets) this.#nearness.observe(sheet);
  }

  /** Until the file is read, all are taken to be like the first. */
  #sizeSheets(): void {
    const { drawing, result } = this.#content;
    const sizeOf = (page: number): Sheet => result?.compared.sheets[this.side][page] ?? drawing!.firstSheet;
    const widths = this.#sheets.map((_, page) => sizeOf(page).width).sort((a, b) => a - b);
    // One fold-out must not make all other pages small.
    const usual = widths[Math.floor(widths.length / 2)];
    for (const [page, { style }] of this.#sheets.entries()) {
      const { width, height } = sizeOf(page);
      style.width = percent(Math.min(width, usual), usual);
      style.aspectRatio = `${width} / ${height}`;
    }
  }

  readonly #onNearness = (entries: IntersectionObserverEntry[]): void => {
    const middle = this.box.getBoundingClientRect().top + this.box.clientHeight / 2;
    const distanceOf = ({ boundingClientRect: { top, bottom } }: IntersectionObserverEntry): number =>
      Math.abs((top + bottom) / 2 - middle);
    const latest = new Map(entries.map((entry) => [entry.target, entry]));
    for (const { target, isIntersecting } of [...latest.values()].sort((a, b) => distanceOf(a) - distanceOf(b))) {
      const page = Number((target as HTMLElement).dataset.page) - 1;
      if (this.#sheets[page] !== target) continue;
      if (!isIntersecting) this.#empty(page);
      else if (!this.#filled.has(page)) void this.#fill(page);
    }
  };

  async #fill(page: number): Promise<void> {
    const filled: Filled = {};
    this.#filled.set(page, filled);
    const isWanted = (): boolean => this.#filled.get(page) === filled;
    // Both are asked for at once, so that the marks do not wait for the pictures of other pages.
    void this.#paint(page);
    const ink = await this.#content.drawing!.ink(page, isWanted).catch(() => undefined);
    filled.glyphs = ink?.glyphs ?? [];
    if (isWanted()) this.#mark(page);
  }

  #empty(page: number): void {
    if (!this.#filled.delete(page)) return;
    release(this.#sheets[page].querySelector('canvas'));
    this.#sheets[page].replaceChildren();
  }

  /** The last picture stays until the next is ready. */
  async #paint(page: number): Promise<void> {
    const [sheet, filled] = [this.#sheets[page], this.#filled.get(page)!];
    const { clientWidth, clientHeight } = sheet;
    const scale = Math.min(devicePixelRatio, Math.sqrt(MAX_PIXELS / (clientWidth * clientHeight)));
    const width = Math.round(clientWidth * scale);
    if (width === 0 || width === filled.width) return;
    filled.width = width;
    const canvas = Object.assign(document.createElement('canvas'), { width, height: Math.round(clientHeight * scale) });
    const isWanted = (): boolean => this.#filled.get(page) === filled && filled.width === width;
    const picture = await this.#content.drawing!.draw(page, canvas, undefined, isWanted).then(
      () => canvas,
      () =>
        element('p', { class: 'failed' }, this.translate('unchecked', { where: pagesInWords([page], this.translate) })),
    );
    if (!isWanted()) return release(canvas);
    release(sheet.querySelector('canvas'));
    sheet.querySelector('.failed')?.remove();
    sheet.prepend(picture);
  }

  *#markAll(): Steps {
    for (const page of [...this.#filled.keys()]) {
      yield 0;
      if (this.#filled.has(page)) this.#mark(page);
    }
  }

  #mark(page: number): void {
    const filled = this.#filled.get(page)!;
    const { result } = this.#content;
    filled.marks?.remove();
    if (!result || !filled.glyphs) return;
    const shown = { side: this.side, page, glyphs: filled.glyphs };
    filled.marks = marksOn(shown, result, this.translate);
    filled.words ??= this.#sheets[page].appendChild(textOn(shown, result.compared));
    filled.words.before(filled.marks);
    this.onMarked();
  }
}

/** Safari keeps the memory of a canvas that has a size. */
function release(canvas: HTMLCanvasElement | null): void {
  if (!canvas) return;
  canvas.width = 0;
  canvas.remove();
}
