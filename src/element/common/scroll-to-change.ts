import { restoreHeldSteps } from './held-steps.js';
import { measureToolbar } from './sticky.js';

/** Room between held step buttons and a change, in pixels. */
const HELD_MARGIN = 12;

/** Scrolls the elements of a change into view, and clear of the toolbar in `root`. */
export function scrollToChange(parts: readonly HTMLElement[], root: ParentNode): void {
  const [first, last] = [parts[0], parts[parts.length - 1]];
  bringIntoView(first, last, root);
  const held = restoreHeldSteps(root);
  if (!held || !liesUnder(held, first, last)) return;
  scrollClearOf(held, first, last);
  restoreHeldSteps(root);
}

/** Above the buttons if the change fits there, and else below them. */
function scrollClearOf(buttons: DOMRect, first: HTMLElement, last: Element): void {
  scroll(first, 'start');
  // Below buttons that are low on the screen, less of a tall change would show than above them.
  const showsEnoughAbove = buttons.top > innerHeight / 2 && topOf(first) < innerHeight / 4;
  if (liesUnder(buttons, first, last) && !showsEnoughAbove) scrollDownTo(first, buttons.bottom + HELD_MARGIN);
}

function liesUnder(buttons: DOMRect, first: Element, last: Element): boolean {
  return topOf(first) < buttons.bottom && bottomOf(last) > buttons.top;
}

/** The toolbar moves as seldom as it can: nothing scrolls for a change in view, and once at the top it stays there. */
function bringIntoView(first: Element, last: Element, root: ParentNode): void {
  const bar = root.querySelector<HTMLElement>('.toolbar');
  const anchor = root.querySelector<HTMLElement>('.toolbar-anchor');
  // A script may step before the first frame, in which the observer measures.
  if (anchor && bar) measureToolbar(anchor, bar);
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
