import { firstIndex } from '../../engine/box.js';
import type { Chunk } from './chunks.js';
import { element } from './dom.js';

/** Chunks that surely fill a screen. No more than these are drawn at once, and no fewer are worth skipping. */
const SCREEN_CHUNKS = 4;
const SLICE_MS = 6;

/** Draws chunks into a container: those on screen at once, and the rest in slices. */
export class Painter {
  /** Settles when all is drawn, or drawing is stopped. */
  done: Promise<void> = Promise.resolve();
  isBusy = false;
  #round = 0;

  /** With `inPlace`, what is there stays until its turn comes, so the page keeps its height and its scroll position. */
  paint(container: HTMLElement, chunks: readonly Chunk[], inPlace: boolean, afterSlice: () => void): void {
    const round = ++this.#round;
    if (!inPlace) container.replaceChildren();
    const blocks = [...container.children] as HTMLElement[];
    const onScreen =
      blocks.length > SCREEN_CHUNKS
        ? firstIndex(blocks.length, (index) => blocks[index].getBoundingClientRect().bottom > 0)
        : 0;
    const first = Math.max(0, Math.min(onScreen - 1, chunks.length - SCREEN_CHUNKS));
    for (const block of blocks.splice(chunks.length)) block.remove();
    chunks.forEach((chunk, index) => {
      const block = (blocks[index] ??= container.appendChild(element('div', {})));
      block.className = chunks.length > SCREEN_CHUNKS ? `lazy ${block.hasChildNodes() ? 'stale' : ''}` : '';
      if (!block.hasChildNodes()) block.style.setProperty('--lines', `${chunk.lines}`);
    });

    let drawn = 0;
    const drawWhile = (mayGoOn: () => boolean): void => {
      for (; drawn < chunks.length && mayGoOn(); drawn++) {
        const index = (first + drawn) % chunks.length;
        redraw(container, blocks[index], chunks[index]);
      }
      this.isBusy = drawn < chunks.length;
      afterSlice();
    };
    const drawRest = async (): Promise<void> => {
      while (drawn < chunks.length) {
        await new Promise((resume) => setTimeout(resume));
        if (round !== this.#round) return;
        const deadline = performance.now() + SLICE_MS;
        drawWhile(() => performance.now() < deadline);
      }
    };
    drawWhile(() => drawn < SCREEN_CHUNKS);
    this.done = drawRest();
  }

  stop(): void {
    this.#round++;
  }
}

/** The focus passes to the element that takes the place of the one that had it. */
function redraw(container: HTMLElement, block: HTMLElement, chunk: Chunk): void {
  const focused = (container.getRootNode() as ShadowRoot).activeElement as HTMLElement | null;
  const hadFocus = block.contains(focused);
  const peers = (): HTMLElement[] =>
    [...block.querySelectorAll<HTMLElement>('[data-key]')].filter((each) => each.dataset.key === focused!.dataset.key);
  const rank = hadFocus ? peers().indexOf(focused!) : 0;
  block.replaceChildren();
  block.classList.remove('stale');
  chunk.draw(block);
  if (hadFocus) (peers()[rank] ?? container).focus({ preventScroll: true });
}
