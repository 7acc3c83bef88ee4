import { bestLinks, type Link } from './best-links.js';
import { isUnchanged, type Reading } from './fragments.js';
import type { Lines } from './lines.js';
import { inkOf, linkLines } from './links.js';
import { isStepDue, type Steps } from './steps.js';

export const NO_LINE = -1;

/** An old line beside a new line. One of them may be `NO_LINE`. */
export interface Row {
  /** Re-wrapped lines differ only in where they break, and fold as unchanged ones do. */
  kind: 'same' | 'rewrapped' | 'changed';
  old: number;
  new: number;
}

/** Two lines are alike if they share this much of the shorter. Rewrapping leaves each line a third, at worst. */
const MIN_LIKENESS = 0.3;

/** What has happened to a line, as bits. */
const CHANGED = 1;
const REWRAPPED = 2;

const kindOf = (flags: number): Row['kind'] => (flags & CHANGED ? 'changed' : flags & REWRAPPED ? 'rewrapped' : 'same');

/** Pairs the lines by the unmoved text that they share. Every line is in one row, and both sides are in order. */
export function* rowsOf({ fragments }: Reading, oldLines: Lines, newLines: Lines): Steps<Row[]> {
  const oldFlags = new Uint8Array(oldLines.count);
  const newFlags = new Uint8Array(newLines.count);
  for (let index = 0; index < fragments.length; index++) {
    if (isStepDue(index)) yield;
    const fragment = fragments[index];
    if (isUnchanged(fragment)) continue;
    const bit = fragment.rewrap ? REWRAPPED : CHANGED;
    flag(oldFlags, bit, oldLines, fragment.oldStart, fragment.oldEnd);
    flag(newFlags, bit, newLines, fragment.newStart, fragment.newEnd);
  }

  const rows: Row[] = [];
  let nextOld = 0;
  let nextNew = 0;
  const addUnpaired = (oldEnd: number, newEnd: number): void => {
    for (; nextOld < oldEnd; nextOld++) rows.push({ kind: kindOf(oldFlags[nextOld]), old: nextOld, new: NO_LINE });
    for (; nextNew < newEnd; nextNew++) rows.push({ kind: kindOf(newFlags[nextNew]), old: NO_LINE, new: nextNew });
  };
  const likeness = (link: Link): number => {
    const inks = [lineInk(oldLines, link.old), lineInk(newLines, link.new)];
    const share = inks[0] === 0 && inks[1] === 0 ? 1 : link.ink / Math.min(...inks);
    return share >= MIN_LIKENESS ? Math.min(share, 1) : 0;
  };
  // Most edited lines have one partner, and share so much with it that their ink need not be counted.
  const isPlainlyAlike = ({ old, ink }: Link): boolean => 2 * ink > oldLines.starts[old + 1] - oldLines.starts[old];

  /**
   * Lines that share text stand or fall together: the second half of a split line has no edit of its own.
   * Re-wrapping links all the lines of a paragraph, so there an edit counts for its own line alone.
   */
  const addGroup = (links: Link[]): void => {
    const found = links.reduce((flags, link) => flags | oldFlags[link.old] | newFlags[link.new], 0);
    const shared = found & REWRAPPED ? REWRAPPED : found;
    for (const link of links) {
      oldFlags[link.old] |= shared;
      newFlags[link.new] |= shared;
    }
    const isPair = links.length === 1 && (!found || isPlainlyAlike(links[0]));
    for (const link of isPair ? links : bestLinks(links, links.map(likeness))) {
      addUnpaired(link.old, link.new);
      rows.push({ kind: kindOf(oldFlags[link.old] | newFlags[link.new]), old: link.old, new: link.new });
      nextOld++;
      nextNew++;
    }
  };

  let group: Link[] = [];
  const addLink = (oldLine: number, newLine: number, ink: number): void => {
    const last = group.at(-1);
    if (last?.old === oldLine && last.new === newLine) {
      last.ink += ink;
      return;
    }
    if (last && last.old !== oldLine && last.new !== newLine) {
      addGroup(group);
      group = [];
    }
    group.push({ old: oldLine, new: newLine, ink });
  };
  for (const fragment of fragments) if (isUnchanged(fragment)) yield* linkLines(oldLines, newLines, fragment, addLink);
  addGroup(group);
  addUnpaired(oldLines.count, newLines.count);
  return rows;
}

function flag(flags: Uint8Array, bit: number, lines: Lines, start: number, end: number): void {
  if (end <= start) return;
  for (let line = lines.indexAt(start); lines.starts[line] < end; line++) flags[line] |= bit;
}

/** An enormous line may be linked to thousands of others, so only its start is read. */
const MAX_LINE_READ = 2000;

function lineInk({ text, starts }: Lines, line: number): number {
  return inkOf(text, starts[line], Math.min(starts[line + 1], starts[line] + MAX_LINE_READ));
}

/** The rows as a patch has them: in each run of changes, the old lines and then the new. */
export function unify<Other extends { kind: string }>(items: readonly (Row | Other)[]): (Row | Other)[] {
  const unified: (Row | Other)[] = [];
  const added: Row[] = [];
  const addWaiting = (): void => added.splice(0).forEach((row) => unified.push(row));
  for (const item of items) {
    if (item.kind === 'changed' || item.kind === 'rewrapped') {
      const row = item as Row;
      if (row.old !== NO_LINE) unified.push({ ...row, new: NO_LINE });
      if (row.new !== NO_LINE) added.push({ ...row, old: NO_LINE });
    } else if ((item as Row).new !== NO_LINE) {
      // Where blanks are ignored, text is shown as it is now, and an old line without a partner would say its words twice.
      addWaiting();
      unified.push(item);
    }
  }
  addWaiting();
  return unified;
}
