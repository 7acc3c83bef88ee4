import { runsIn, textOfRuns } from './cuts.js';
import { inOrderOfReading, rightToLeftShare } from './directions.js';
import { hasMaths, withFormulasWhole } from './formulas.js';
import { isSameRow } from './geometry.js';
import { plainLetters } from './letters.js';
import type { Line, Page, Run, SpacedRun } from './types.js';

// Distances are in ems.
const MIN_SPACE = 0.12;
/** Justified text seldom stretches a space further. */
const MAX_SPACE = 1.2;
/** The same where the tags say that two paragraphs meet. */
const MAX_SPACE_BETWEEN_BLOCKS = 0.4;
/** Some programs make bold, or a shadow, by drawing a text twice, this far apart at most. */
const MAX_OVERPRINT_SHIFT = { across: 0.15, down: 0.25 };
const MIN_RAISE = 0.15;
/** Among runs of the same text, of which a chart has thousands. */
const MAX_LOOKS_BACK = 50;

/** More dots than an ellipsis and a full stop. How many there are depends on the room that is left. */
const DOTS = /[.·․…](?: ?[.·․…]){4,}/g;
/** A page's number, or an amount. */
const FIGURE = /^(\S{0,4} ?\p{N}|[ivxlc]+$)/u;
/** What stands for dots that lead to no figure, such as a line to sign on. */
const BLANK = '.....';

export function linesOf({ runs, entries = [] }: Page, page: number): Line[] {
  const rows = rowsOf(withoutOverprint(runs.filter(({ text }) => text.trim())));
  for (const entry of entries) addEntry(rows, entry);
  const isRightToLeftPage = rightToLeftShare(runs) > 0.5;
  const lines = rows.flatMap((row) => {
    const groups = splitAtGaps(inOrderOfStanding(row));
    const share = rightToLeftShare(row);
    const isRightToLeft = share > (isRightToLeftPage ? 0 : 0.5);
    const read = share > 0 ? groups.map((group) => inOrderOfReading(group, isRightToLeft)) : groups;
    return withoutLeaders((isRightToLeft ? read.reverse() : read).map(withPlainLetters));
  });
  return withFormulasWhole(lines.filter((line) => line.length > 0).map((line) => lineOf(line, page)));
}

function rowsOf(runs: readonly Run[]): Run[][] {
  const rows: Run[][] = [];
  let largest: Run | undefined;
  for (const run of runs) {
    if (largest && isSameRow(largest, run) && largest.quarterTurns === run.quarterTurns) {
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

/** From left to right, but a formula's numerator stays before its denominator, and its exponent before its index. */
function inOrderOfStanding(row: readonly Run[]): readonly Run[] {
  if (row.length === 1) return row;
  const isStacked = (run: Run, before: Run): boolean => run.left >= before.left || run.baseline !== before.baseline;
  const isFormula = hasMaths(row) && row.slice(1).every((run, index) => isStacked(run, row[index]));
  return isFormula && rightToLeftShare(row) === 0 ? row : row.toSorted((a, b) => a.left - b.left);
}

function withoutOverprint(runs: readonly Run[]): Run[] {
  const byText = new Map<string, Run[]>();
  return runs.filter((run) => {
    const same = byText.get(run.text) ?? [];
    const isCopy = same
      .slice(-MAX_LOOKS_BACK)
      .some(
        ({ left, baseline }) =>
          Math.abs(run.left - left) < MAX_OVERPRINT_SHIFT.across * run.size &&
          Math.abs(run.baseline - baseline) < MAX_OVERPRINT_SHIFT.down * run.size,
      );
    if (!isCopy) same.push(run);
    byText.set(run.text, same);
    return !isCopy;
  });
}

function splitAtGaps(runs: readonly Run[]): SpacedRun[][] {
  const groups: SpacedRun[][] = [];
  for (const [index, run] of runs.entries()) {
    const before = runs[index - 1];
    const gap = before ? gapBetween(before, run) : Infinity;
    const isOtherBlock = before?.tag?.block && run.tag?.block && before.tag.block !== run.tag.block;
    if (gap > (isOtherBlock ? MAX_SPACE_BETWEEN_BLOCKS : MAX_SPACE)) groups.push([run]);
    else groups.at(-1)!.push({ ...run, isSpaced: gap > MIN_SPACE || /\s$/.test(before.text) || /^\s/.test(run.text) });
  }
  return groups;
}

function gapBetween(a: Run, b: Run): number {
  return Math.max(b.left - a.right, a.left - b.right) / Math.max(a.size, b.size);
}

function withPlainLetters(runs: readonly SpacedRun[]): SpacedRun[] {
  const plain: SpacedRun[] = [];
  for (const run of runs) {
    const text = plainLetters(run.text);
    // An accent joins the letter of the run before.
    const base = /^\p{M}/u.test(text) && !run.isSpaced ? plain.pop() : undefined;
    if (base) {
      const [left, right] = [Math.min(base.left, run.left), Math.max(base.right, run.right)];
      plain.push({ ...base, left, right, text: (base.text + text).normalize() });
    } else if (text) {
      plain.push(text === run.text ? run : { ...run, text });
    }
  }
  return plain;
}

/** Takes the lines of a row. Dots that lead from a text to a figure part two cells, as a gap would. */
function withoutLeaders(lines: readonly SpacedRun[][]): SpacedRun[][] {
  return lines.flatMap((runs, lineIndex) => {
    const text = textOfRuns(runs);
    if (text.search(DOTS) < 0) return [runs];
    const cells: SpacedRun[][] = [];
    let start = 0;
    for (const { 0: dots, index } of text.matchAll(DOTS)) {
      const end = index + dots.length;
      const following = text.slice(end).trim() || textOfRuns(lines[lineIndex + 1] ?? []);
      const isLeader = (index > 0 || lineIndex > 0) && FIGURE.test(following);
      const blank = isLeader ? [] : [blankOf(runsIn(runs, { start: index, end }))];
      cells.push(runsIn(runs, { start, end: index }), blank);
      start = end;
    }
    return [...cells, runsIn(runs, { start, end: text.length })];
  });
}

function blankOf(dots: readonly SpacedRun[]): SpacedRun {
  return { ...dots[0], ...sidesOf(dots), text: BLANK };
}

function sidesOf(runs: readonly Run[]): Pick<Run, 'left' | 'right'> {
  return {
    left: runs.reduce((least, { left }) => Math.min(least, left), Infinity),
    right: runs.reduce((most, { right }) => Math.max(most, right), -Infinity),
  };
}

export function lineOf(runs: readonly SpacedRun[], page: number): Line {
  const { baseline, size, quarterTurns, tag } = runs.reduce((longest, run) =>
    run.text.length > longest.text.length ? run : longest,
  );
  const { left, right } = sidesOf(runs);
  return {
    text: textOfRuns(runs),
    left,
    right,
    baseline,
    size,
    quarterTurns,
    tag,
    page,
    runs,
    isFormula: hasMaths(runs),
    raised: runs.filter((run) => baseline - run.baseline > MIN_RAISE * size).map(({ text }) => text),
  };
}
