import { hasBreak } from '../engine/text/characters.js';
import { applyEdits, type Edit, editsBy, moveOf } from './edits.js';
import { groupClashes } from './groups.js';
import { subsumes } from './subsumes.js';
import { hasOpenDispute } from './disputes.js';
import type { Author, Range } from './types.js';
import { withWholeWords } from './words.js';

/** What becomes of a range of the base. */
export interface Decision extends Readonly<Range> {
  /** Those to make; in a conflict, all of both sides. */
  readonly edits: readonly Edit[];
  readonly author: Author;
  readonly isConflict: boolean;
}

/** Conflicts with no more than a short word between them are read, and settled, as one. */
const MAX_CONFLICT_GAP = 6;

/** Takes the edits of a block, in order, and finds which can be made and which conflict. */
export function decide(
  base: string,
  edits: readonly Edit[],
  block: Range = { start: 0, end: base.length },
): Decision[] {
  const decisions = groupClashes(base, edits).map((group) => settle(base, group));
  return withReadableConflicts(base, decisions, block);
}

function settle(base: string, group: readonly Edit[]): Decision {
  const { start, end: firstEnd, side, dispute, conflict } = group[0];
  if (group.length === 1 && !dispute && !conflict)
    return { start, end: firstEnd, edits: group, author: side, isConflict: false };

  const end = group.reduce((most, edit) => Math.max(most, edit.end), start);
  const taken = (edits: readonly Edit[], author: Author): Decision => ({
    start,
    end,
    edits,
    author,
    isConflict: false,
  });
  const isDisputed = hasOpenDispute(group) || group.some((edit) => edit.conflict);
  if (!isDisputed && group.every((edit) => edit.side === side)) return taken(group, side);

  const mine = editsBy('mine', group);
  const theirs = editsBy('theirs', group);
  if (areSame(base, { start, end }, mine, theirs)) return taken(mine, 'both');
  if (!isDisputed && subsumes(base, mine, theirs)) return taken(mine, 'mine');
  if (!isDisputed && subsumes(base, theirs, mine)) return taken(theirs, 'theirs');
  return { start, end, edits: group, author: 'both', isConflict: true };
}

function areSame(base: string, { start, end }: Range, mine: readonly Edit[], theirs: readonly Edit[]): boolean {
  const myMoves = mine.filter(moveOf);
  const theirMoves = theirs.filter(moveOf);
  if (
    myMoves.length !== theirMoves.length ||
    myMoves.some((edit, index) => moveOf(edit) !== moveOf(theirMoves[index]))
  ) {
    return false;
  }
  // The edits within a moved block are merged by themselves.
  const textWith = (edits: readonly Edit[]): string =>
    applyEdits(
      base,
      start,
      end,
      edits.map((edit) => (edit.arrives ? { ...edit, text: edit.arrives.text } : edit)),
    );
  return textWith(mine) === textWith(theirs);
}

/** Joins conflicts that nearly touch, and gives each whole words, as far as its neighbours allow. */
function withReadableConflicts(base: string, decisions: readonly Decision[], block: Range): Decision[] {
  const readable: Decision[] = [];
  // The edits of the last conflict, which may still grow.
  let edits: Edit[] = [];
  decisions.forEach((decision, index) => {
    if (!decision.isConflict) {
      readable.push(decision);
      return;
    }
    const last = readable.at(-1);
    const words = withWholeWords(base, decision.start, decision.end);
    const start = Math.max(words.start, last?.end ?? block.start);
    const end = Math.min(words.end, decisions.at(index + 1)?.start ?? block.end);
    const joinsLast = last?.isConflict && start - last.end <= MAX_CONFLICT_GAP && !hasBreak(base, last.end, start);
    if (joinsLast) readable.pop();
    else edits = [];
    for (const edit of decision.edits) edits.push(edit);
    readable.push({ start: joinsLast ? last.start : start, end, edits, author: 'both', isConflict: true });
  });
  return readable;
}
