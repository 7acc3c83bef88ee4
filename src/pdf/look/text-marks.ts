// Takes the changes of wording back to the pages.
import type { Redline } from '../../document/redline.js';
import type { Description } from '../../document/review/describe.js';
import { firstIndex } from '../../engine/search.js';
import type { Range } from '../../layout/clip.js';
import { lettersOf } from './letters.js';
import { counterpartOf, type Link, type Links, linksOf, positionOf } from './links.js';
import { type Area, both, type Both, otherThan, type Sheet, SIDES, union } from './rects.js';
import type { Spot } from './spots.js';

/** What a change has on one page. Where it has `ranges` of the text, its `rect` only roughly holds their letters. */
export interface Mark extends Area {
  readonly ranges?: Range[];
  /** The change has no letters on this side, and stands beside the one in `ranges`. */
  readonly caret?: 'before' | 'after';
}

export interface Layout {
  readonly spots: Both<readonly Spot[]>;
  readonly sheets: Both<readonly Sheet[]>;
}

function spotsIn(spots: readonly Spot[], { start, end }: Range): Spot[] {
  const first = firstIndex(spots.length, (index) => spots[index].end > start);
  return spots.slice(
    first,
    firstIndex(spots.length, (index) => spots[index].start >= end),
  );
}

/** From the text that both files have, and that has not moved. */
export function linksByText({ matches }: Description, { spots, sheets }: Layout): Links {
  const candidates: Link[] = [];
  for (const { oldStart, oldEnd, newStart, newEnd, move } of matches) {
    if (move !== undefined) continue;
    for (const spot of spotsIn(spots.new, { start: newStart, end: newEnd })) {
      const start = Math.min(oldEnd - 1, oldStart + Math.max(0, spot.start - newStart));
      const [partner] = spotsIn(spots.old, { start, end: start + 1 });
      if (!partner || partner.running || spot.running) continue;
      const link = { old: positionOf(partner, sheets.old), new: positionOf(spot, sheets.new) };
      if (SIDES.every((side) => link[side] !== candidates.at(-1)?.[side])) candidates.push(link);
    }
  }
  return linksOf(
    candidates,
    both((side) => sheets[side].length),
  );
}

/** For each of the redline's changes. */
export function textMarks(redline: Redline, described: Description, layout: Layout, links: Links): Both<Mark[]>[] {
  return rangesOf(redline, described).map((ranges, index) => {
    const change = described.changes[index];
    const marks = both((side) => marksOf(ranges[side], layout.spots[side]));
    return both((side) => {
      if (marks[side].length > 0) return marks[side];
      const carets = caretAt(change[`${side}Start`], described.plain[side].text, layout.spots[side]);
      const other = otherThan(side);
      if (marks[other].length === 0) return carets;
      // A running header's place in the text is not that on the pages.
      const expected = counterpartOf(links, other, positionOf(marks[other][0], layout.sheets[other]));
      return carets.filter((caret) => Math.abs(positionOf(caret, layout.sheets[side]) - expected) < 1);
    });
  });
}

function rangesOf({ lines, changes, moves }: Redline, { plain }: Description): Both<Range[]>[] {
  const ranges = changes.map(() => both((): Range[] => []));
  for (const piece of lines.flatMap(({ pieces }) => pieces)) {
    const change = piece.change ?? (piece.kind === 'equal' ? moves.get(piece.move!)?.change : undefined);
    if (change === undefined) continue;
    for (const side of SIDES) if (piece[side]) ranges[change][side].push(plain[side].rangeOfSlice(piece[side]));
  }
  return ranges;
}

function marksOf(ranges: readonly Range[], spots: readonly Spot[]): Mark[] {
  const byPage = new Map<number, Area & { ranges: Range[] }>();
  for (const range of ranges) {
    for (const { offset, rect, spot } of lettersOf(spotsIn(spots, range))) {
      if (offset < range.start || offset >= range.end) continue;
      const { page } = spot;
      const known = byPage.get(page) ?? { rect, ranges: [] as Range[] };
      if (known.ranges.at(-1) !== range) known.ranges.push(range);
      byPage.set(page, { page, rect: union(known.rect, rect), ranges: known.ranges });
    }
  }
  return [...byPage.values()].sort((a, b) => a.page - b.page);
}

/** How far a letter to stand beside is looked for, in characters. */
const CARET_REACH = 6;

function caretAt(at: number, text: string, spots: readonly Spot[]): Mark[] {
  const near = spotsIn(spots, { start: at - CARET_REACH, end: at + CARET_REACH });
  const letters = lettersOf(near.filter(({ running }) => running !== 'again'));
  const [before, after] = [letters.findLast(({ offset }) => offset < at), letters.find(({ offset }) => offset >= at)];
  const letter = /\s/.test(text[at - 1] ?? ' ') ? (after ?? before) : (before ?? after);
  if (!letter) return [];
  const { offset, rect, spot } = letter;
  const caret = letter === after ? 'before' : 'after';
  return [{ page: spot.page, rect, ranges: [{ start: offset, end: offset + 1 }], caret }];
}
