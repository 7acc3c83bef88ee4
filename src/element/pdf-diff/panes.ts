import { counterpartOf } from '../../pdf/look/links.js';
import { both, type Both, otherThan, type Side, SIDES } from '../../pdf/look/rects.js';
import { restoreHeldSteps } from '../common/held-steps.js';
import type { Scroller } from '../common/navigation.js';
import type { PdfTranslate } from './messages.js';
import { Pane, type PaneContent } from './pane.js';
import { positionOn, type Result } from './result.js';

/** The share of a pane's height at which the reader is taken to read. */
const READING_LINE = 0.35;
/** A change within these shares of the height needs no scrolling. */
const IN_VIEW = { from: 0.04, to: 0.85 };

/** The two files side by side, which scroll together by the text that they share. */
export class Panes implements Scroller {
  readonly panes: Both<Pane>;
  /** The one that the reader moved last. Where there is room for only one, it is on show. */
  lead: Side = 'new';
  #result?: Result;
  #zoom = 1;
  /** Where we have put each, to tell our own scrolling from the reader's. */
  readonly #putAt = both(() => ({ top: 0, left: 0 }));

  constructor(
    private readonly root: ParentNode,
    translate: PdfTranslate,
    private readonly onNews: { marked(): void; led(): void },
  ) {
    this.panes = both((side) => new Pane(side, translate, onNews.marked));
    for (const side of SIDES)
      this.panes[side].box.addEventListener('scroll', () => this.#onScroll(side), { passive: true });
  }

  draw(contents: Both<PaneContent>, zoom: number): void {
    const hasNewLinks = contents.new.result?.compared !== this.#result?.compared;
    this.#result = contents.new.result;
    for (const side of SIDES) this.panes[side].show(contents[side]);
    if (zoom !== this.#zoom) this.#zoomTo(zoom);
    else if (hasNewLinks) this.#follow(this.lead);
  }

  show(change: number, takeFocus: boolean): void {
    const result = this.#result;
    const entry = result?.entries[change];
    if (!entry) return;
    const holder = this.panes.new.box.parentElement!;
    holder.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    restoreHeldSteps(this.root);
    this.#takeLead(entry.marks.new.some(({ caret }) => !caret) ? 'new' : 'old');
    const { box } = this.panes[this.lead];
    const share = (this.#heightOf(change, this.lead) - box.scrollTop) / box.clientHeight;
    const line = share >= IN_VIEW.from && share <= IN_VIEW.to ? share : READING_LINE;
    this.#put(this.lead, this.#heightOf(change, this.lead) - line * box.clientHeight);
    this.level(change, this.lead);
    for (const side of SIDES) {
      const [mark] = entry.marks[side];
      if (mark)
        this.panes[side].revealAcross(mark.page, mark.rect.left / result.compared.sheets[side][mark.page].width);
      this.#putAt[side].left = this.panes[side].box.scrollLeft;
    }
    if (takeFocus) box.focus({ preventScroll: true });
  }

  /** Brings what a change has on the other side, such as the other end of a move, level with what it has on this. */
  level(change: number, side: Side): void {
    const other = otherThan(side);
    const { scrollTop, clientHeight } = this.panes[side].box;
    const line = this.#heightOf(change, side) - scrollTop;
    // It may have begun above the view.
    this.#put(
      other,
      this.#heightOf(change, other) - (line < 0 || line > clientHeight ? READING_LINE * clientHeight : line),
    );
  }

  scrolledTo(current: number | undefined): number | undefined {
    const { box } = this.panes[this.lead];
    const isBelowTop = (change: number): boolean => this.#heightOf(change, this.lead) >= box.scrollTop;
    const isInView = (change: number): boolean =>
      isBelowTop(change) && this.#heightOf(change, this.lead) <= box.scrollTop + box.clientHeight;
    if (!this.#result || (current === undefined ? box.scrollTop === 0 : isInView(current))) return undefined;
    const first = this.#result.stops.findIndex(isBelowTop);
    return first < 0 ? this.#result.stops.length : first;
  }

  #heightOf(change: number, side: Side): number {
    return this.panes[side].heightAt(positionOn(side, this.#result!.entries[change], this.#result!));
  }

  #takeLead(side: Side): void {
    if (side === this.lead) return;
    this.lead = side;
    this.onNews.led();
  }

  #zoomTo(zoom: number): void {
    const pane = this.panes[this.lead];
    const { box } = pane;
    const line = this.#lineOf(box);
    const position = pane.positionAt(box.scrollTop + line);
    this.#zoom = zoom;
    for (const side of SIDES) this.panes[side].box.style.setProperty('--zoom', String(zoom));
    this.#put(this.lead, pane.heightAt(position) - line);
    this.#follow(this.lead);
  }

  #onScroll(side: Side): void {
    const { scrollTop, scrollLeft } = this.panes[side].box;
    const { top, left } = this.#putAt[side];
    if (Math.abs(scrollTop - top) < 1 && Math.abs(scrollLeft - left) < 1) return;
    this.#putAt[side] = { top: scrollTop, left: scrollLeft };
    this.#takeLead(side);
    this.#follow(side);
  }

  /** It goes to the edge at either end, so that both files can be seen from their start to their end. */
  #lineOf({ scrollTop, scrollHeight, clientHeight }: HTMLElement): number {
    const left = scrollHeight - clientHeight - scrollTop;
    return Math.min(scrollTop, Math.max(READING_LINE * clientHeight, clientHeight - left));
  }

  #follow(side: Side): void {
    const [lead, other] = [this.panes[side], this.panes[otherThan(side)]];
    const line = this.#lineOf(lead.box);
    const position = lead.positionAt(lead.box.scrollTop + line);
    const counterpart = this.#result ? counterpartOf(this.#result.links, side, position) : position;
    other.box.scrollLeft = lead.box.scrollLeft;
    this.#put(otherThan(side), lead.box.scrollTop === 0 ? 0 : other.heightAt(counterpart) - line);
  }

  #put(side: Side, top: number): void {
    const { box } = this.panes[side];
    box.scrollTop = top;
    this.#putAt[side] = { top: box.scrollTop, left: box.scrollLeft };
  }
}
