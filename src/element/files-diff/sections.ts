import type { ReactiveElement } from 'lit';
import { whereDrawn } from '../common/draw-chunks.js';
import { nextTurn } from '../common/slices.js';
import type { TextDiff } from '../text-diff/text-diff.js';
import type { SideJobs } from './side-jobs.js';
import type { Listing } from './listing.js';

export const viewsIn = (section: Element): TextDiff[] => [...section.querySelectorAll('text-diff')];

/** Finds the files' sections on the page, and has them drawn where they are not yet. */
export class Sections {
  constructor(
    private readonly host: ReactiveElement,
    private readonly listing: () => Listing,
    private readonly jobs: SideJobs,
  ) {}

  get all(): HTMLDetailsElement[] {
    return [...this.host.renderRoot.querySelectorAll<HTMLDetailsElement>('.file')];
  }

  at(index: number): HTMLDetailsElement | null {
    return this.host.renderRoot.querySelector(`.file[data-index="${index}"]`);
  }

  /** Null if the list was replaced meanwhile. It waits for this file alone, since the list may still be growing. */
  async drawn(index: number): Promise<HTMLDetailsElement | null> {
    const listing = this.listing();
    if (index >= listing.files.length) return null;
    listing.show(index);
    do {
      await (this.at(index)?.querySelector('.waiting') && this.jobs.pending);
      await nextTurn();
    } while (this.host.isConnected && this.listing().key === listing.key && this.at(index)?.querySelector('.waiting'));
    const section = this.at(index);
    if (section) await Promise.all(viewsIn(section).map((view) => view.updateComplete));
    return this.listing().key === listing.key ? section : null;
  }

  /** The files above a file too, as far as they could be on screen with it. Drawn after a jump, they would push it away. */
  async drawnWithAbove(index: number): Promise<HTMLDetailsElement | null> {
    const section = await this.drawn(index);
    let height = 0;
    for (let above = index - 1; section && above >= 0 && height < innerHeight; above--) {
      const drawn = await this.drawn(above);
      if (!drawn) return null;
      height += drawn.offsetHeight || Infinity;
    }
    return section;
  }

  /** A long file is drawn in slices, so what is looked for may still come. */
  async find(view: TextDiff, selector: string): Promise<HTMLElement | null> {
    const found = (): HTMLElement | null => view.renderRoot.querySelector(whereDrawn(selector));
    while (!found() && view.isConnected && view.renderRoot.querySelector('.stale')) await nextTurn();
    return found();
  }
}
