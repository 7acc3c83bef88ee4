import { diff } from '../engine/diff.js';
import { checkObject, checkText } from '../engine/options.js';
import { assemble } from './assemble.js';
import { markDoubledText } from './doubled.js';
import { withDoubts } from './doubts/doubts.js';
import { readEdits } from './edits.js';
import { withCommonLineEndings } from './line-endings.js';
import { withWholeItems } from './list-items.js';
import { planMerge } from './plan.js';
import type { Merge, MergeOptions } from './types.js';

const OPTIONS = ['detectMoves', 'maxSteps'];

/** Joins two people's edits of one text, word by word and through moves. */
export function merge(base: string, mine: string, theirs: string, options: MergeOptions = {}): Merge {
  checkArguments({ base, mine, theirs }, options);
  const texts = withCommonLineEndings({ base, mine, theirs });

  // Whole words, so that no two edits share one; and the shortest moves, so that edits follow short records.
  const diffOptions = { ...options, refineWords: false, minMoveWords: 2, strictLineEndings: true };
  const myDiff = diff(texts.base, texts.mine, diffOptions);
  const theirDiff = diff(texts.base, texts.theirs, diffOptions);

  const myEdits = withWholeItems(texts.base, readEdits(myDiff, 'mine'));
  const theirEdits = withWholeItems(texts.base, readEdits(theirDiff, 'theirs'));
  const edits = markDoubledText(
    texts.base,
    withDoubts({ mine: myDiff, theirs: theirDiff }, { mine: myEdits, theirs: theirEdits }),
  );
  const plan = planMerge(texts.base, edits);
  return { ...assemble(texts.base, plan), approximate: myDiff.approximate || theirDiff.approximate };
}

function checkArguments(texts: Record<string, unknown>, options: unknown): void {
  for (const [name, text] of Object.entries(texts)) checkText(name, text);
  checkObject('options', options);
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown) throw new TypeError(`${unknown} is not an option of merge`);
}
