import { withColumnsApart } from './columns.js';
import { isSameFormula } from './formulas.js';
import { isBelow, isSameColumn, isTurned } from './geometry.js';
import type { Line } from './types.js';

/** Placing a line takes a look at all before it, and a page with more is a map or a chart. */
const MAX_SORTED_LINES = 2000;
/** Of a page's lines. Where the tags place fewer, they are not to be relied on. */
const MIN_TAGGED_SHARE = 0.8;

/**
 * A page's lines as they are read. Nearly all programs tag, or else draw, column after column and cell after cell,
 * which no geometry tells as surely. So that order stands unless the page contradicts it.
 */
export function inReadingOrder(lines: readonly Line[], quarterTurns = 0): Line[] {
  const tagged = inOrderOfTags(lines);
  if (lines.length > MAX_SORTED_LINES) return tagged ?? [...lines];
  const given = tagged ?? withColumnsApart(lines);
  const ordered: Line[] = [];
  let place = -1;
  for (const [index, line] of given.entries()) {
    const followsOn = isTurned(line, quarterTurns) || (index > 0 && isSameFormula(given[index - 1], line));
    const isOver = (upper: Line, lower: Line): boolean =>
      isBelow(lower, upper) &&
      isSameColumn(lower, upper) &&
      ![upper, lower].some((each) => isTurned(each, quarterTurns));
    const under = followsOn ? -1 : ordered.findIndex((other) => isOver(line, other));
    // A frame may be drawn before the text above it. That text stays together, with its short lines that are not over the frame.
    if (under >= 0) {
      const rest = ordered.splice(under);
      place = ordered.push(...rest.filter((other) => isOver(other, line)));
      ordered.push(...rest.filter((other) => !isOver(other, line)));
    } else if (followsOn || (place + 1 < ordered.length && isBelow(ordered[place + 1], line))) place++;
    else place = ordered.length;
    ordered.splice(place, 0, line);
  }
  return ordered;
}

/** A line without a tag, such as a filled field, stays after the one before it. */
function inOrderOfTags(lines: readonly Line[]): Line[] | undefined {
  const taggedCount = lines.filter(({ tag }) => tag?.order !== undefined).length;
  if (taggedCount < MIN_TAGGED_SHARE * lines.length) return undefined;
  const orders = new Map<Line, number>();
  for (const [index, line] of lines.entries()) orders.set(line, line.tag?.order ?? orders.get(lines[index - 1]) ?? -1);
  return lines.toSorted((a, b) => orders.get(a)! - orders.get(b)!);
}
