import { align } from './align/align.js';
import { type Context, withContext } from './context.js';
import { evidentChanges } from './evident.js';
import { fold, unfold } from './fold.js';
import { link } from './link/link.js';
import { findMoves } from './moves/find-moves.js';
import { checkText, settingsFrom } from './options.js';
import { polish } from './polish/polish.js';
import { keepRecords, withoutShortMoves } from './records/records.js';
import { writeDiff } from './spans.js';
import type { Diff, DiffOptions } from './types.js';

/** Compares two texts: what was deleted, inserted and moved, down to words and letters. */
export function diff(oldText: string, newText: string, options: DiffOptions = {}): Diff {
  checkText('oldText', oldText);
  checkText('newText', newText);
  const settings = settingsFrom(options, oldText.length + newText.length);

  const folded = fold({ oldText, newText }, settings);
  const result = withContext(folded, settings, compare);
  return unfold(result, folded);
}

function compare(context: Context): Diff {
  const changes = evidentChanges(context);
  if (changes) return writeDiff(context, polish(context, [{ extent: context.whole, changes, isMoved: false }], []));

  const { anchors, pinned } = link(context);
  const { staying, moves } = findMoves(context, anchors, pinned);
  const aligned = keepRecords(context, { blocks: align(context, staying, moves), pinned });
  const polished = polish(context, aligned.blocks, aligned.pinned);
  return writeDiff(context, withoutShortMoves(context, polished));
}
