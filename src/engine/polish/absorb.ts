import { between, type Block, type Box, longerSide, newLength, oldLength, spanning } from '../box.js';
import { highlightCost, weigh } from '../cost.js';
import type { Job } from '../job.js';
import { countWords } from '../text/characters.js';
import { isOnlyBlanks } from './blanks.js';

/** Amid a rewrite a match is a stray up to this weight, if the changes on both its sides are this many times its size. */
const MAX_STRAY_WEIGHT = 20;
const REWRITE_TO_STRAY = 6;

/** Joins two changes across a match not worth the reader's stop: `[-red-]{+old+} [-car-]{+van+}` becomes `[-red car-]{+old van+}`. */
export function absorbShortMatches(job: Job, block: Block): Box[] {
  const changes: Box[] = [];
  for (let change of block.changes) {
    while (changes.length > 0 && shouldJoin(job, changes[changes.length - 1], change))
      change = spanning(changes.pop()!, change);
    changes.push(change);
  }
  return changes;
}

function shouldJoin(job: Job, before: Box, after: Box): boolean {
  const match = between(before, after);
  if (oldLength(match) > MAX_STRAY_WEIGHT) return false;
  const weight = weigh(job.oldText, match.oldStart, match.oldEnd);
  const saving = highlightCost(before) + highlightCost(after) - highlightCost(spanning(before, after));
  const size = (change: Box): number => oldLength(change) + newLength(change);
  const isStray =
    saving > 0 && weight <= MAX_STRAY_WEIGHT && REWRITE_TO_STRAY * weight <= Math.min(size(before), size(after));
  if (2 * weight > saving && !isStray) return false;

  const hasWord = countWords(job.oldText, match.oldStart, match.oldEnd) >= 1;
  // Rewrapping and indenting must not mark words as changed.
  if (isOnlyBlanks(job, before) || isOnlyBlanks(job, after)) return !hasWord && !job.settings.ignoreWhitespace;
  if (!hasWord) return true;
  // Changes in different lines are read apart.
  if (job.oldText.slice(match.oldStart, match.oldEnd).includes('\n')) return false;
  return oldLength(match) <= Math.max(longerSide(before), longerSide(after));
}
