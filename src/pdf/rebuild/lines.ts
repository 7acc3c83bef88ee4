import { isSameRow } from './geometry.js';
import type { Line, Page, Run } from './types.js';

// Distances are in ems.
const MIN_SPACE = 0.12;
/** Justified text seldom stretches a space further. */
const MAX_SPACE = 1.2;
/** Some programs make bold by drawing a text twice, this far apart at most. */
const MAX_OVERPRINT_SHIFT = 0.1;
const MIN_RAISE = 0.15;

const LIGATURES = /[\ufb00-\ufb06]/g;
/** Where the Symbol and Wingdings fonts keep theirs. */
const PRIVATE_BULLETS = /^[\uf0b7\uf0a7]/;
const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}]/u;

export function linesOf({ runs, entries = [] }: Page, page: number): Line[] {
  const rows = rowsOf(runs.filter(({ text }) => text.trim()));
  for (const entry of entries) addEntry(rows, entry);
  return rows.flatMap((row) => splitAtGaps(inReadingOrder(row), page));
}

function rowsOf(runs: readonly Run[]): Run[][] {
  const rows: Run[][] = [];
  let largest: Run | undefined;
  for (const run of runs) {
    if (largest && isSameRow(largest, run)) {
      rows.at(-1)!.push(run);
      if (run.size > largest.size) largest = run;
    } else {
      rows.push([run]);
      largest = run;
    }
  }
  return rows;
}

/** A filled field is read after its label. */
function addEntry(rows: Run[][], entry: Run): void {
  const beside = rows.findLast(([first]) => isSameRow(first, entry) && first.left < entry.left);
  if (beside) beside.push(entry);
  else rows.splice(rows.findLastIndex(([first]) => first.baseline < entry.baseline) + 1, 0, [entry]);
}

function inReadingOrder(row: readonly Run[]): Run[] {
  const runs = row.toSorted((a, b) => a.left - b.left).filter((run, index, all) => !isOverprint(run, all[index - 1]));
  const lengthOf = (some: Run[]): number => some.reduce((sum, { text }) => sum + text.length, 0);
  const rightToLeft = runs.filter(({ text }) => RIGHT_TO_LEFT.test(text));
  return lengthOf(rightToLeft) * 2 > lengthOf(runs) ? runs.reverse() : runs;
}

function isOverprint(run: Run, before: Run | undefined): boolean {
  return run.text === before?.text && run.left - before.left < MAX_OVERPRINT_SHIFT * run.size;
}

function splitAtGaps(runs: readonly Run[], page: number): Line[] {
  const groups: Run[][] = [];
  for (const [index, run] of runs.entries()) {
    if (index > 0 && gapBetween(runs[index - 1], run) <= MAX_SPACE) groups.at(-1)!.push(run);
    else groups.push([run]);
  }
  return groups.map((group) => lineOf(group, page));
}

function gapBetween(a: Run, b: Run): number {
  return Math.max(b.left - a.right, a.left - b.right) / Math.max(a.size, b.size);
}

function lineOf(runs: readonly Run[], page: number): Line {
  const { baseline, size } = runs.reduce((longest, run) => (run.text.length > longest.text.length ? run : longest));
  const spaced = runs.map((run, index) =>
    index > 0 && gapBetween(runs[index - 1], run) > MIN_SPACE ? ` ${run.text}` : run.text,
  );
  return {
    text: plainLetters(spaced.join('')),
    left: runs.reduce((least, { left }) => Math.min(least, left), Infinity),
    right: runs.reduce((most, { right }) => Math.max(most, right), -Infinity),
    baseline,
    size,
    page,
    runs,
    raised: runs.filter((run) => baseline - run.baseline > MIN_RAISE * size).map(({ text }) => text.trim()),
  };
}

export function plainLetters(text: string): string {
  return text
    .replace(LIGATURES, (ligature) => ligature.normalize('NFKC'))
    .replace(PRIVATE_BULLETS, '•')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize();
}
