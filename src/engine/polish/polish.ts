import type { Block } from '../blocks.js';
import type { Context } from '../context.js';
import { flatMap, type Region } from '../region.js';
import { withoutIgnoredBlanks } from './blanks.js';
import { settleBorders } from './borders.js';
import { closeBrackets } from './brackets.js';
import { withWholeDictionaryWords } from './dictionary-words.js';
import { keepGraphemesWhole } from './graphemes.js';
import { joinChanges } from './join.js';
import { keepSharedBreak, splitAtLineBreak } from './lines.js';
import { refineWords } from './refine.js';
import { slideChanges } from './slide.js';
import { trimChanges } from './trim.js';

/** Makes true changes readable. No change slides over a `pinned` match, or is joined across one. */
export function polish(context: Context, blocks: readonly Block[], pinned: readonly Region[]): Block[] {
  const polished: Block[] = [];
  for (const block of settleBorders(context, blocks)) {
    const readable = block.changes.length > 0 ? { ...block, changes: readableChanges(context, block, pinned) } : block;
    const whole = keepGraphemesWhole(context, readable);
    if (whole) polished.push(context.settings.ignoreWhitespace ? withoutIgnoredBlanks(context, whole) : whole);
  }
  return polished;
}

function readableChanges(context: Context, block: Block, pinned: readonly Region[]): readonly Region[] {
  const { extent } = block;
  let changes = trimChanges(context, block.changes);
  changes = flatMap(changes, (change) => keepSharedBreak(context, change));
  changes = slideChanges(context, changes, extent, pinned);
  changes = joinChanges(context, changes, pinned);
  changes = trimChanges(context, changes);
  changes = flatMap(changes, (change) => splitAtLineBreak(context, change));
  changes = closeBrackets(context, changes, extent, pinned);
  changes = withWholeDictionaryWords(context, changes, extent);
  return context.settings.refineWords ? flatMap(changes, (change) => refineWords(context, change)) : changes;
}
