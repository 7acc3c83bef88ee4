// The words of a page, unseen over their picture, so that they can be selected and copied.
import { RIGHT_TO_LEFT } from '../../layout/direction.js';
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
  layer.append(element('div', { class: 'blank' }));
  return layer;
}

/**
 * Words that are placed one by one have no lines, so a selection that is dragged off them would jump to the start or
 * the end of the page. The blank that lies under them takes the pointer there, and is kept next to the nearest words.
 */
export function followPointer(pages: HTMLElement): void {
  const onPointer = ({ target, buttons, clientX: x, clientY: y }: PointerEvent): void => {
    const layer = buttons === 1 && (target as Element).closest('.words');
    if (!layer) return;
    let nearest: { span: Element; distance: number; isPast: boolean } | undefined;
    for (const span of layer.querySelectorAll('span')) {
      const { left, right, top, bottom } = span.getBoundingClientRect();
      const slack = 0.3 * (bottom - top);
      const offLine = Math.max(0, top - slack - y, y - bottom - slack);
      const distance = Math.max(0, left - x, x - right) + WEIGHT_OF_HEIGHT * offLine + Math.abs(y - (top + bottom) / 2);
      if (nearest && distance >= nearest.distance) continue;
      const isPast = offLine > 0 ? y > bottom : x > (left + right) / 2 !== RIGHT_TO_LEFT.test(span.textContent);
      nearest = { span, distance, isPast };
    }
    nearest?.span[nearest.isPast ? 'after' : 'before'](layer.querySelector('.blank')!);
  };
  for (const type of ['pointerdown', 'pointermove'] as const) pages.addEventListener(type, onPointer);
}

function widthInEms(text: string): number {
  if (!ruler) {
    ruler = document.createElement('canvas').getContext('2d')!;
    ruler.font = `${MEASURED_SIZE}px sans-serif`;
  }
  return ruler.measureText(text).width / MEASURED_SIZE;
}
