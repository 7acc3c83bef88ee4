import { type Block, type Box, endOf, gapsAround, isEmpty, spanning, startOf, widen } from '../box.js';
import type { Job } from '../job.js';
import { isGraphemeEdge } from '../text/graphemes.js';

/** No real script has a longer grapheme; a match that starts inside one is given up rather than searched. */
const MAX_GRAPHEME_LENGTH = 256;

/**
 * Shrinks the block's matches until none starts or ends inside a grapheme: `👩‍[-🚒-]{+🔬+}` becomes `[-👩‍🚒-]{+👩‍🔬+}`.
 * Returns false if nothing is left of the block.
 */
export function keepGraphemesWhole({ oldText, newText }: Job, block: Block): boolean {
  let known: Box | undefined;
  const isEdge = (oldAt: number, newAt: number): boolean =>
    isGraphemeEdge(oldText, oldAt, known?.oldEnd) && isGraphemeEdge(newText, newAt, known?.newEnd);
  const isWhole = (range: Box): boolean => isEdge(range.oldStart, range.newStart) && isEdge(range.oldEnd, range.newEnd);
  if (isWhole(block) && block.changes.every((change) => isWhole(change) && (known = change))) return true;
  known = undefined;
  const startsWhole = isEdge(block.oldStart, block.newStart);
  const matches = gapsAround(block.changes, block).filter((match) => {
    for (let steps = 0; !isEmpty(match); steps++) {
      if (steps > MAX_GRAPHEME_LENGTH) return false;
      if (!isEdge(match.oldStart, match.newStart)) widen(match, -1, 0);
      else if (!isEdge(match.oldEnd, match.newEnd)) widen(match, 0, -1);
      else return Boolean((known = match));
    }
    return false;
  });
  const first = startsWhole ? startOf(block) : matches.at(0);
  const last = isEdge(block.oldEnd, block.newEnd) ? endOf(block) : matches.at(-1);
  if (!first || !last || (block.moved && matches.length === 0)) return false;
  Object.assign(block, spanning(first, last));
  block.changes = gapsAround(matches, block).filter((change) => !isEmpty(change));
  return true;
}
