// The text of a page comes in runs, and its operators tell of glyphs. Together they give the place of each letter.
import { firstIndex } from '../../engine/search.js';
import { RIGHT_TO_LEFT } from '../../layout/direction.js';
import { ASCENT } from '../rebuild/geometry.js';
import type { Glyph } from './ink.js';
import { grown, heightOf, holds, type Rect, widthOf } from './rects.js';
import type { Spot } from './spots.js';

export interface Letter {
  /** In the file's plain text. */
  readonly offset: number;
  readonly rect: Rect;
  readonly spot: Spot;
  /** Without one, its place is an estimate. */
  readonly glyph?: Glyph;
}

/** In ems. */
const MAX_BASELINE_SHIFT = 0.3;
const MAX_OVERPRINT_SHIFT = 0.12;
/** Where the counts of letters and of glyphs differ by more, the glyphs are those of another text. */
const MAX_MISCOUNT = 0.4;
const MAX_SIZE_RATIO = 2.5;

const xOf = ({ x, endX }: Glyph): number => (x + endX) / 2;
const yOf = ({ y, endY }: Glyph): number => (y + endY) / 2;

/** All but the blanks, in the order of the spots. */
export function lettersOf(spots: readonly Spot[], glyphs: readonly Glyph[] = []): Letter[] {
  const downwards = glyphs.toSorted((a, b) => yOf(a) - yOf(b));
  const letters: Letter[] = [];
  for (const spot of spots) {
    const { text, from, start, end } = spot;
    const isReversed = RIGHT_TO_LEFT.test(text);
    const found = glyphsIn(spot, downwards, isReversed);
    const count = text.replace(/\s/g, '').length;
    const isFound = Math.abs(found.length - count) <= MAX_MISCOUNT * count;
    const estimates = isFound ? [] : estimatedEdges(spot, isReversed);
    let rank = 0;
    for (let at = 0; at < Math.min(text.length, from + end - start); at++) {
      if (text[at] === ' ') continue;
      const glyph = isFound ? found[Math.min(found.length - 1, Math.floor((rank * found.length) / count))] : undefined;
      rank++;
      if (at < from) continue;
      const [first, last] = glyph ? edgesOf(glyph, spot) : [estimates[at], estimates[at + 1]];
      letters.push({ offset: start + at - from, rect: partOf(spot, first, last), spot, glyph });
    }
  }
  return letters;
}

const isLevel = ({ quarterTurns }: Spot): boolean => quarterTurns % 2 === 0;
const edgesOf = (glyph: Glyph, spot: Spot): number[] => (isLevel(spot) ? [glyph.x, glyph.endX] : [glyph.y, glyph.endY]);

function partOf(spot: Spot, first: number, last: number): Rect {
  const [low, high] = [Math.min(first, last), Math.max(first, last)];
  const { left, top, right, bottom } = spot.rect;
  return isLevel(spot) ? { left: low, top, right: high, bottom } : { left, top: low, right, bottom: high };
}

/** In the order of reading. A ligature is there once for each of its letters. */
function glyphsIn(spot: Spot, downwards: readonly Glyph[], isReversed: boolean): Glyph[] {
  const { rect, quarterTurns } = spot;
  const size = heightOf(rect);
  const [baseline, reach] = [rect.top + ASCENT * size, MAX_BASELINE_SHIFT * size];
  const band = grown(quarterTurns === 0 ? { ...rect, top: baseline - reach, bottom: baseline + reach } : rect, 0.1);
  const indexAt = (y: number): number => firstIndex(downwards.length, (index) => yOf(downwards[index]) >= y);
  const along = isLevel(spot) ? xOf : yOf;
  const sign = quarterTurns > 1 === isReversed ? 1 : -1;
  const within = downwards
    .slice(indexAt(band.top), indexAt(band.bottom))
    .filter((glyph) => holds(band, xOf(glyph), yOf(glyph)) && couldBeOf(spot, glyph))
    .sort((a, b) => sign * (along(a) - along(b)));
  const found: Glyph[] = [];
  for (const glyph of within) {
    const last = found.at(-1);
    if (last?.text === glyph.text && Math.abs(along(last) - along(glyph)) < MAX_OVERPRINT_SHIFT * glyph.size) {
      // Of a letter that is drawn twice, the later is the one to be seen.
      const isOnTop = !glyph.pen.isHidden && (last.pen.isHidden || glyph.pen.order > last.pen.order);
      if (isOnTop) found.fill(glyph, found.indexOf(last));
      continue;
    }
    const { length } = /[\ufb00-\ufefc]/.test(glyph.text) ? glyph.text.normalize('NFKC') : glyph.text;
    for (let index = 0; index < length; index++) found.push(glyph);
  }
  return found;
}

/** A watermark lies across the lines of the text. */
function couldBeOf(spot: Spot, { size, pen }: Glyph): boolean {
  const ratio = size / (isLevel(spot) ? heightOf : widthOf)(spot.rect);
  return !pen.hasEms || Math.max(ratio, 1 / ratio) < MAX_SIZE_RATIO;
}

/** Where each character starts, and where the last ends, by the widths that most fonts give them. */
function estimatedEdges(spot: Spot, isReversed: boolean): number[] {
  const { text, rect, quarterTurns } = spot;
  const sums = [0];
  for (let at = 0; at < text.length; at++) sums.push(sums[at] + usualWidthOf(text[at]));
  const ends = isLevel(spot) ? [rect.left, rect.right] : [rect.top, rect.bottom];
  const [first, last] = quarterTurns > 1 === isReversed ? ends : ends.reverse();
  return sums.map((sum) => first + ((last - first) * sum) / sums.at(-1)!);
}

function usualWidthOf(character: string): number {
  if (" .,:;'!|()fijlrtI".includes(character)) return 0.55;
  return /[A-Zmw]/.test(character) ? 1.35 : 1;
}
