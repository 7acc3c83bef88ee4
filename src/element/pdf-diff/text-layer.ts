// The words of a page, unseen over their picture, so that they can be selected and copied.
import { lettersOf } from '../../pdf/look/letters.js';
import { heightOf, type Rect, union, widthOf } from '../../pdf/look/rects.js';
import type { Spot } from '../../pdf/look/spots.js';
import { element } from '../common/dom.js';
import { origins } from '../common/origins.js';
import { type PageOnShow, percent } from './marks.js';
import type { Compared } from './result.js';

const MEASURED_SIZE = 100;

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

function widthInEms(text: string): number {
  if (!ruler) {
    ruler = document.createElement('canvas').getContext('2d')!;
    ruler.font = `${MEASURED_SIZE}px sans-serif`;
  }
  return ruler.measureText(text).width / MEASURED_SIZE;
}
