import type { Context } from './context.js';
import { hasSplitters } from './options.js';
import { tearsRecord } from './records/torn.js';
import { grown, hasBothSides, isEmpty, longerSide, type Region } from './region.js';
import { isSameButForBlanks } from './text/blanks.js';
import { IN_WORD, skip } from './text/characters.js';
import { MAX_WORD_LENGTH, withoutCommonWords } from './text/common-words.js';
import { endsAt, isWordEdge, startsAt } from './text/edges.js';

/** The changes, if no search is needed to find them: there is none, or one deletion, insertion or changed word. */
export function evidentChanges(context: Context): Region[] | undefined {
  const { differing, settings } = context;
  if (settings.ignoreWhitespace && isSameButForBlanks(context, differing)) return [];
  const mayBeLone = !hasBothSides(differing) || longerSide(differing) <= MAX_WORD_LENGTH;
  if (!mayBeLone || hasSplitters(settings)) return undefined;

  const change = withoutCommonWords(context, withWholeWords(context, differing));
  if (isEmpty(change)) return [];
  const isClean = startsAt(isWordEdge, context, change) && endsAt(isWordEdge, context, change);
  const isLone = hasBothSides(change) ? isOneWord(context, change) : !tearsRecord(context, change);
  return isClean && isLone ? [change] : undefined;
}

function withWholeWords({ oldText }: Context, range: Region): Region {
  const start = skip(oldText, range.oldStart, range.oldStart - MAX_WORD_LENGTH, IN_WORD);
  const end = skip(oldText, range.oldEnd, range.oldEnd + MAX_WORD_LENGTH, IN_WORD);
  return grown(range, range.oldStart - start, end - range.oldEnd);
}

function isOneWord({ oldText, newText }: Context, change: Region): boolean {
  const { oldStart, oldEnd, newStart, newEnd } = change;
  return (
    longerSide(change) <= MAX_WORD_LENGTH &&
    skip(oldText, oldStart, oldEnd, IN_WORD) === oldEnd &&
    skip(newText, newStart, newEnd, IN_WORD) === newEnd
  );
}
