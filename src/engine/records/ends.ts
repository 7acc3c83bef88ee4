import type { Context } from '../context.js';
import { contains, grown, longerSide, type Range, type Region, region, shorterSide, startOf } from '../region.js';
import { BLANK, skip } from '../text/characters.js';
import { isEqual } from '../text/common-ends.js';
import { endsAt, isLineEdge } from '../text/edges.js';

const PARAGRAPH_START = /(?=\n[ \t]*\n)/;

/** Each text says by itself where a record ends. This makes the two agree. */
export function recordOf(context: Context, inOld: Range, inNew: Range): Region {
  const record = region(inOld.start, inkEnd(context.oldText, inOld), inNew.start, inkEnd(context.newText, inNew));
  return withoutLongTail(context, evenedOut(context, withoutFooter(context, record)));
}

/** The last section seems to hold whatever follows the list, so paragraphs that only one side ends with are left out. */
function withoutFooter({ oldText, newText }: Context, record: Region): Region {
  const { oldStart, oldEnd, newStart, newEnd } = record;
  const inOld = oldText.slice(oldStart, oldEnd).split(PARAGRAPH_START);
  const inNew = newText.slice(newStart, newEnd).split(PARAGRAPH_START);
  if (inOld.length === inNew.length || inOld.at(-1) === inNew.at(-1)) return record;
  const lengthOf = (paragraphs: string[]): number =>
    paragraphs.slice(0, Math.min(inOld.length, inNew.length)).join('').length;
  return region(oldStart, oldStart + lengthOf(inOld), newStart, newStart + lengthOf(inNew));
}

/** The same where no blank line comes first: one side is all of the other's lines, and as much again. */
function withoutLongTail(context: Context, record: Region): Region {
  const shared = grown(startOf(record), 0, shorterSide(record));
  const isFollowed = 2 * shorterSide(record) <= longerSide(record) && endsAt(isLineEdge, context, shared);
  return isFollowed && isEqual(context, shared) ? shared : record;
}

/** A record that looks shorter in one text is not, if that text goes on as the other does. */
function evenedOut(context: Context, record: Region): Region {
  const length = longerSide(record);
  const even = grown(startOf(record), 0, length);
  return contains(context.whole, even) && isEqual(context, even) ? even : record;
}

/** A record ends before the comma that parts it from the next, since the last has none. */
function inkEnd(text: string, { start, end }: Range): number {
  const last = skip(text, end, start, BLANK);
  return text[last - 1] === ',' ? last - 1 : last;
}
