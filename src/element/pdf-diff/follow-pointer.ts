/** Beside a line, its end is meant, though a longer line above may be nearer. */
const WEIGHT_OF_HEIGHT = 50;
/** In heights of a line, from its middle. */
const LINE_REACH = 0.8;

/**
 * Words that are placed one by one have no lines, so a selection that is dragged off them would jump to the start or
 * the end of the page. The nearest words are therefore padded, so that they fill the page under all others.
 */
export function followPointer(pages: HTMLElement): void {
  const range = new Range();
  let padded: Element | undefined;
  // Chromium looks up the place of the press again during the drag, so the words there keep their hold on it.
  pages.addEventListener('pointerdown', ({ pointerType }) => {
    const pressed = pointerType === 'touch' ? undefined : padded;
    pressed?.classList.add('pressed');
    addEventListener('pointerup', () => pressed?.classList.remove('pressed'), { once: true });
  });
  pages.addEventListener('pointermove', ({ target, pointerType, clientX: x, clientY: y }) => {
    const layer = pointerType !== 'touch' && (target as Element).closest('.words');
    if (!layer) return;
    let nearest: { span: Element; distance: number } | undefined;
    for (const span of layer.querySelectorAll('span')) {
      range.selectNodeContents(span);
      const { left, right, top, bottom } = range.getBoundingClientRect();
      const offMiddle = Math.abs(y - (top + bottom) / 2);
      const offLine = Math.max(0, offMiddle - LINE_REACH * (bottom - top));
      const distance = Math.max(0, left - x, x - right) + WEIGHT_OF_HEIGHT * offLine + offMiddle;
      if (!nearest || distance < nearest.distance) nearest = { span, distance };
    }
    if (nearest?.span === padded) return;
    padded?.classList.remove('nearest');
    padded = nearest?.span;
    padded?.classList.add('nearest');
  });
}
