import { counterpartOf } from '../../pdf/look/links.js';
import { both, type Both, otherThan, type Side, SIDES } from '../../pdf/look/rects.js';
import { element } from '../common/dom.js';
import { restoreHeldSteps } from '../common/held-steps.js';
import type { Scroller } from '../common/navigation.js';
import type { PdfTranslate } from './messages.js';
import { Pane, type PaneContent } from './pane.js';
import { type Entry, positionOn, type Result } from './result.js';

/** The share of a pane's height at which the reader is taken to read. */
const READING_LINE = 0.35;
/** A change within these shares of the height needs no scrolling. */
const IN_VIEW = { from: 0.04, to: 0.85 };

/** Where the reader is. Unlike a scroll position, it outlasts another size, and a time without one. */
interface Place {
  readonly side: Side;
  readonly position: number;
  /** The share of the pane's height at which that lies. */
  readonly line: number;
  /** The change that is there. What it has on the other side is level with it. */
  readonly entry?: Entry;
}

/** The two files side by side, which scroll together by the text that they share. */
export class Panes implements Scroller {
  readonly panes: Both<Pane>;
  /** The one that the reader moved last. Where there is room for only one, it is on show. */
  lead: Side = 'new';
  #contents?: Both<PaneContent>;
  #zoom = 1;
  /** None at the very top. */
  #place?: Place;
  /** The share of a zoomed page's width that is in the middle. */
  #across = 0.5;
  /** How we have left each, to tell the reader's scrolling from ours and from the browser's. */
  readonly #left = both(() => ({ top: 0, left: 0, size: '' }));

  constructor(
    private readonly holder: HTMLElement,
    translate: PdfTranslate,
    private readonly onNews: { marked(): void; led(): void },
  ) {
    this.panes = both((side) => new Pane(side, translate, onNews.marked));
    const sizes = new ResizeObserver(() => this.restore());
    for (const side of SIDES) {
      const { box } = this.panes[side];
      holder.append(box);
      box.addEventListener('scroll', () => this.#onScroll(side), { passive: true });
      for (const each of [box, ...box.children]) sizes.observe(each);
    }
  }

  get #result(): Result | undefined {
    return this.#contents?.new.result;
  }

  draw(contents: Both<PaneContent>, zoom: number): void {
    const isOther = (part: 'drawing' | 'result', side: Side): boolean =>
      contents[side][part] !== this.#contents?.[side][part];
    if (this.#place && isOther('drawing', this.#place.side)) this.#place = undefined;
    const hasMoved = zoom !== this.#zoom || SIDES.some((side) => isOther('drawing', side) || isOther('result', side));
    [this.#contents, this.#zoom] = [contents, zoom];
    this.holder.style.setProperty('--zoom', String(zoom));
    for (const side of SIDES) this.panes[side].show(contents[side]);
    if (hasMoved) this.restore();
  }

  /** Scrolls both to the reader's place. */
  restore(): void {
    if (this.holder.clientHeight === 0) return;
    const { side, position, line, entry } = this.#place ?? { side: this.lead, position: 0, line: 1 };
    for (const each of SIDES) this.panes[each].across = this.#across;
    const { box } = this.panes[side];
    box.scrollTop = this.panes[side].heightAt(position) - line * box.clientHeight;
    if (entry && this.#result?.entries.includes(entry)) {
      this.#level(entry, side);
      this.#revealAcross(entry);
    } else this.#follow(side);
    this.#noteScrolling();
  }

  show(change: number, takeFocus: boolean): void {
    const entry = this.#result?.entries[change];
    if (!entry) return;
    this.#takeLead(entry.marks.new.some(({ caret }) => !caret) ? 'new' : 'old');
    this.#standAt(entry, this.lead);
    this.restore();
    this.#scrollPageTo(this.#lineOf(entry, this.lead));
    if (takeFocus) this.panes[this.lead].box.focus({ preventScroll: true });
  }

  /** Brings what a change has on the other side, such as the other end of a move, level with what it has on this. */
  level(change: number, side: Side): void {
    const entry = this.#result!.entries[change];
    const position = positionOn(side, entry, this.#result!);
    this.#place = { side, position, line: this.#lineOf(entry, side), entry };
    this.#level(entry, side);
    this.#noteScrolling();
  }

  scrolledTo(current: number | undefined): number | undefined {
    const entries = this.#result?.entries;
    if (!entries || (current === undefined && !this.#place)) return undefined;
    if (current !== undefined && entries[current] === this.#place?.entry) return undefined;
    const line = current === undefined ? -1 : this.#lineOf(entries[current], this.lead);
    if (line >= 0 && line <= 1) return undefined;
    const first = entries.findIndex((entry) => this.#lineOf(entry, this.lead) >= 0);
    return first < 0 ? entries.length : first;
  }

  /** The first change from the reader's place on, even while the pages are hidden. None at the very top. */
  get changeAhead(): number | undefined {
    const [place, result] = [this.#place, this.#result];
    if (!place || !result) return undefined;
    const isAhead = (entry: Entry): boolean => positionOn(place.side, entry, result) >= place.position - place.line;
    return result.stops.find((index) => isAhead(result.entries[index])) ?? result.stops.at(-1);
  }

  #standAt(entry: Entry, side: Side): void {
    const line = this.#lineOf(entry, side);
    const isInView = line >= IN_VIEW.from && line <= IN_VIEW.to;
    this.#place = {
      side,
      position: positionOn(side, entry, this.#result!),
      line: isInView ? line : READING_LINE,
      entry,
    };
  }

  #heightOf(entry: Entry, side: Side): number {
    return this.panes[side].heightAt(positionOn(side, entry, this.#result!));
  }

  /** The share of a pane's height at which a change starts. */
  #lineOf(entry: Entry, side: Side): number {
    const { scrollTop, clientHeight } = this.panes[side].box;
    return (this.#heightOf(entry, side) - scrollTop) / (clientHeight || 1);
  }

  #level(entry: Entry, side: Side): void {
    const { box } = this.panes[otherThan(side)];
    const line = this.#lineOf(entry, side);
    // It may have begun above the view.
    const share = line < 0 || line > 1 ? READING_LINE : line;
    box.scrollTop = this.#heightOf(entry, otherThan(side)) - share * box.clientHeight;
  }

  #revealAcross({ marks }: Entry): void {
    for (const side of SIDES) {
      const [mark] = marks[side];
      const sheets = this.#result!.compared.sheets[side];
      if (mark) this.panes[side].revealAcross(mark.page, mark.rect.left / sheets[mark.page].width);
    }
  }

  /** Shows as much of the panes as fits in the page and in any box that scrolls, and that line of them above all. */
  #scrollPageTo(line: number): void {
    const probe = this.holder.appendChild(element('div', { class: 'probe' }));
    probe.style.top = `${100 * line}%`;
    for (const each of [this.holder, probe]) each.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    probe.remove();
    restoreHeldSteps(this.holder.getRootNode() as ShadowRoot);
  }

  #takeLead(side: Side): void {
    if (side === this.lead) return;
    this.lead = side;
    this.onNews.led();
  }

  #onScroll(side: Side): void {
    const pane = this.panes[side];
    const { scrollTop, scrollLeft, clientHeight } = pane.box;
    const { top, left, size } = this.#left[side];
    if (size !== sizeOf(pane.box) || (Math.abs(scrollTop - top) < 1 && Math.abs(scrollLeft - left) < 1)) return;
    const line = readingLineOf(pane.box);
    const position = pane.positionAt(scrollTop + line);
    // Between two pages, a position is not quite at the line.
    this.#place =
      scrollTop > 0 ? { side, position, line: (pane.heightAt(position) - scrollTop) / clientHeight } : undefined;
    this.#across = this.panes[otherThan(side)].across = pane.across;
    this.#takeLead(side);
    this.#follow(side);
    this.#noteScrolling();
  }

  #follow(side: Side): void {
    const [lead, other] = [this.panes[side], this.panes[otherThan(side)]];
    const line = readingLineOf(lead.box);
    const position = lead.positionAt(lead.box.scrollTop + line);
    const counterpart = this.#result ? counterpartOf(this.#result.links, side, position) : position;
    other.box.scrollTop = lead.box.scrollTop === 0 ? 0 : other.heightAt(counterpart) - line;
  }

  #noteScrolling(): void {
    for (const side of SIDES) {
      const { box } = this.panes[side];
      this.#left[side] = { top: box.scrollTop, left: box.scrollLeft, size: sizeOf(box) };
    }
  }
}

const sizeOf = (box: HTMLElement): string => [box.clientWidth, box.clientHeight, box.scrollHeight].join();

/** In pixels. It goes to the edge at either end, so that both files can be seen from their start to their end. */
function readingLineOf({ scrollTop, scrollHeight, clientHeight }: HTMLElement): number {
  const left = scrollHeight - clientHeight - scrollTop;
  return Math.min(scrollTop, Math.max(READING_LINE * clientHeight, clientHeight - left));
}
