import { align } from '../align/align.js';
import { type Block, extentsOf } from '../blocks.js';
import type { Context } from '../context.js';
import { hasSplitters } from '../options.js';
import { inOldOrder, ordersOf, overlapsAny } from '../orders.js';
import { flatMap, type Region } from '../region.js';
import { countWords } from '../text/characters.js';
import { matchesIn, Taken } from './alignment.js';
import { Identifier } from './identify.js';
import type { RecordPair } from './pairs.js';
import { rearrange } from './rearrange.js';
import { suspectsIn } from './suspects.js';

export interface Alignment {
  readonly blocks: readonly Block[];
  /** The matches that keep the columns of tables in place, in old order. */
  readonly pinned: readonly Region[];
}

/** Setting some records right leaves fewer changed words, of which more are then unique. */
const MAX_ROUNDS = 4;

/** Trying a name takes about as long as this many other steps. */
const STEPS_PER_SUSPECT = 100;

/**
 * Among records that differ only in their names, the cheapest reading renames each to its neighbour. A record is known by
 * its name instead: `[-eve-]{+kim+},guest⏎[-kim-]{+noa+},guest⏎` becomes `[-eve,guest⏎-]kim,guest⏎{+noa,guest⏎+}`.
 */
export function keepRecords(context: Context, first: Alignment): Alignment {
  if (hasSplitters(context.settings) || context.settings.maxGapDepth === 0) return first;
  let alignment = first;
  let taken: Taken | undefined;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const suspects = suspectsIn(context, alignment.blocks, round > 0);
    if (suspects.length === 0) break;
    taken ??= new Taken(context);
    const pairs = misreadRecords(context, alignment.blocks, suspects, taken);
    const mended = withPairs(context, alignment, pairs);
    if (mended === alignment) break;
    alignment = mended;
  }
  return alignment;
}

/** A record that is too short to be shown as a move is kept clear of its look-alikes all the same, until the diff is written. */
export function withoutShortMoves({ oldText, settings }: Context, blocks: readonly Block[]): Block[] {
  const { detectMoves, minMoveWords } = settings;
  const isShown = ({ oldStart, oldEnd }: Region): boolean =>
    detectMoves && countWords(oldText, oldStart, oldEnd, minMoveWords) >= minMoveWords;
  return blocks.filter((block) => !block.isMoved || isShown(block.extent));
}

function misreadRecords(
  context: Context,
  blocks: readonly Block[],
  suspects: readonly Region[],
  taken: Taken,
): RecordPair[] {
  const identifier = new Identifier(context, matchesIn(blocks), suspects.length);
  const pairs: RecordPair[] = [];
  for (const name of suspects) {
    if (taken.overlaps(name)) continue;
    if (!context.budget.spend(STEPS_PER_SUSPECT)) break;
    const pair = identifier.misreadRecord(name);
    if (!pair || taken.overlaps(pair.extent)) continue;
    taken.add(pair.extent);
    pairs.push(pair);
  }
  return pairs;
}

function withPairs(context: Context, alignment: Alignment, pairs: readonly RecordPair[]): Alignment {
  if (pairs.length === 0) return alignment;
  const { staying, moves } = rearrange(context, alignment.blocks, pairs);
  // Where two words of a line each speak for another reading, the one without a move wins.
  const moved = ordersOf(extentsOf(moves));
  if (pairs.some((pair) => pair.isContested && overlapsAny(moved, pair.extent))) {
    return withPairs(
      context,
      alignment,
      pairs.filter((pair) => !pair.isContested),
    );
  }
  const taken = ordersOf(extentsOf(pairs));
  const pinned = [
    ...alignment.pinned.filter((pin) => !overlapsAny(taken, pin)),
    ...flatMap(pairs, (pair) => pair.pinned),
  ];
  return { blocks: align(context, staying, moves), pinned: inOldOrder(pinned) };
}
