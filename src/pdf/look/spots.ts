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

type Edges = [left: number, top: number, right: number, bottom: number];
type PackedSpot = [start: number, end: number, text: string, from: number, turns: number, ...Edges, Spot['running']];

/** In the order of the text. */
export function spotsOf(plain: PlainText, sheets: readonly Sheet[]): Spot[] {
  const spots: Spot[] = [];
  for (const run of plain.runs) {
    const whole = plain.rangeOf(run);
    for (const trace of run.traces ?? []) {
      const start = run.embed ? whole.start : whole.start + trace.start - run.start;
      const end = run.embed ? whole.end : whole.start + trace.end - run.start;
      const add = ({ page, text, box }: PagePlace, running: Spot['running']): void => {
        const { rect, quarterTurns } = upright(box!, sheets[page - 1]);
        spots.push({ start, end, page: page - 1, text, rect, from: trace.offset ?? 0, quarterTurns, running });
      };
      const place = trace.place as PagePlace;
      add(place, place.repeats && 'first');
      for (const again of place.repeats ?? []) add(again, 'again');
    }
  }
  return spots;
}

/** A string for each page, which is cheap to send and to keep. */
export function packSpots(spots: readonly Spot[], pageCount: number): string[] {
  const pages = Array.from({ length: pageCount }, (): PackedSpot[] => []);
  for (const { page, start, end, text, from, quarterTurns, rect, running } of spots)
    pages[page].push([start, end, text, from, quarterTurns, rect.left, rect.top, rect.right, rect.bottom, running]);
  return pages.map((page) => JSON.stringify(page));
}

export function unpackSpots(packed: readonly string[], page: number): Spot[] {
  const spots: PackedSpot[] = JSON.parse(packed[page]);
  return spots.map(([start, end, text, from, quarterTurns, left, top, right, bottom, running]) => {
    const rect = { left, top, right, bottom };
    return { start, end, page, text, rect, from, quarterTurns, running: running ?? undefined };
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
