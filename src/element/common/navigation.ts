import type { ReactiveElement } from 'lit';
import { firstIndex } from '../../engine/search.js';
import { drawnParts, whereDrawn } from './draw-chunks.js';
import { isFromSlot } from './events.js';
import type { Translate } from './messages.js';
import { scrollToChange } from './scroll-to-change.js';
import { nextTurn } from './slices.js';
import { coveredDownTo } from './sticky.js';

const KEYS: Record<string, number | undefined> = { n: 1, j: 1, p: -1, k: -1 };
const FIELDS = 'textarea, select, input:not([type=checkbox], [type=radio])';

/** The step that a key asks for: 1, -1, or none where it is a shortcut or is typed into a field. */
export function stepOfKey(event: KeyboardEvent): number | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return undefined;
  return isInField(event) || isFromSlot(event) ? undefined : KEYS[event.key];
}

export function isInField(event: Event): boolean {
  const [target] = event.composedPath();
  return target instanceof HTMLElement && (target.isContentEditable || target.matches(FIELDS));
}

export const changeSelector = (index: number): string => `[data-change="${index}"]`;

/**
 * What an element draws into its `.content`. There each change has its number in `data-change`. Both ends of a move have
 * its number in `data-move`, `old` or `new` in `data-end`, and the two joined in the `data-key` of the place to jump to.
 */
export interface Navigable {
  /** The numbers of the changes to stop at. A new list starts the reader afresh. */
  readonly stops: readonly number[] | undefined;
  /** A change that is not there yet may still come. */
  readonly isDrawing: boolean;
  readonly scroller?: Scroller;
}

/** Content that scrolls in boxes of its own, and draws only what is near. */
export interface Scroller {
  show(change: number, takeFocus: boolean): void;
  /** Where the reader has scrolled away from the `current` stop, or has none: the first that is not above the view. */
  scrolledTo(current: number | undefined): number | undefined;
}

/** Moves the reader from change to change, and between the two ends of a move. */
export class Navigation {
  /** `index` is its place among the stops, if it is one. */
  #current?: { stops: readonly number[]; change: number; index?: number };
  /** The place of a change that was taken out of `from`, in the list that came after it. */
  #resume?: { from: readonly number[]; index: number; stops?: readonly number[] };
  readonly #flagged = new Map<string, Iterable<Element>>();

  constructor(
    private readonly host: Pick<ReactiveElement, 'renderRoot' | 'requestUpdate' | 'updateComplete'>,
    private readonly content: Navigable,
  ) {}

  /** The number of the current change. */
  get current(): number | undefined {
    return this.#current?.stops === this.content.stops ? this.#current?.change : undefined;
  }

  /** The current change's place in a list, if that is the list being gone through. */
  indexIn(stops: Navigable['stops']): number | undefined {
    return this.#current?.stops === stops ? this.#current?.index : undefined;
  }

  /** The same in words, as "2 of 5", or ''. */
  positionIn(stops: Navigable['stops'], translate: Translate<'position'>): string {
    const index = this.indexIn(stops);
    return stops && index !== undefined ? translate('position', { index: index + 1, count: stops.length }) : '';
  }

  /** Goes to the next or the previous change, round the ends, and returns its number. */
  step(by: number, takeFocus = false): number | undefined {
    const { stops } = this.content;
    if (!stops?.length) return undefined;
    const current = this.indexIn(stops);
    const resumed = current === undefined && this.#resume?.stops === stops ? this.#resume.index : undefined;
    const start = resumed ?? this.#scrolledTo(stops);
    const from = start === undefined && current !== undefined ? current : (start ?? 0) - (by > 0 ? 1 : 0);
    const index = (from + by + stops.length) % stops.length;
    return this.goTo(index, takeFocus);
  }

  /** Goes to the change at a place in the list of stops, and returns its number. */
  goTo(index: number, takeFocus = false): number | undefined {
    const change = this.content.stops?.[index];
    if (change !== undefined) this.goToChange(change, takeFocus);
    return change;
  }

  /** Goes to a change by its number, even one that is no stop. */
  goToChange(change: number, takeFocus = false): void {
    this.standAt(change);
    if (this.content.scroller) this.content.scroller.show(change, takeFocus);
    else void this.#reveal(changeSelector(change), takeFocus);
  }

  /** Makes a change the current one where the reader has come to it by other means. Nothing scrolls. */
  standAt(change: number): void {
    const { stops } = this.content;
    if (!stops || change === this.current) return;
    const index = firstIndex(stops.length, (at) => stops[at] >= change);
    const isStop = stops[index] === change;
    this.#current = { stops, change, index: isStop ? index : undefined };
    if (!isStop) this.#resume = { from: stops, stops, index };
    this.host.requestUpdate();
  }

  standAtFirstInView(): void {
    const { stops = [] } = this.content;
    const change = stops[this.#scrolledTo(stops) ?? 0];
    if (change !== undefined) this.standAt(change);
  }

  /** Has the content drawn in another way, and brings a reader who was amid it back to the same change. */
  async keepPlace(changeLooks: () => void): Promise<void> {
    const { stops } = this.content;
    const isAmid = stops && coveredDownTo(this.host.renderRoot) !== undefined;
    const index = isAmid ? (this.#scrolledTo(stops) ?? this.indexIn(stops)) : undefined;
    changeLooks();
    await this.host.updateComplete;
    if (index === undefined || stops !== this.content.stops) return;
    await this.#reveal(changeSelector(stops![index] ?? stops!.at(-1)), false);
  }

  /** A change is about to go. In the next list of stops, the reader goes on from its place. */
  resumeAt(change: number): void {
    const from = this.content.stops ?? [];
    this.#resume = { from, index: Math.max(0, from.indexOf(change)) };
  }

  /** To be called whenever the content was drawn. */
  flagCurrent(): void {
    const { stops } = this.content;
    if (this.#resume && stops !== this.#resume.from) this.#resume.stops ??= stops;
    const { current } = this;
    this.#flag('current', current === undefined ? undefined : changeSelector(current));
  }

  readonly onKey = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const by = stepOfKey(event);
    const target = event.target as HTMLElement;
    if (by) this.step(by, target.closest('.content, .pane') !== null);
    else if (event.key === 'Enter' && !isFromSlot(event) && target.matches('[data-move]')) this.jumpFrom(target);
    else return;
    event.preventDefault();
  };

  /** Lights both ends of the move that the pointer or the focus comes to. */
  readonly onPoint = ({ type, target }: Pick<Event, 'type' | 'target'>): void => {
    const end = type.endsWith('out') ? null : (target as Element).closest<HTMLElement>('[data-move]');
    this.#flag('lit', end ? `[data-move="${end.dataset.move}"]` : undefined);
  };

  jumpFrom(end: HTMLElement): void {
    void this.#reveal(`[data-key="${end.dataset.end === 'old' ? 'new' : 'old'}${end.dataset.move}"]`, true);
  }

  /** Where the reader has scrolled away from the current change, or has none: the place of the first that is not above the view. */
  #scrolledTo(stops: readonly number[]): number | undefined {
    if (this.content.scroller) return this.content.scroller.scrolledTo(this.indexIn(stops));
    const top = coveredDownTo(this.host.renderRoot);
    if (top === undefined) return undefined;
    const boxOf = (index: number): DOMRect | undefined =>
      this.#find(changeSelector(stops[index]))?.getBoundingClientRect();
    const current = this.indexIn(stops);
    if (current !== undefined) {
      const box = boxOf(current);
      // A change that is not drawn yet is about to be scrolled to.
      if (!box || (box.bottom > top && box.top < innerHeight)) return undefined;
    }
    return firstIndex(stops.length, (index) => (boxOf(index)?.bottom ?? Infinity) > top);
  }

  #find(selector: string): HTMLElement | null {
    return this.host.renderRoot.querySelector(whereDrawn(selector));
  }

  #flag(name: string, selector: string | undefined): void {
    for (const old of this.#flagged.get(name) ?? []) old.classList.remove(name);
    const wanted = selector ? this.host.renderRoot.querySelectorAll(selector) : [];
    for (const each of wanted) each.classList.add(name);
    this.#flagged.set(name, wanted);
  }

  async #reveal(selector: string, takeFocus: boolean): Promise<void> {
    const { host, content } = this;
    const current = this.#current;
    // What is to be shown may be in a fold that this update opens.
    if (!this.#find(selector)) await host.updateComplete;
    while (!this.#find(selector) && content.isDrawing) await nextTurn();
    const target = this.#find(selector);
    if (!target || current !== this.#current) return;
    this.flagCurrent();
    scrollToChange(drawnParts(host.renderRoot, selector), host.renderRoot);
    if (!takeFocus) return;
    if (!target.hasAttribute('tabindex')) target.tabIndex = -1;
    target.focus({ preventScroll: true });
  }
}
