// Which place of one file answers to which of the other. A position is a page's index plus the share of it above.
import { firstIndex } from '../../engine/search.js';
import { type Area, type Both, otherThan, type Sheet, type Side } from './rects.js';

/** In pages. */
const MAX_FLOAT = 2;

export type Link = Both<number>;

/** Positions that rise on both sides. */
export type Links = Both<Float64Array>;

export function positionOf({ page, rect }: Area, sheets: readonly Sheet[]): number {
  return page + Math.max(0, Math.min(0.999, rect.top / sheets[page].height));
}

/** As many as agree in their order, between the files' two ends. */
export function linksOf(candidates: readonly Link[], pageCounts: Both<number>): Links {
  const sorted = candidates.toSorted((a, b) => a.new - b.new || a.old - b.old);
  const links = [{ old: 0, new: 0 }, ...longestRise(sorted, (link) => link.old), pageCounts];
  return { old: Float64Array.from(links, (link) => link.old), new: Float64Array.from(links, (link) => link.new) };
}

/** The position in the other file. */
export function counterpartOf(links: Links, side: Side, position: number): number {
  const [own, other] = [links[side], links[otherThan(side)]];
  const next = firstIndex(own.length, (index) => own[index] > position);
  if (next === 0 || next === own.length) return other[Math.max(0, next - 1)];
  const share = (position - own[next - 1]) / (own[next] - own[next - 1]);
  return other[next - 1] + share * (other[next] - other[next - 1]);
}

/** The page of the other file that has the middle of a page, or a position on it. */
export function counterpartPage(links: Links, side: Side, position: number): number {
  return Math.min(Math.floor(counterpartOf(links, side, position)), links[otherThan(side)].at(-1)! - 1);
}

/** Of what a file has page by page: that of the pages to which a figure at a position may have floated. */
export function withinFloat<Item>(pages: readonly Item[], position: number): Item[] {
  const page = Math.floor(position);
  return pages.slice(Math.max(0, page - MAX_FLOAT), page + MAX_FLOAT + 1);
}

/** The longest selection of the items in which their values never fall. */
export function longestRise<Item>(items: readonly Item[], valueOf: (item: Item) => number): Item[] {
  const ends: number[] = [];
  const previous = items.map((item, index) => {
    const length = firstIndex(ends.length, (at) => valueOf(items[ends[at]]) > valueOf(item));
    ends[length] = index;
    return ends[length - 1];
  });
  const rise: Item[] = [];
  for (let index = ends.at(-1); index !== undefined; index = previous[index]) rise.push(items[index]);
  return rise.reverse();
}
