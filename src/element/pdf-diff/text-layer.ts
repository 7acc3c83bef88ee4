// The words of a page, unseen over their picture, so that they can be selected and copied.
import { lettersOf } from '../../pdf/look/letters.js';
import { heightOf, type Rect, union, widthOf } from '../../pdf/look/rects.js';
import type { Spot } from '../../pdf/look/spots.js';
import { element } from '../common/dom.js';
import { origins } from '../common/origins.js';
import { type PageOnShow, percent } from './marks.js';
import type { Compared } from './result.js';

const MEASURED_SIZE = 100;
/** Beside a line, its end is meant, though a longer line above may be nearer. */
const WEIGHT_OF_HEIGHT = 50;
/** In heights of a line, from its middle. */
const LINE_REACH = 0.8;

let ruler: CanvasRenderingContext2D | undefined;

export function textOn({ side, page, glyphs }: PageOnShow, { sheets, spotsOn, texts }: Compared): HTMLElement {
  const sheet = sheets[side][page];
  const all = texts[side];
  const rects = new Map<Spot, Rect>();
  for (const { spot, rect } of lettersOf(spotsOn(side, page), glyphs))
    rects.set(spot, union(rects.get(spot) ?? rect, rect));
  const layer = element('div', { class: 'words' });
  for (const [{ start, end, quarterTurns }, rect] of rects) {
    const text = all.slice(start, end);
    const span = element('span', { dir: 'auto' }, text);
    if (span.firstChild) origins.set(span.firstChild, { side, text: all, start });
    const [length, size] = quarterTurns % 2 ? [heightOf(rect), widthOf(rect)] : [widthOf(rect), heightOf(rect)];
    const stretch = length / ((widthInEms(text) || 1) * size);
    Object.assign(span.style, {
      left: percent(quarterTurns === 1 || quarterTurns === 2 ? rect.right : rect.left, sheet.width),
      top: percent(quarterTurns > 1 ? rect.bottom : rect.top, sheet.height),
      fontSize: `${(100 * size) / sheet.width}cqw`,
      transform: `rotate(${quarterTurns / 4}turn) scaleX(${stretch})`,
    });
    layer.append(span);
    if (all[end] === '\n') layer.append(element('br', {}));
    else if (all[end] === ' ') span.append(' ');
  }
  return layer;
}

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

function widthInEms(text: string): number {
  if (!ruler) {
    ruler = document.createElement('canvas').getContext('2d')!;
    ruler.font = `${MEASURED_SIZE}px sans-serif`;
  }
  return ruler.measureText(text).width / MEASURED_SIZE;
}
