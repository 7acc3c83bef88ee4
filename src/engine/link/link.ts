import type { Context } from '../context.js';
import { sum } from '../cost.js';
import { hasSplitters } from '../options.js';
import { inNewOrder } from '../orders.js';
import { Placement } from '../placement.js';
import { gapsAround, grown, oldLength, type Region, shorterSide } from '../region.js';
import { BREAK, skip } from '../text/characters.js';
import { commonWordsAtEnd, commonWordsAtStart } from '../text/common-words.js';
import { lineEndFrom } from '../text/edges.js';
import { closingLines } from '../text/line-cuts.js';
import { linkCells } from '../tables/link-cells.js';
import type { ScannedLevel } from '../tokens/splitters.js';
import { linkLevel } from './level.js';

export interface Links {
  /** Ranges of equal text, in new order. The first and the last are the texts' ends, and may be empty. */
  readonly anchors: readonly Region[];
  /** The matches that keep the columns of tables in place, in old order. No change may take them in. */
  readonly pinned: readonly Region[];
}

/** Paragraphs, sentences and chunks find little that lines and words would miss. They save time, but only in this much text. */
const MIN_LENGTH_FOR_SHORTCUTS = 200_000;

/** With less than this left unmatched in one text, nothing more can have moved. */
const MIN_LENGTH_FOR_MOVES = 8;

/** Finds what both texts surely share, from paragraphs down to runs of words. Each level splits only what the one above left. */
export function link(context: Context): Links {
  const ends = gapsAround([differingLines(context)], context.whole);
  const lines = linkLevels(context, ['paragraph', 'line'], ends);
  if (hasSplitters(context.settings))
    return { anchors: linkLevels(context, ['sentence', 'chunk', 'word'], lines), pinned: [] };

  const { matches: cells, pinned } = linkCells(context, lines);
  const found = overEqualWords(context, cells.length > 0 ? inNewOrder([...lines, ...cells]) : lines);
  return { anchors: linkLevels(context, ['sentence', 'chunk', 'word'], found), pinned };
}

/** A moved line may begin with the same words as the line that took its place, so whole lines are searched. */
function differingLines({ oldText, differing }: Context): Region {
  const { oldStart, oldEnd } = differing;
  const start = oldStart > 0 ? oldText.lastIndexOf('\n', oldStart - 1) + 1 : 0;
  const lineEnd = lineEndFrom(oldText, oldEnd);
  const blockEnd = lineEnd + closingLines(oldText, lineEnd, Infinity);
  const end = skip(oldText, blockEnd, oldText.length, BREAK);
  return grown(differing, oldStart - start, end - oldEnd);
}

function linkLevels(context: Context, levels: readonly ScannedLevel[], known: readonly Region[]): readonly Region[] {
  let matches = known;
  for (const level of levels) {
    const unmatched = Math.min(shorterSide(context.differing), shorterSide(context.whole) - sum(matches, oldLength));
    const least = level === 'line' || level === 'word' ? MIN_LENGTH_FOR_MOVES : MIN_LENGTH_FOR_SHORTCUTS;
    if (unmatched >= least || context.settings.splitters[level]) matches = linkLevel(context, level, matches);
  }
  return matches;
}

/** Most edited lines start and end as they did, and comparing text is far quicker than splitting it. */
function overEqualWords(context: Context, matches: readonly Region[]): Region[] {
  const placement = new Placement(matches, context.whole);
  for (const index of matches.keys()) placement.grow(index, 0, commonWordsAtStart(context, placement.freeAfter(index)));
  for (const index of matches.keys()) placement.grow(index, commonWordsAtEnd(context, placement.freeBefore(index)), 0);
  return placement.regions;
}
