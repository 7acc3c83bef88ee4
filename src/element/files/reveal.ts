import { html, type ReactiveController, type ReactiveElement } from 'lit';

/** A placeholder is no taller than this many lines, however much it stands for. */
const MAX_LINES = 400;

/** Draws each part of a long list only once it comes near the screen. */
export class Reveal implements ReactiveController {
  #seen = new Set<string>();
  #showsAll = false;
  #observer?: IntersectionObserver;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  /** What `draw` gives if the part has been seen or `isEager`; until then, room for about so many lines. */
  part(key: string, isEager: boolean, lines: number, draw: () => unknown): unknown {
    if (isEager || this.#showsAll || this.#seen.has(key)) return draw();
    // Through the property, since a content security policy forbids the attribute.
    return html`<div class="waiting" data-key=${key} .style=${`--lines:${Math.min(lines, MAX_LINES)}`}></div>`;
  }

  show(...keys: string[]): void {
    for (const key of keys) this.#seen.add(key);
    this.host.requestUpdate();
  }

  forget(): void {
    this.#seen = new Set();
    this.#showsAll = false;
    this.#observer?.disconnect();
  }

  hostConnected(): void {
    addEventListener('beforeprint', this.#showAll);
  }

  hostUpdated(): void {
    if (!this.host.isConnected) return;
    this.#observer ??= new IntersectionObserver((entries) => this.#onSeen(entries), { rootMargin: '100% 0px' });
    for (const placeholder of this.host.renderRoot.querySelectorAll('[data-key]')) this.#observer.observe(placeholder);
  }

  hostDisconnected(): void {
    removeEventListener('beforeprint', this.#showAll);
    this.#observer?.disconnect();
  }

  readonly #showAll = (): void => {
    this.#showsAll = true;
    this.host.requestUpdate();
  };

  #onSeen(entries: IntersectionObserverEntry[]): void {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      this.#observer!.unobserve(target);
      this.show((target as HTMLElement).dataset.key!);
    }
  }
}
