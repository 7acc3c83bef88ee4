import type { ReactiveElement } from 'lit';
import { firstIndex } from '../../engine/search.js';
import { drawnParts } from '../common/draw-chunks.js';
import { scrollToChange } from '../common/scroll-to-change.js';
import type { TextDiff } from '../text-diff/text-diff.js';
import type { CurrentFile } from './current-file.js';
import { findEnd } from './move-links.js';
import { type Sections, viewsIn } from './sections.js';
import { type Stop, stopsIn } from './stops.js';

/** Takes the reader from change to change across all files, to a file, and to the other end of a move. */
export class Stepper {
  #last?: { section: Element; rank: number };
  /** Each step starts where the one before it ends, however fast the keys come. */
  #steps: Promise<void> = Promise.resolve();
  #outline?: { view: TextDiff; sheet: CSSStyleSheet };

  constructor(
    private readonly host: ReactiveElement,
    private readonly sections: Sections,
    private readonly current: CurrentFile,
    private readonly countFiles: () => number,
  ) {}

  step(by: number, takeFocus = false): Promise<void> {
    const step = (): Promise<void> => this.#step(by, takeFocus);
    this.#steps = this.#steps.then(step, step);
    return this.#steps;
  }

  async goToFile(index: number): Promise<void> {
    const section = await this.#open(index);
    if (!section) return;
    section.scrollIntoView({ behavior: 'instant' });
    section.querySelector('summary')!.focus({ preventScroll: true });
  }

  async goToMove(index: number, id: number): Promise<void> {
    const section = await this.#open(index);
    const end = section && findEnd(viewsIn(section), id);
    const link = end && (await this.sections.find(end.view, end.selector));
    if (!link) return;
    this.#setOutline(end.view, end.selector);
    link.scrollIntoView({ block: 'center', behavior: 'instant' });
    link.focus({ preventScroll: true });
    const rank = stopsIn(section).findIndex(({ view, selector }) => view === end.view && selector === end.selector);
    if (rank >= 0) this.#last = { section, rank };
  }

  async #open(index: number): Promise<HTMLDetailsElement | null> {
    const section = await this.sections.drawnWithAbove(index);
    if (!section) return null;
    section.open = true;
    this.#last = undefined;
    this.#setOutline();
    this.current.choose(index);
    return section;
  }

  /** Round the ends. A folded file is one that the reader is done with, so it is passed over. */
  async #step(by: number, takeFocus: boolean): Promise<void> {
    const count = this.countFiles();
    this.current.measure();
    const start = this.current.index;
    for (let passed = 0; count > 0 && passed <= count; passed++) {
      const index = (start + by * passed + count) % count;
      if (this.sections.at(index)?.open === false) continue;
      const section = await this.sections.drawnWithAbove(index);
      if (!section) return;
      const stops = stopsIn(section);
      const entry = by > 0 ? 0 : stops.length - 1;
      const rank = passed === 0 ? this.#nextRank(section, stops, by) : entry;
      if (!stops[rank]) continue;
      this.#last = { section, rank };
      await this.#show(section, stops[rank], takeFocus);
      return this.current.choose(index);
    }
  }

  /** In the current file: on from the last stop if that is still in view, and else from where the reader has scrolled to. */
  #nextRank(section: Element, stops: readonly Stop[], by: number): number {
    const elementOf = ({ view, selector }: Stop): Element | null =>
      view ? view.renderRoot.querySelector(selector) : section;
    const last = this.#last?.section === section ? this.#last.rank : -1;
    if (stops[last]) {
      const element = elementOf(stops[last]);
      const isHere = !element || this.current.isInView(element) || this.current.top >= innerHeight;
      if (isHere) return last + by;
    }
    const { top } = this.current;
    const below = section.getBoundingClientRect().top >= top ? 0 : firstBelow(stops, elementOf, top);
    return by > 0 ? below : below - 1;
  }

  async #show(section: HTMLElement, { view, selector }: Stop, takeFocus: boolean): Promise<void> {
    const found = view && (await this.sections.find(view, selector));
    const target = found ?? section.querySelector('summary')!;
    this.#setOutline(view, selector);
    scrollToChange(found ? drawnParts(view.renderRoot, selector) : [section], this.host.renderRoot);
    if (!takeFocus) return;
    if (found && !found.hasAttribute('tabindex')) found.tabIndex = -1;
    target.focus({ preventScroll: true });
  }

  /** By a rule rather than a class, which would be lost whenever the file is drawn again. */
  #setOutline(view?: TextDiff, selector?: string): void {
    const old = this.#outline;
    if (old) {
      const root = old.view.shadowRoot!;
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== old.sheet);
    }
    this.#outline = undefined;
    if (!view) return;
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`@media screen { ${selector} { outline: 2px solid var(--accent) } }`);
    view.shadowRoot!.adoptedStyleSheets = [...view.shadowRoot!.adoptedStyleSheets, sheet];
    this.#outline = { view, sheet };
  }
}

function firstBelow(stops: readonly Stop[], elementOf: (stop: Stop) => Element | null, top: number): number {
  return firstIndex(stops.length, (rank) => (elementOf(stops[rank])?.getBoundingClientRect().bottom ?? Infinity) > top);
}
