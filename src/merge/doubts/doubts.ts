import { Outline } from '../../engine/text/outline.js';
import type { Diff } from '../../engine/types.js';
import type { Edit } from '../edits.js';
import type { Side } from '../types.js';
import { withItsColumns } from './columns.js';
import { doubtsOnCopies } from './copies.js';
import { withItsName } from './fields.js';
import { withItsRecord } from './look-alikes.js';
import { withItsParent } from './parents.js';
import { Tables } from './tables.js';
import { type Scene, Version } from './version.js';

/** The last may shift an edit. */
const CHECKS = [withItsColumns, withItsRecord, withItsName, withItsParent];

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
  const shared = { base, baseTables: new Tables(base) };
  const scenes: Record<Side, Scene> = {
    mine: { ...shared, own: mine, other: theirs },
    theirs: { ...shared, own: theirs, other: mine },
  };

  const lone = madeByOneSide(edits);
  const copies = doubtsOnCopies(scenes, [...lone]);
  return all.map((edit) => {
    if (!lone.has(edit)) return edit;
    return CHECKS.reduce(
      (checked, check) => (checked.conflict ? checked : check(scenes[edit.side], checked)),
      copies.get(edit) ?? edit,
    );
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
