// What lies over the picture of a page. It is placed in shares of the page, so it fits at any zoom.
import { type Letter, lettersOf } from '../../pdf/look/letters.js';
import type { Glyph } from '../../pdf/look/ink.js';
import { gather, grown, heightOf, linesOf, type Rect, type Sheet, type Side, widthOf } from '../../pdf/look/rects.js';
import type { Mark } from '../../pdf/look/text-marks.js';
import { RIGHT_TO_LEFT } from '../../layout/direction.js';
import { element } from '../common/dom.js';
import { moveEnd } from '../common/moves.js';
import type { PdfTranslate } from './messages.js';
import { noteOnLook } from './notices.js';
import type { Entry, Result } from './result.js';

/** In points. */
const MARGIN = { text: 0.8, ring: 2, ringOfDrawing: 4 };
/** Lines this near each other have one ring, since one for each would run through the next. */
const MAX_LINE_GAP = 7;

export const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(3)}%`;

export interface PageOnShow {
  readonly side: Side;
  readonly page: number;
  /** Without them, the places of letters are estimates. */
  readonly glyphs?: readonly Glyph[];
}

export function marksOn({ side, page, glyphs }: PageOnShow, result: Result, translate: PdfTranslate): HTMLElement {
  const { compared, entries } = result;
  const sheet = compared.sheets[side][page];
  const layer = element('div', { class: 'marks' });
  let letters: Letter[] | undefined;
  let moveCount = 0;
  for (const [index, entry] of entries.entries()) {
    if (entry.change.kind === 'move') moveCount++;
    const blocks: { rect: Rect; items: Rect[] }[] = [];
    const add = (made: HTMLElement, rect: Rect): void => {
      made.dataset.change = String(index);
      place(made, rect, sheet);
      layer.append(made);
    };
    for (const mark of entry.marks[side]) {
      // The letter by which a drawing would stand only tells where to scroll to.
      if (mark.page !== page || (entry.look && mark.caret)) continue;
      if (mark.ranges) letters ??= lettersOf(compared.spotsOn(side, page), glyphs);
      for (const [line, rect] of rectsOf(mark, letters).entries()) {
        const made = markOf(entry, mark, side, moveCount - 1, translate);
        if (line === 0 && entry.change.kind === 'move') made.dataset.label = String(moveCount);
        add(made, grown(rect, mark.caret ? 0 : MARGIN.text));
        if (!mark.caret) gather(blocks, rect, rect, MAX_LINE_GAP);
      }
    }
    for (const { rect } of blocks)
      add(
        element('span', { class: entry.look ? 'ring dashed' : 'ring' }),
        grown(rect, entry.look?.aspect === 'drawing' ? MARGIN.ringOfDrawing : MARGIN.ring),
      );
  }
  return layer;
}

function rectsOf({ page, rect, ranges, caret }: Mark, letters: readonly Letter[] = []): Rect[] {
  if (!ranges) return [rect];
  const own = letters.filter(({ offset }) => ranges.some(({ start, end }) => offset >= start && offset < end));
  if (!caret) return linesOf(own.map((letter) => ({ page, rect: letter.rect }))).map((line) => line.rect);
  return own.slice(0, 1).map((letter) => {
    const x = (caret === 'before') === RIGHT_TO_LEFT.test(letter.spot.text) ? letter.rect.right : letter.rect.left;
    return { ...letter.rect, left: x, right: x };
  });
}

function markOf({ change, look }: Entry, mark: Mark, side: Side, move: number, translate: PdfTranslate): HTMLElement {
  if (mark.caret) return element('span', { class: 'caret' });
  if (look) {
    // A tint would falsify a picture.
    const isTinted = look.aspect !== 'drawing' && look.aspect !== 'page';
    return element('span', {
      class: isTinted ? 'look tinted' : 'look',
      part: 'look',
      title: noteOnLook(look, translate),
    });
  }
  if (change.kind === 'move') return moveEnd(move, { class: 'move', part: 'move', 'data-end': side });
  return side === 'old' ? element('del', { part: 'delete' }) : element('ins', { part: 'insert' });
}

function place({ style }: HTMLElement, rect: Rect, { width, height }: Sheet): void {
  style.left = percent(rect.left, width);
  style.top = percent(rect.top, height);
  style.width = percent(widthOf(rect), width);
  style.height = percent(heightOf(rect), height);
}
