import { Outline } from '../../engine/text/outline.js';
import type { Diff } from '../../engine/types.js';
import type { Edit } from '../edits.js';
import type { Side } from '../types.js';
import { Tables, withItsColumns } from './columns.js';
import { doubtsOnCopies } from './copies.js';
import { withItsRecord } from './look-alikes.js';
import { withItsParent } from './parents.js';
import { type Scene, Version } from './version.js';

/**
 * Edits that do not touch can still be wrong together, because each was made for a text that the other has changed.
 * Such an edit comes back with a `conflict` or a `flag`, or placed so that it follows what it belongs to.
 */
export function withDoubts(diffs: Record<Side, Diff>, edits: Record<Side, readonly Edit[]>): Edit[] {
  const all = [...edits.mine, ...edits.theirs];
  if (edits.mine.length === 0 || edits.theirs.length === 0) return all;
  const base = new Outline(diffs.mine.oldText);
  const mine = new Version(diffs.mine, edits.mine);
  const theirs = new Version(diffs.theirs, edits.theirs);
  const scenes: Record<Side, Scene> = {
    mine: { base, own: mine, other: theirs },
    theirs: { base, own: theirs, other: mine },
  };
  const tables = new Map([base, mine.outline, theirs.outline].map((outline) => [outline, new Tables(outline)]));

  const lone = madeByOneSide(edits);
  const copies = doubtsOnCopies(base.text, [...lone]);
  return all.map((edit) => {
    if (!lone.has(edit)) return edit;
    const scene = scenes[edit.side];
    let checked = withItsColumns(scene, copies.get(edit) ?? edit, (outline) => tables.get(outline)!);
    if (!checked.conflict) checked = withItsRecord(scene, checked);
    return checked.conflict ? checked : withItsParent(scene, checked);
  });
}

function madeByOneSide({ mine, theirs }: Record<Side, readonly Edit[]>): Set<Edit> {
  const keyOf = ({ start, end, text, arrives }: Edit): string => `${start} ${end} ${arrives ? arrives.start : text}`;
  const without = (edits: readonly Edit[], others: readonly Edit[]): Edit[] => {
    const keys = new Set(others.map(keyOf));
    return edits.filter((edit) => !keys.has(keyOf(edit)));
  };
  return new Set([...without(mine, theirs), ...without(theirs, mine)]);
}
