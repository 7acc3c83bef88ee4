import { type Block, extentsOf } from '../blocks.js';
import type { Context } from '../context.js';
import { ordersOf, overlapping, overlapsAny } from '../orders.js';
import {
  between,
  changesAround,
  contains,
  endOf,
  flatMap,
  isEmpty,
  longerSide,
  newLength,
  oldLength,
  type Region,
  startOf,
} from '../region.js';
import { hasBreak, hasLetter, isBlank } from '../text/characters.js';
import { displacedLines, displacedWords } from './displaced.js';
import { hasCommonLead, hasSameLead } from './leads.js';
import { isAmidRepeats, lastWordsOf, tearsRecord } from './torn.js';

/** A name is no longer, even with a value that changed beside it. */
const MAX_RENAMING_LENGTH = 60;
const MAX_SHORT_LINES_LENGTH = 100;

/**
 * What may be the name of a record that was mistaken for another, in the two texts. Every diff is asked and few
 * have any, so unless the search is `thorough` it keeps to the places that a quick test finds doubtful.
 */
export function suspectsIn(context: Context, blocks: readonly Block[], thorough: boolean): Region[] {
  const kept = keptIn(context, blocks);
  const doubtful: Region[] = [];
  const torn: Region[] = [];
  const shortLines: Region[] = [];
  for (let index = 1; index < kept.length; index++) {
    const change = between(kept[index - 1], kept[index]);
    if (isEmpty(change)) continue;
    const tears = tearsRecord(context, change);
    if (tears) torn.push(...lastWordsOf(context, kept[index - 1]));
    if (thorough || tears || mayBeRenaming(context, change)) doubtful.push(change);
    else if (isShortLines(context, change)) shortLines.push(change);
  }
  const mayHaveMoved = shortLines.some((each) => oldLength(each) > 0) && shortLines.some((each) => newLength(each) > 0);
  const doubtfulMoves = new Set(blocks.filter((block) => isDoubtfulMove(context, block)));
  if (doubtful.length + doubtfulMoves.size === 0 && !mayHaveMoved) return torn;

  const places = [ordersOf(doubtful), ordersOf(extentsOf([...doubtfulMoves])), ordersOf(shortLines)];
  const sureMoves = ordersOf(extentsOf(blocks.filter((block) => block.isMoved && !doubtfulMoves.has(block))));
  const isDoubtful = (name: Region): boolean =>
    places.some((each) => overlapsAny(each, name)) &&
    !overlapping(sureMoves, name).inOld.some((move) => contains(move, name));
  const words = displacedWords(context, kept, thorough).filter(
    (word) => hasSameLead(context, word) && isDoubtful(word),
  );
  const lines = doubtful.length > 1 || words.length > 0 ? displacedLines(context, kept).filter(isDoubtful) : [];
  // A whole line is the better evidence.
  return [...lines, ...words].filter((name) => thorough || hasCommonLead(context, name)).concat(torn);
}

/** The matches that stay, with the two ends of the texts. */
function keptIn({ whole }: Context, blocks: readonly Block[]): Region[] {
  const matches = flatMap(blocks, ({ extent, changes, isMoved }) => (isMoved ? [] : changesAround(changes, extent)));
  return [startOf(whole), ...matches, endOf(whole)];
}

function isDoubtfulMove(context: Context, { extent, changes, isMoved }: Block): boolean {
  return isMoved && (isAmidRepeats(context, extent) || changes.some((change) => mayBeRenaming(context, change)));
}

/** Whether a change takes or adds a line or a few. They may be a record that moved, and was too short to anchor on. */
function isShortLines({ oldText, newText }: Context, change: Region): boolean {
  const { oldStart, oldEnd, newStart, newEnd } = change;
  if (longerSide(change) > MAX_SHORT_LINES_LENGTH) return false;
  if (isBlank(newText, newStart, newEnd)) return hasBreak(oldText, oldStart, oldEnd);
  return isBlank(oldText, oldStart, oldEnd) && hasBreak(newText, newStart, newEnd);
}

/** Whether a change replaces a few words, after text that a neighbour has too. */
function mayBeRenaming(context: Context, change: Region): boolean {
  return (
    longerSide(change) <= MAX_RENAMING_LENGTH &&
    hasLetter(context.oldText, change.oldStart, change.oldEnd) &&
    hasLetter(context.newText, change.newStart, change.newEnd) &&
    hasCommonLead(context, change)
  );
}
