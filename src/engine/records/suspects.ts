import { type Block, extentsOf } from '../blocks.js';
import type { Context } from '../context.js';
import { ordersOf, overlapsAny } from '../orders.js';
import {
  between,
  changesAround,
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
import { hasCommonFrame, hasSameLead } from './leads.js';
import { isAmidRepeats, lastWordsOf, tearsRecord } from './torn.js';

/** A name is no longer, even with a value that changed beside it. */
const MAX_RENAMING_LENGTH = 60;
const MAX_SHORT_LINES_LENGTH = 100;

/** Whole lines are compared only where this share of the changes is doubtful, since words find most names. */
const RENAMED_SHARE = 0.2;

type Kind = 'renamings' | 'tears' | 'shortLines' | 'tornNames';

/**
 * What may be the name of a record that was mistaken for another, in the two texts. Every diff is asked and few
 * have any, so unless the search is `thorough` it keeps to the places that a quick test finds doubtful.
 */
export function suspectsIn(context: Context, blocks: readonly Block[], thorough: boolean): Region[] {
  const kept = keptIn(context, blocks);
  const { renamings, tears, shortLines, tornNames } = doubtfulChanges(context, kept, thorough);
  const moves = blocks.filter((block) => block.isMoved);
  const doubtfulMoves = new Set(moves.filter((move) => isDoubtfulMove(context, move)));
  const mayHaveMoved = shortLines.some((each) => oldLength(each) > 0) && shortLines.some((each) => newLength(each) > 0);
  if (renamings.length + tears.length + doubtfulMoves.size === 0 && !mayHaveMoved) return [];

  const places = [renamings, tears, shortLines, extentsOf([...doubtfulMoves])].map(ordersOf);
  const settled = ordersOf([...kept, ...extentsOf(moves.filter((move) => !doubtfulMoves.has(move)))]);
  const isSuspect = (name: Region): boolean =>
    places.some((each) => overlapsAny(each, name)) && (thorough || hasCommonFrame(context, name));
  const words = displacedWords(context, settled, thorough).filter(
    (word) => hasSameLead(context, word) && isSuspect(word),
  );
  const isMostlyRenamed = RENAMED_SHARE * kept.length <= renamings.length + tears.length + doubtfulMoves.size;
  const lines = thorough || isMostlyRenamed ? displacedLines(context, settled).filter(isSuspect) : [];
  // A whole line is the better evidence.
  return [...lines, ...words, ...tornNames];
}

/** The changes between the `kept` matches that may have a name in them, by kind, and the names above the tears. */
function doubtfulChanges(context: Context, kept: readonly Region[], thorough: boolean): Record<Kind, Region[]> {
  const found: Record<Kind, Region[]> = { renamings: [], tears: [], shortLines: [], tornNames: [] };
  for (let index = 1; index < kept.length; index++) {
    const change = between(kept[index - 1], kept[index]);
    if (isEmpty(change)) continue;
    if (tearsRecord(context, change)) {
      found.tears.push(change);
      found.tornNames.push(...lastWordsOf(context, kept[index - 1]).filter((word) => hasCommonFrame(context, word)));
    } else if (thorough || mayBeRenaming(context, change)) {
      found.renamings.push(change);
    } else if (isShortLines(context, change)) {
      found.shortLines.push(change);
    }
  }
  return found;
}

/** The matches that stay, with the two ends of the texts. */
function keptIn({ whole }: Context, blocks: readonly Block[]): Region[] {
  const matches = flatMap(blocks, ({ extent, changes, isMoved }) => (isMoved ? [] : changesAround(changes, extent)));
  return [startOf(whole), ...matches, endOf(whole)];
}

function isDoubtfulMove(context: Context, { extent, changes }: Block): boolean {
  return isAmidRepeats(context, extent) || changes.some((change) => mayBeRenaming(context, change));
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
    hasCommonFrame(context, change)
  );
}
