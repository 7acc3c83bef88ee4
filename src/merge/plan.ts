import { sortIntoBlocks, UNMOVED } from './blocks.js';
import { decide, type Decision } from './decide.js';
import { type Edit, type Move, moveOf } from './edits.js';

/** What happens in the `UNMOVED` text, and in each block that is moved. */
export type Plan = ReadonlyMap<Move | undefined, readonly Decision[]>;

/** Giving up one move can make trouble for another. Past this many rounds of that, all are given up. */
const MAX_ROUNDS = 5;

/**
 * Moves are carried out with both sides' edits in them. One that cannot be, because of a
 * conflict at either end, is given up: it becomes a deletion and an insertion, both in dispute.
 */
export function planMerge(base: string, allEdits: readonly Edit[]): Plan {
  let edits = withMovesGivenUp(allEdits, (move) => move.runsIntoWord);
  for (let round = 1; ; round++) {
    const plan = new Map<Move | undefined, Decision[]>();
    for (const [block, inside] of sortIntoBlocks(base, edits)) plan.set(block, decide(base, inside, block));
    const failed = failedMoves(plan);
    if (failed.size === 0) return plan;
    edits = withMovesGivenUp(edits, (move) => round >= MAX_ROUNDS || failed.has(keyOf(move)));
  }
}

/** The same for a move that both sides made. */
const keyOf = ({ start, end, to }: Move): string => `${start} ${end} ${to}`;

function failedMoves(plan: Plan): Set<string> {
  const failed = new Set<string>();
  // Two blocks that are each moved into the other arrive nowhere.
  const arrived = new Set<Move | undefined>([UNMOVED]);
  for (const block of arrived) {
    for (const { edits, isConflict } of plan.get(block) ?? []) {
      for (const edit of edits) {
        const move = moveOf(edit);
        if (move && isConflict) failed.add(keyOf(move));
        if (edit.arrives) arrived.add(edit.arrives);
      }
    }
  }
  for (const block of plan.keys()) {
    if (block && !arrived.has(block)) failed.add(keyOf(block));
  }
  return failed;
}

function withMovesGivenUp(edits: readonly Edit[], isGivenUp: (move: Move) => boolean): readonly Edit[] {
  if (!edits.some((edit) => edit.leaves && isGivenUp(edit.leaves))) return edits;
  // The text that arrives has that side's own edits in it.
  const outside = edits.filter((edit) => !edit.within || !isGivenUp(edit.within));
  return outside.map((edit) => {
    const move = moveOf(edit);
    const { side, start, end, text, at } = edit;
    if (!move || !isGivenUp(move)) return edit;
    return { side, start, end, text, at, dispute: move.runsIntoWord ? undefined : `${move.start}-${move.end}` };
  });
}
