import type { ReactiveController, ReactiveElement } from 'lit';
import type { Drawing } from '../../pdf/drawing.js';
import { both, type Both, otherThan, type Side } from '../../pdf/look/rects.js';
import { type Navigable, Navigation, type Scroller } from '../common/navigation.js';
import { selectedRange, sideOf } from '../common/selected.js';
import type { Result as Flowing } from '../document-diff/result.js';
import { followPointer } from './follow-pointer.js';
import type { PdfTranslate } from './messages.js';
import { Panes } from './panes.js';
import type { Result } from './result.js';
import { TextView } from './text-view.js';
import type { View } from './toolbar.js';

export interface ViewSettings {
  readonly view: View;
  readonly drawings: Both<Drawing | undefined>;
  readonly flowing?: Flowing;
  readonly zoom: number;
  readonly context: number;
  readonly marks: string[];
  readonly messages: unknown;
}

/** The pages and the flowing text, and the reader's one place in both. */
export class Views implements Navigable, ReactiveController {
  result?: Result;
  readonly navigation: Navigation;
  readonly #text: TextView;
  /** Made with the first drawing, since a server has no DOM. */
  #panes?: Panes;
  #settings?: ViewSettings;

  /** `updated` does not wait for the search, as the host's `updateComplete` does. */
  constructor(
    private readonly host: ReactiveElement,
    private readonly translate: PdfTranslate,
    updated: () => Promise<boolean>,
  ) {
    this.#text = new TextView(host, translate);
    const navigated = {
      get renderRoot() {
        return host.renderRoot;
      },
      get updateComplete() {
        return updated();
      },
      requestUpdate: () => host.requestUpdate(),
    };
    this.navigation = new Navigation(navigated, this);
    host.addController(this);
  }

  /** A browser forgets how far a box was scrolled when it is put elsewhere. */
  hostConnected(): void {
    this.#panes?.restore();
  }

  get stops(): readonly number[] | undefined {
    return this.result?.stops;
  }

  get isDrawing(): boolean {
    return this.#text.content.isDrawing || (this.result !== undefined && !this.#settings?.flowing);
  }

  get scroller(): Scroller | undefined {
    return this.#settings?.view === 'pages' ? this.#panes : undefined;
  }

  /** The side on show, where there is room for only one. */
  get lead(): Side {
    return this.#panes?.lead ?? 'new';
  }

  /** The reader stays at a change of wording when those of look join the list. */
  take(result: Result | undefined): void {
    const entry = this.result?.entries[this.navigation.current ?? -1];
    this.result = result;
    const index = entry && result ? result.entries.indexOf(entry) : -1;
    if (index >= 0) this.navigation.standAt(index);
  }

  draw(settings: ViewSettings): void {
    const { view, drawings, zoom, messages } = settings;
    const { result, navigation } = this;
    const isOtherView = this.#settings !== undefined && this.#settings.view !== view;
    this.#settings = settings;
    this.#panes ??= this.#makePanes();
    this.#panes.draw(
      both((side) => ({ drawing: drawings[side], result, messages })),
      zoom,
    );
    this.#text.draw(view === 'text' ? result : undefined, settings.flowing, settings);
    navigation.flagCurrent();
    if (!isOtherView) return;
    const change = navigation.current ?? (view === 'text' ? this.#panes.changeAhead : undefined);
    if (change !== undefined) navigation.goToChange(change);
  }

  drawTextNow(): void {
    if (!this.#settings) return;
    this.#text.draw(this.result, this.#settings.flowing, this.#settings);
    this.#text.content.slices.finishNow();
  }

  turnTo(side: Side): void {
    this.#panes!.lead = side;
    this.host.requestUpdate();
  }

  focus(options?: FocusOptions): void {
    const text = this.host.shadowRoot?.querySelector<HTMLElement>('.content');
    (this.scroller ? this.#panes!.panes[this.lead].box : text)?.focus(options);
  }

  readonly onTextClick = ({ target }: MouseEvent): void => {
    if (selectedRange(this.host.shadowRoot!)) return;
    const [part, end] = ['[data-change]', '[data-move]'].map((each) => (target as Element).closest<HTMLElement>(each));
    if (part) this.navigation.standAt(Number(part.dataset.change));
    if (end) this.navigation.jumpFrom(end);
  };

  #makePanes(): Panes {
    const holder = this.host.shadowRoot!.querySelector<HTMLElement>('.panes')!;
    const panes = new Panes(holder, this.translate, {
      marked: () => this.navigation.flagCurrent(),
      led: () => {
        // At once, since a pane that is hidden cannot take the focus.
        holder.dataset.lead = panes.lead;
        this.host.requestUpdate();
      },
    });
    followPointer(holder);
    holder.addEventListener('click', (event) => this.#onPageClick(event, holder));
    for (const type of ['mousemove', 'mouseleave'] as const) {
      holder.addEventListener(type, (event) => {
        const mark = type === 'mousemove' ? markAt(event) : undefined;
        holder.title = mark?.title ?? '';
        this.navigation.onPoint({ type, target: mark ?? holder });
      });
    }
    return panes;
  }

  #onPageClick(event: MouseEvent, holder: HTMLElement): void {
    const mark = markAt(event);
    if (!mark || selectedRange(this.host.shadowRoot!)) return;
    const [change, side] = [Number(mark.dataset.change), sideOf(mark)!];
    this.navigation.standAt(change);
    this.#panes!.level(change, side);
    this.turnTo(mark.matches('.move') && holder.matches('.narrow') ? otherThan(side) : side);
  }
}

/** Marks lie under the words, so that those can be selected. An edit counts before the move around it. */
function markAt({ target, clientX, clientY }: MouseEvent): HTMLElement | undefined {
  const marks = (target as Element).closest('.sheet')?.querySelectorAll<HTMLElement>('[data-change]:not(.ring)') ?? [];
  return [...marks].findLast((mark) => {
    const { left, top, right, bottom } = mark.getBoundingClientRect();
    return clientX >= left && clientX <= right && clientY >= top && clientY <= bottom;
  });
}
