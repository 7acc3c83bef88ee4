// Where the compared text stands on the pages.
import type { Box, PagePlace } from '../../document/origins.js';
import type { PlainText } from '../../document/review/plain-text.js';
import type { Range } from '../../layout/clip.js';
import type { Rect, Sheet } from './rects.js';

/** A range of a file's plain text, and the run of letters on a page that it is a part of. */
export interface Spot extends Range {
  readonly page: number;
  /** Both are of the whole run. */
  readonly text: string;
  readonly rect: Rect;
  /** Where the range starts within `text`. */
  readonly from: number;
  /** Of the direction of writing, with the clock. */
  readonly quarterTurns: number;
  /** Text that stands on several pages, such as a running header, has a spot on each. */
  readonly running?: 'first' | 'again';
}

/** In the order of the text. */
export function spotsOf(plain: PlainText, sheets: readonly Sheet[]): Spot[] {
  return plain.runs.flatMap((run) => {
    const whole = plain.rangeOf(run);
    return (run.traces ?? []).flatMap(({ start, end, place: given, offset = 0 }) => {
      const place = given as PagePlace;
      const range = run.embed ? whole : { start: whole.start + start - run.start, end: whole.start + end - run.start };
      return [place, ...(place.repeats ?? [])].map(({ page, text, box }, index): Spot => {
        const running = place.repeats && (index === 0 ? 'first' : 'again');
        return { ...range, page: page - 1, text, from: offset, running, ...upright(box!, sheets[page - 1]) };
      });
    });
  });
}

/** A box is measured on a page that is turned for its own text to be read. */
function upright(box: Box, sheet: Sheet): Pick<Spot, 'rect' | 'quarterTurns'> {
  const quarterTurns = (sheet.quarterTurns - box.quarterTurns + 4) % 4;
  const { left, top, right, bottom } = box;
  const { width, height } = sheet;
  const edges = [
    [left, top, right, bottom],
    [width - bottom, left, width - top, right],
    [width - right, height - bottom, width - left, height - top],
    [top, height - right, bottom, height - left],
  ][quarterTurns].map((edge) => Math.round(edge * 100) / 100);
  return { rect: { left: edges[0], top: edges[1], right: edges[2], bottom: edges[3] }, quarterTurns };
}
