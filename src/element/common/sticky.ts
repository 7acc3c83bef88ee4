// Keeps the toolbar in view, and what the reader goes to clear of it.

import { restoreHeldSteps } from './held-steps.js';

/** Room above the row of the step buttons, in pixels. */
const ROW_MARGIN = 4;
/** Room between held step buttons and a change. */
const HELD_MARGIN = 12;

/**
 * Watches the toolbar that follows `anchor`, an empty element that leaves the view as the toolbar sticks.
 * Tells what lies beside the toolbar, in `--toolbar-height`, how much of it stays in view.
 */
export function watchToolbar(anchor?: Element): void {
  if (!anchor) return;
  const bar = anchor.nextElementSibling as HTMLElement;
  new IntersectionObserver((entries) => bar.classList.toggle('stuck', !entries.at(-1)!.isIntersecting)).observe(anchor);
  new ResizeObserver(() => measure(anchor as HTMLElement, bar)).observe(bar);
}

/** On a small screen the step buttons are in the last row, and the rows above it scroll away. */
function measure(anchor: HTMLElement, bar: HTMLElement): void {
  if (!bar.isConnected) return;
  const steps = bar.querySelector<HTMLElement>('.steps');
  const isCompact = getComputedStyle(bar).getPropertyValue('--compact') !== '';
  const lastRowTop = steps ? steps.offsetTop - ROW_MARGIN : bar.offsetHeight;
  const leaving = isCompact ? Math.max(0, lastRowTop) : 0;
  for (const each of [anchor, bar]) each.style.setProperty('--leaving', `${leaving}px`);
  const holder = bar.parentElement ?? ((bar.getRootNode() as ShadowRoot).host as HTMLElement);
  holder.style.setProperty('--toolbar-height', `${bar.offsetHeight - leaving}px`);
}

/** Scrolls the elements of a change into view, and clear of the toolbar in `root`. */
export function scrollToChange(parts: readonly HTMLElement[], root: ParentNode): void {
  const [first, last] = [parts[0], parts[parts.length - 1]];
  bringIntoView(first, last, root);
  const held = restoreHeldSteps(root);
  if (!held) return;
  const isCovered = (): boolean => topOf(first) < held.bottom && bottomOf(last) > held.top;
  if (!isCovered()) return;
  scroll(first, 'start');
  const showsEnoughAbove = held.top > innerHeight / 2 && topOf(first) < innerHeight / 4;
  if (isCovered() && !showsEnoughAbove) scrollDownTo(first, held.bottom + HELD_MARGIN);
  restoreHeldSteps(root);
}

/** The toolbar moves as seldom as it can: nothing scrolls for a change in view, and once at the top it stays there. */
function bringIntoView(first: Element, last: Element, root: ParentNode): void {
  const bar = root.querySelector<HTMLElement>('.toolbar');
  const anchor = root.querySelector<HTMLElement>('.toolbar-anchor');
  // A script may step before the first frame, in which the observer measures.
  if (anchor && bar) measure(anchor, bar);
  const isTall = (end: Element): boolean => bottomOf(end) - topOf(first) > innerHeight / 2;
  const scrollLeast = (): void => {
    if (!isTall(last)) scroll(last, 'nearest');
    scroll(first, isTall(first) ? 'start' : 'nearest');
  };

  const before = { change: topOf(first), bar: topOf(bar) };
  scrollLeast();
  if (!isTall(first) && topOf(first) !== before.change) {
    scroll(first, 'center');
    scrollLeast();
  }
  const hasComeDown = topOf(bar) > before.bar + 1;
  if (!anchor || !hasComeDown) return;
  scroll(anchor, 'start');
  scrollLeast();
}

/** By a margin, since it is not known which box scrolls. The second try makes up for where that box starts. */
function scrollDownTo(target: HTMLElement, top: number): void {
  target.style.scrollMarginTop = `${top}px`;
  scroll(target, 'start');
  target.style.scrollMarginTop = `${2 * top - topOf(target)}px`;
  scroll(target, 'start');
  target.style.scrollMarginTop = '';
}

const topOf = (element: Element | null): number => element?.getBoundingClientRect().top ?? 0;
const bottomOf = (element: Element): number => element.getBoundingClientRect().bottom;

function scroll(element: Element, block: ScrollLogicalPosition): void {
  element.scrollIntoView({ block, inline: 'nearest', behavior: 'instant' });
}

/** What a selector finds of the text that is drawn in `root`, without what is about to be drawn again. */
export function drawnParts(root: ParentNode, selector: string): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(`.content>:not(.stale) ${selector}`)];
}

/** The toolbar's lower edge, if the reader is so far into the content that it has gone under the toolbar. */
export function coveredDownTo(root: ParentNode): number | undefined {
  const edge = root.querySelector('.toolbar')?.getBoundingClientRect().bottom ?? 0;
  return edge > 0 && root.querySelector('.content')!.getBoundingClientRect().top < edge ? edge : undefined;
}
