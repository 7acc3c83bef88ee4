import type { Context } from '../context.js';
import { grown, hasBothSides, type Region } from '../region.js';
import { NO_WORD, type Reach } from '../text/dictionary.js';
import { adjustChanges } from './adjust.js';

/**
 * Chinese, Japanese and Thai are matched by characters, but read by words:
 * `[-北-]{+南+}京` becomes `[-北京-]{+南京+}`. A word that only grows or shrinks stays cut.
 */
export function withWholeDictionaryWords(context: Context, changes: readonly Region[], block: Region): Region[] {
  return adjustChanges(changes, block, (change, equalBefore, equalAfter) => {
    if (!hasBothSides(change) && context.settings.refineWords) return change;
    const inOld = cutOffParts(context, context.oldText, change.oldStart, change.oldEnd);
    const inNew = cutOffParts(context, context.newText, change.newStart, change.newEnd);
    const before = Math.min(equalBefore, Math.max(inOld.back, inNew.back));
    const after = Math.min(equalAfter, Math.max(inOld.ahead, inNew.ahead));
    return before + after > 0 ? grown(change, before, after) : change;
  });
}

/** How much of the words at a range's two ends lies outside it. A word that keeps most of its letters may stay cut. */
function cutOffParts({ dictionary, settings }: Context, text: string, start: number, end: number): Reach {
  if (start === end) return NO_WORD;
  const first = dictionary.wordAround(text, start);
  const last = dictionary.wordAround(text, end);
  if (first === NO_WORD && last === NO_WORD) return NO_WORD;
  const staysCut = (kept: number, changed: number): boolean => settings.refineWords && kept > changed;
  const isOneWord = first.back > 0 && first.ahead >= end - start;
  if (isOneWord && staysCut(first.back + last.ahead, end - start)) return NO_WORD;
  return {
    back: !isOneWord && staysCut(first.back, first.ahead) ? 0 : first.back,
    ahead: !isOneWord && staysCut(last.ahead, last.back) ? 0 : last.ahead,
  };
}
