import { type Block, extentsOf } from '../blocks.js';
import type { Context } from '../context.js';
import { ordersOf, overlapsAny } from '../orders.js';
import {
  between,
  changesAround,
  flatMap,
  gapsAround,
  longerSide,
  newLength,
  oldLength,
  type Region,
  startOf,
} from '../region.js';
import { hasBreak, hasLetter } from '../text/characters.js';
import { displacedLines, displacedWords } from './displaced.js';
import { hasCommonFrame, hasSameLead, isFramedIn } from './leads.js';
import { holdsLookAlike, isAmidRepeats, lastWordsOf, tearsRecord } from './torn.js';

/** A name is no longer, even with a value that changed beside it; nor is a record that was too short to anchor on. */
const MAX_NAMING_LENGTH = 100;

/** Whole lines are compared only where this share of the changes is doubtful, since words find most names. */
const DOUBTFUL_SHARE = 0.25;

/**
 * What may be the name of a record that was mistaken for another, in the two texts. Every diff is asked and few
 * have any, so unless the search is `thorough` it keeps to the places that a quick test finds doubtful.
 */
export function suspectsIn(context: Context, blocks: readonly Block[], thorough: boolean): Region[] {
  const changes = changesIn(context, blocks);
  const moves = blocks.filter((block) => block.isMoved);
  const doubtfulMoves = new Set(moves.filter((move) => isDoubtfulMove(context, move)));
  const tears: Region[] = [];
  const torn = flatMap(changes, (change, index) => {
    if (!tearsRecord(context, change)) return [];
    if (moves.length > 0 || holdsLookAlike(context, change)) tears.push(change);
    const above = between(changes[index - 1] ?? startOf(context.whole), change);
    return lastWordsOf(context, above).filter((word) => isFramedIn(context, word, change));
  });
  // A name that went elsewhere takes two changes.
  const renamings = changes.length > 1 ? changes.filter((change) => thorough || mayHoldName(context, change)) : [];
  const hasBothKinds =
    changes.some((change) => oldLength(change) > 0) && changes.some((change) => newLength(change) > 0);
  if (!hasBothKinds || renamings.length + tears.length + doubtfulMoves.size === 0) return torn;

  const sureMoves = moves.filter((move) => !doubtfulMoves.has(move));
  const settled = ordersOf([...gapsAround(changes, context.whole), ...extentsOf(sureMoves)]);
  const places = [renamings, tears, extentsOf([...doubtfulMoves])].map(ordersOf);
  const isSuspect = (name: Region): boolean =>
    places.some((each) => overlapsAny(each, name)) && (thorough || hasCommonFrame(context, name));
  const words = displacedWords(context, settled, thorough).filter(
    (word) => hasSameLead(context, word) && isSuspect(word),
  );
  const lines =
    renamings.length + tears.length >= DOUBTFUL_SHARE * changes.length
      ? displacedLines(context, settled).filter(isSuspect)
      : [];
  // A whole line is the better evidence.
  return [...lines, ...words, ...torn];
}

/** What lies between the matches that stay. */
function changesIn({ whole }: Context, blocks: readonly Block[]): readonly Region[] {
  if (blocks.length === 1) return blocks[0].changes;
  const matches = flatMap(blocks, ({ extent, changes, isMoved }) => (isMoved ? [] : changesAround(changes, extent)));
  return changesAround(matches, whole);
}

function isDoubtfulMove(context: Context, { extent, changes }: Block): boolean {
  return isAmidRepeats(context, extent) || changes.some((change) => mayHoldName(context, change));
}

/** Whether a change replaces a few words, or takes or adds a short line or two, in a frame that a neighbour has too. */
function mayHoldName(context: Context, change: Region): boolean {
  const { oldText, newText } = context;
  const { oldStart, oldEnd, newStart, newEnd } = change;
  if (longerSide(change) > MAX_NAMING_LENGTH) return false;
  const takesWords = hasLetter(oldText, oldStart, oldEnd);
  const addsWords = hasLetter(newText, newStart, newEnd);
  if (takesWords && addsWords) return hasCommonFrame(context, change);
  return takesWords ? hasBreak(oldText, oldStart, oldEnd) : addsWords && hasBreak(newText, newStart, newEnd);
}
