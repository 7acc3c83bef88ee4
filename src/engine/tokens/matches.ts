import { inNewOrder } from '../orders.js';
import { append, oldLength, type Region, region } from '../region.js';
import { isEqual } from '../text/common-ends.js';
import type { Texts } from '../types.js';
import { NEW_HOLE } from './tokenizer.js';
import type { TokenPair } from './tokens.js';

/** In characters. A shorter run is compared sooner than it is searched for holes. */
const LONG_RUN = 2000;

/**
 * Turns runs of tokens with equal ids into ranges of equal text, in new order. A run breaks where the
 * blanks between its tokens differ, at labels with different numbers, and where equal ids were a coincidence.
 */
export function matchesOfRuns(texts: Texts, tokens: TokenPair, runs: readonly Region[]): Region[] {
  const { starts: oldStarts, ends: oldEnds } = tokens.old;
  const { starts: newStarts, ends: newEnds } = tokens.new;
  const matches: Region[] = [];
  for (const run of inNewOrder(runs)) {
    const whole = region(
      oldStarts[run.oldStart],
      oldEnds[run.oldEnd - 1],
      newStarts[run.newStart],
      newEnds[run.newEnd - 1],
    );
    if (isEqualBesideHoles(texts, tokens, run, whole)) {
      append(matches, whole);
      continue;
    }
    for (let step = 0; step < oldLength(run); step++) {
      const oldAt = run.oldStart + step;
      const newAt = run.newStart + step;
      const alone = region(oldStarts[oldAt], oldEnds[oldAt], newStarts[newAt], newEnds[newAt]);
      const withBlanks = step > 0 ? region(oldEnds[oldAt - 1], alone.oldEnd, newEnds[newAt - 1], alone.newEnd) : alone;
      if (isEqual(texts, withBlanks)) append(matches, withBlanks);
      else if (isEqual(texts, alone)) append(matches, alone);
    }
  }
  return matches;
}

/** A hole in a run is a match that was compared before, and may be most of the text. */
function isEqualBesideHoles(texts: Texts, tokens: TokenPair, run: Region, whole: Region): boolean {
  if (oldLength(whole) < LONG_RUN) return isEqual(texts, whole);
  let rest = whole;
  for (let step = 0; step < oldLength(run); step++) {
    const oldAt = run.oldStart + step;
    const newAt = run.newStart + step;
    if (tokens.new.ids[newAt] !== NEW_HOLE) continue;
    if (!isEqual(texts, region(rest.oldStart, tokens.old.starts[oldAt], rest.newStart, tokens.new.starts[newAt])))
      return false;
    rest = region(tokens.old.ends[oldAt], rest.oldEnd, tokens.new.ends[newAt], rest.newEnd);
  }
  return isEqual(texts, rest);
}
