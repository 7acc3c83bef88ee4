// A browser prints as soon as `beforeprint` returns, and pdf.js cannot draw that fast. So the changed pages are drawn
// ahead, and kept as compressed images, which take a twentieth of the room of pictures that are on show.
import type { ReactiveElement } from 'lit';
import { counterpartPage, positionOf } from '../../pdf/look/links.js';
import { both, type Both, otherThan, type Side, SIDES } from '../../pdf/look/rects.js';
import { element } from '../common/dom.js';
import { marksOn } from './marks.js';
import type { PdfTranslate } from './messages.js';
import type { OpenFile } from './open-file.js';
import type { Result } from './result.js';

/** With more rows of changed pages, they are drawn only when `preparePrint` asks. */
const MAX_ROWS_AHEAD = 24;
/** In pixels: 300 to the inch, where two pages stand side by side. */
const WIDTH = 1000;
const MAX_HEIGHT = 3000;
const QUALITY = 0.85;

type Row = Both<number>;

/** The changed pages with their marks, old beside new, for paper. */
export class Printout {
  readonly box = element('div', { class: 'printout', dir: 'ltr' });
  pending?: Promise<void>;
  isReady = false;
  #of?: { result: Result; files: Both<OpenFile>; rows: Row[] };

  constructor(
    private readonly host: ReactiveElement,
    private readonly translate: PdfTranslate,
  ) {}

  /** Takes a result whose search has ended, or none. */
  follow(result: Result | undefined, files: Partial<Both<OpenFile>>): void {
    if (result === this.#of?.result) return;
    this.#of = result && { result, files: both((side) => files[side]!), rows: rowsOf(result) };
    this.pending = undefined;
    this.isReady = false;
    this.box.replaceChildren();
    if (this.#of && this.#of.rows.length <= MAX_ROWS_AHEAD) void this.prepare();
  }

  async prepare(): Promise<void> {
    if (this.#of && !this.isReady) this.pending ??= this.#drawAll();
    await this.pending;
  }

  async #drawAll(): Promise<void> {
    const of = this.#of!;
    const rows: HTMLElement[] = [];
    let isWhole = true;
    // Even with no rows, it must not end before it is noted as pending.
    await Promise.resolve();
    try {
      for (const row of of.rows) {
        const halves = await Promise.all(
          SIDES.map((side) => this.#drawPage(side, row[side], of.files[side], of.result)),
        );
        if (of !== this.#of) return;
        rows.push(element('div', { class: 'row' }));
        rows.at(-1)!.append(...halves);
      }
    } catch {
      // The text is printed in their place.
      isWhole = false;
    }
    if (of !== this.#of) return;
    if (isWhole) this.box.append(...rows);
    this.isReady = isWhole;
    this.pending = undefined;
    this.host.requestUpdate();
  }

  async #drawPage(side: Side, page: number, file: OpenFile, result: Result): Promise<HTMLElement> {
    const { width, height } = result.compared.sheets[side][page];
    const drawing = await file.whenDrawable();
    const canvas = document.createElement('canvas');
    [canvas.width, canvas.height] = [WIDTH, Math.min(MAX_HEIGHT, Math.ceil((WIDTH * height) / width))];
    await drawing.draw(page, canvas);
    // As `data:`, which a policy for images is likelier to allow than `blob:`.
    const image = element('img', { src: canvas.toDataURL('image/jpeg', QUALITY), alt: '' });
    canvas.width = 0;
    await new Promise((resolve, reject) => Object.assign(image, { onload: resolve, onerror: reject }));
    const { glyphs } = await drawing.ink(page);
    const sheet = element('div', { class: 'sheet' });
    sheet.style.aspectRatio = `${width} / ${height}`;
    sheet.append(image, marksOn({ side, page, glyphs }, result, this.translate));
    const half = element('div', { 'data-side': side });
    half.append(element('div', {}, `${this.translate(side)}, ${this.translate('page', { page: page + 1 })}`), sheet);
    return half;
  }
}

/** Each page that has a mark, beside the one that answers to it. */
function rowsOf({ entries, links, compared }: Result): Row[] {
  const rows: Row[] = [];
  const taken = both(() => new Set<number>());
  for (const side of SIDES.toReversed()) {
    const other = otherThan(side);
    for (const { change, marks } of entries) {
      for (const mark of marks[side]) {
        if (mark.caret || taken[side].has(mark.page)) continue;
        const isSole = marks[other].length === 1 && marks[side].length === 1 && change.kind !== 'move';
        const beside = isSole
          ? marks[other][0].page
          : counterpartPage(links, side, positionOf(mark, compared.sheets[side]));
        rows.push(both((each) => (each === side ? mark.page : beside)));
        taken[side].add(mark.page);
        taken[other].add(beside);
      }
    }
  }
  return rows.sort((a, b) => a.new - b.new || a.old - b.old);
}
