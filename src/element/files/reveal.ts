import type { ReactiveController, ReactiveElement } from 'lit';
import type { FileChange } from '../../patch/types.js';

/** Rows that are added in one turn of the page. */
const BATCH = 60;
/** Files that are drawn without waiting to be seen. */
const EAGER_FILES = 3;

/** Lets a long list grow in batches, and tells which files have come near the screen. */
export class Reveal implements ReactiveController {
  /** How many files are listed so far. */
  limit = BATCH;
  #files: readonly FileChange[] = [];
  #seen = new Set<FileChange>();
  #observer?: IntersectionObserver;
  readonly #observed = new Map<Element, FileChange>();
  #timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  track(files: readonly FileChange[]): void {
    if (files === this.#files) return;
    this.#files = files;
    this.limit = BATCH;
    this.#seen = new Set(files.slice(0, EAGER_FILES));
    this.#unobserve();
  }

  isSeen(file: FileChange): boolean {
    return this.#seen.has(file);
  }

  /** Lists the files up to this one, and draws it. */
  show(index: number): void {
    this.limit = Math.max(this.limit, index + 1);
    this.#seen.add(this.#files[index]);
    this.host.requestUpdate();
  }

  hostConnected(): void {
    addEventListener('beforeprint', this.#showAll);
  }

  hostUpdated(): void {
    if (!this.host.isConnected) return;
    this.#observer ??= new IntersectionObserver((entries) => this.#onSeen(entries), { rootMargin: '100% 0px' });
    for (const section of this.host.renderRoot.querySelectorAll<HTMLElement>('.file')) {
      if (this.#observed.has(section)) continue;
      this.#observed.set(section, this.#files[Number(section.dataset.index)]);
      this.#observer.observe(section);
    }
    clearTimeout(this.#timer);
    if (this.limit >= this.#files.length) return;
    this.#timer = setTimeout(() => {
      this.limit += BATCH;
      this.host.requestUpdate();
    });
  }

  hostDisconnected(): void {
    removeEventListener('beforeprint', this.#showAll);
    clearTimeout(this.#timer);
    this.#unobserve();
  }

  readonly #showAll = (): void => this.#files.forEach((_, index) => this.show(index));

  #unobserve(): void {
    this.#observer?.disconnect();
    this.#observed.clear();
  }

  #onSeen(entries: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      const file = this.#observed.get(target);
      if (!isIntersecting || !file) continue;
      this.#seen.add(file);
      this.#observer!.unobserve(target);
      this.host.requestUpdate();
    }
  }
}
