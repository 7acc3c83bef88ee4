import { html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { FRAME_MS, nextTurn } from '../common/slices.js';

/** A placeholder is no taller than this many lines, however much it stands for. */
const MAX_LINES = 400;

/** How much is drawn in the background at a time, so that no task is long. */
const LINES_PER_STEP = 60;
/** The first screen comes first. */
const BACKGROUND_DELAY_MS = 200;

/** Keeps about so many lines free for what is still to be drawn. */
export function roomFor(lines: number, key?: string): TemplateResult {
  // Through the property, since a content security policy forbids the attribute.
  return html`<div class="waiting" data-key=${key ?? nothing} .style=${`--lines:${Math.min(lines, MAX_LINES)}`}></div>`;
}

/** Draws each part of a long list once it comes near the screen, and the rest in the background if `drawsAhead`. */
export class LazyParts implements ReactiveController {
  drawsAhead = false;
  #isDrawingAhead = false;
  #seen = new Set<string>();
  #showsAll = false;
  #observer?: IntersectionObserver;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  /** What `draw` gives if the part has been seen or `isEager`; until then, room for about so many lines. */
  part(key: string, isEager: boolean, lines: number, draw: () => unknown): unknown {
    if (isEager || this.#showsAll || this.#seen.has(key)) return draw();
    return roomFor(lines, key);
  }

  show(...keys: string[]): void {
    for (const key of keys) this.#seen.add(key);
    this.host.requestUpdate();
  }

  showAll(): void {
    this.#showsAll = true;
    this.host.requestUpdate();
  }

  forget(): void {
    this.#seen = new Set();
    this.#showsAll = false;
    this.#observer?.disconnect();
  }

  hostUpdated(): void {
    if (!this.host.isConnected) return;
    this.#observer ??= new IntersectionObserver((entries) => this.#onSeen(entries), { rootMargin: '100% 0px' });
    for (const placeholder of this.#placeholders()) this.#observer.observe(placeholder);
    if (this.drawsAhead && !this.#isDrawingAhead && this.#placeholders().length > 0) void this.#drawAhead();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  #placeholders(): NodeListOf<HTMLElement> {
    return this.host.renderRoot.querySelectorAll('[data-key]');
  }

  async #drawAhead(): Promise<void> {
    this.#isDrawingAhead = true;
    await nextTurn(BACKGROUND_DELAY_MS);
    while (this.drawsAhead && this.host.isConnected && this.#placeholders().length > 0) {
      let lines = 0;
      for (const placeholder of this.#placeholders()) {
        this.show(placeholder.dataset.key!);
        lines += Number(placeholder.style.getPropertyValue('--lines'));
        if (lines >= LINES_PER_STEP) break;
      }
      await this.host.updateComplete;
      await nextTurn(FRAME_MS);
    }
    this.#isDrawingAhead = false;
  }

  #onSeen(entries: IntersectionObserverEntry[]): void {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      this.#observer!.unobserve(target);
      this.show((target as HTMLElement).dataset.key!);
    }
  }
}
