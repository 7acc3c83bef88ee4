// Keeps the toolbar in view, and what the reader goes to clear of it.

/** Room above the row of the step buttons, in pixels. */
const ROW_MARGIN = 4;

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

/**
 * Scrolls a change into view. The toolbar in `root` moves as seldom as it can, so that its buttons stay under the
 * pointer: nothing scrolls for a change that is in view, and a toolbar that has reached the top stays there.
 */
export function scrollToChange(target: Element, root: ParentNode): void {
  const bar = root.querySelector<HTMLElement>('.toolbar');
  const anchor = root.querySelector<HTMLElement>('.toolbar-anchor');
  // A script may step before the first frame, in which the observer measures.
  if (anchor && bar) measure(anchor, bar);
  const topOf = (each: Element | null): number => each?.getBoundingClientRect().top ?? 0;
  const scroll = (each: Element, block: ScrollLogicalPosition): void =>
    each.scrollIntoView({ block, inline: 'nearest', behavior: 'instant' });

  const before = { target: topOf(target), bar: topOf(bar) };
  const isTall = target.getBoundingClientRect().height > innerHeight / 2;
  scroll(target, isTall ? 'start' : 'nearest');
  if (!isTall && topOf(target) !== before.target) scroll(target, 'center');
  const hasComeDown = topOf(bar) > before.bar + 1;
  if (!anchor || !hasComeDown) return;
  scroll(anchor, 'start');
  scroll(target, isTall ? 'start' : 'nearest');
}

/** The toolbar's lower edge, if the reader is so far into the content that it has gone under the toolbar. */
export function coveredDownTo(root: ParentNode): number | undefined {
  const edge = root.querySelector('.toolbar')?.getBoundingClientRect().bottom ?? 0;
  return edge > 0 && root.querySelector('.content')!.getBoundingClientRect().top < edge ? edge : undefined;
}
