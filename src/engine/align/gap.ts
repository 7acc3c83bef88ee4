import type { Context } from '../context.js';
import { weigh } from '../cost.js';
import { NO_HOLES, withEndsOf } from '../orders.js';
import { hasBothSides, type Region } from '../region.js';
import { BLANK, BREAK, isBlank, kindAt, OPENER } from '../text/characters.js';
import { isUnlikeWords } from '../text/common-words.js';
import { isLineStart } from '../text/edges.js';
import { matchesOfRuns } from '../tokens/matches.js';
import { innerTokens } from '../tokens/tokenizer.js';
import type { TokenPair } from '../tokens/tokens.js';
import type { Texts } from '../types.js';
import type { Worth } from './cheapest-path.js';
import { alignSequences } from './sequences.js';

// Earned by a pair that starts both its lines, or ends both, so that a short unchanged line stays
// unchanged. The start counts more: lines are told apart by it, and values at their ends may recur.
const LINE_START_WORTH = 16;
const LINE_END_WORTH = 8;

/** Matches the words of a gap, keeping their order. The `holes` in it are moved blocks, which are stepped over. */
export function alignGap(context: Context, gap: Region, holes = NO_HOLES): Region[] {
  if (!hasBothSides(gap) || context.settings.maxGapDepth === 0 || context.budget.exhausted) return [];
  if (isBlank(context.oldText, gap.oldStart, gap.oldEnd) || isBlank(context.newText, gap.newStart, gap.newEnd))
    return [];
  if (!context.settings.splitters.word && isUnlikeWords(context, gap)) return [];
  const tokens = context.tokenizer.splitForAligning(withEndsOf(gap, holes));
  const sequences = { oldIds: tokens.old.ids, newIds: tokens.new.ids };
  const worthOf = worthOfWords(context, tokens);
  return matchesOfRuns(context, tokens, alignSequences(context, sequences, innerTokens(tokens), worthOf));
}

/** Both words, with their spaces. An opening bracket has its space before it. */
function worthOfWords({ oldText, newText }: Texts, tokens: TokenPair): Worth {
  return (oldAt, newAt) => {
    const start = tokens.old.starts[oldAt];
    const end = tokens.old.ends[oldAt];
    const next = kindAt(oldText, end);
    let worth = 2 * weigh(oldText, start, end);
    if (next & BLANK || kindAt(oldText, start) === OPENER) worth += 2;
    if (isLineStart(oldText, start) && isLineStart(newText, tokens.new.starts[newAt])) worth += LINE_START_WORTH;
    if (next === BREAK && kindAt(newText, tokens.new.ends[newAt]) === BREAK) worth += LINE_END_WORTH;
    return worth;
  };
}
