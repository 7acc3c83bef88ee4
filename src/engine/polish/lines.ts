import type { Context } from '../context.js';
import { readingCost } from '../cost.js';
import { changesAround, flatMap, hasBothSides, type Region, region } from '../region.js';
import { hasBreak, isBlank, NOT_BREAK, skip } from '../text/characters.js';
import type { Texts } from '../types.js';
import { trimChanges } from './trim.js';

/** Each split takes a line off a replacement. One that still bridges after this many is a rewrite. */
const MAX_SPLITS = 20;

/**
 * Whether a replacement runs from the middle of one line to the middle of a later one, in both texts. Those
 * lines pair, by what stands before and after it, and yet `[-2001.⏎Alice-]{+2003.⏎Bob+}` draws them as one.
 */
export function bridgesLines({ oldText, newText }: Texts, change: Region): boolean {
  return bridges(oldText, change.oldStart, change.oldEnd) && bridges(newText, change.newStart, change.newEnd);
}

function bridges(text: string, start: number, end: number): boolean {
  return isInLine(text, start) && isInLine(text, end) && hasBreak(text, start, end) && !isBlank(text, start, end);
}

const isInLine = (text: string, at: number): boolean =>
  at > 0 && at < text.length && text[at - 1] !== '\n' && text[at] !== '\n';

/** Lines that pair keep the break between them. */
export function splitAtLineBreak(context: Context, change: Region, splits = 0): Region[] {
  if (splits === MAX_SPLITS || !hasBothSides(change) || !bridgesLines(context, change)) return [change];
  // A part that has lost its indentation starts within a line again.
  return flatMap(aroundSharedBreak(context, change), (part) => splitAtLineBreak(context, part, splits + 1));
}

/** Words are matched without their breaks: `Tides[- table⏎====-]{+⏎+}====` becomes `Tides[- table-]⏎[-====-]====`. */
export function keepSharedBreak(context: Context, change: Region): Region[] {
  const { oldText, newText } = context;
  const { oldStart, oldEnd, newStart, newEnd } = change;
  if (!hasBothSides(change) || !hasBreak(oldText, oldStart, oldEnd) || !hasBreak(newText, newStart, newEnd)) {
    return [change];
  }
  const parts = aroundSharedBreak(context, change);
  return readingCost(parts) < readingCost([change]) ? parts : [change];
}

/** Matches the break that ends the first line on both sides, or the one before the last line. */
function aroundSharedBreak(context: Context, change: Region): Region[] {
  const { oldText, newText } = context;
  const { oldStart, oldEnd, newStart, newEnd } = change;
  const around = (oldBreak: number, newBreak: number): Region[] =>
    trimChanges(context, changesAround([region(oldBreak, oldBreak + 1, newBreak, newBreak + 1)], change));
  const atFirst = around(skip(oldText, oldStart, oldEnd, NOT_BREAK), skip(newText, newStart, newEnd, NOT_BREAK));
  const atLast = around(skip(oldText, oldEnd, oldStart, NOT_BREAK) - 1, skip(newText, newEnd, newStart, NOT_BREAK) - 1);
  return readingCost(atFirst) < readingCost(atLast) ? atFirst : atLast;
}
