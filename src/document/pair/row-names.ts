// A row is known by its name, wherever it stands and however much it looks like its neighbours.
import { type Region, region } from '../../engine/region.js';
import { uniqueMatches } from './pair-up.js';

/** The texts of a table's rows, in the columns that both tables have. */
export type RowTexts = readonly (readonly string[])[];

/** The cells that lead a row say more of what it is than any other one does, and less than two others. */
const LEAD_WEIGHT = 1.5;
/** A name such as "North, Monday" takes more than one cell. */
const MAX_LEAD_COLUMNS = 3;

interface Candidate {
  readonly oldRow: number;
  readonly newRow: number;
  weight: number;
  isNamed: boolean;
}

/** The rows that are sure to be versions of each other, in old order. They need not be in new order. */
export function sameRows(olds: RowTexts, news: RowTexts): Region[] {
  const columns = tellingColumns(olds, news);
  const matches: Region[] = [];
  const [takenOld, takenNew] = [new Set<number>(), new Set<number>()];
  function take(oldRow: number, newRow: number): void {
    if (takenOld.has(oldRow) || takenNew.has(newRow)) return;
    takenOld.add(oldRow);
    takenNew.add(newRow);
    matches.push(region(oldRow, oldRow + 1, newRow, newRow + 1));
  }
  for (const { oldStart, newStart } of matchesIn(olds, news, columns)) take(oldStart, newStart);
  if (matches.length === Math.min(olds.length, news.length)) return matches;

  for (const { oldRow, newRow, weight, isNamed } of candidatesIn(olds, news, columns, takenOld)) {
    const equalCells = columns.filter((column) => olds[oldRow][column] === news[newRow][column]).length;
    // One value that happens to be rare, such as the only "admin", is no name.
    if (isNamed || (weight >= 2 && 2 * equalCells > columns.length)) take(oldRow, newRow);
  }
  return matches.sort((a, b) => a.oldStart - b.oldStart);
}

/** A column that counts 1, 2, 3 tells where a row is and not which it is, if the rows have words to be known by. */
function tellingColumns(olds: RowTexts, news: RowTexts): number[] {
  const all = [...(olds[0] ?? []).keys()];
  const others = all.filter((column) => !isCounting(olds, column) || !isCounting(news, column));
  if (others.length === all.length) return all;
  const worded = others.filter((column) => hasWords(news, column));
  return isDistinct(olds, worded) && isDistinct(news, worded) ? others : all;
}

/** The first row may be a heading. */
const hasWords = (rows: RowTexts, column: number): boolean =>
  rows.some((row, index) => index > 0 && /\p{L}/u.test(row[column]));

/** The pairs of rows that share what no other row has, the likeliest first. */
function candidatesIn(
  olds: RowTexts,
  news: RowTexts,
  columns: readonly number[],
  taken: ReadonlySet<number>,
): Candidate[] {
  const candidates = new Map<number, Candidate>();
  function vote(by: readonly number[], weight: number, isName: boolean): void {
    for (const { oldStart: oldRow, newStart: newRow } of matchesIn(olds, news, by)) {
      if (taken.has(oldRow)) continue;
      const key = oldRow * news.length + newRow;
      const candidate = candidates.get(key) ?? { oldRow, newRow, weight: 0, isNamed: false };
      candidate.weight += weight;
      candidate.isNamed ||= isName;
      candidates.set(key, candidate);
    }
  }
  const tellApart = (by: readonly number[]): boolean => isDistinct(olds, by) && isDistinct(news, by);
  const leads = columns.slice(0, MAX_LEAD_COLUMNS).map((_, index) => columns.slice(0, index + 1));
  const lead = leads.find(tellApart) ?? columns.slice(0, 1);
  // After a column of kinds, the name is the first that tells the rows apart by words.
  const naming = lead.length > 1 ? lead.find((column) => hasWords(news, column) && tellApart([column])) : undefined;
  vote(lead, LEAD_WEIGHT, tellApart(lead));
  for (const column of columns) {
    if (lead.length > 1 || column !== lead[0]) vote([column], 1, column === naming);
  }
  return [...candidates.values()].sort((a, b) => b.weight - a.weight);
}

/** Empty cells name nothing. */
function matchesIn(olds: RowTexts, news: RowTexts, columns: readonly number[]): Region[] {
  const oldKeys = keysOf(olds, columns);
  return uniqueMatches(oldKeys, keysOf(news, columns)).filter(({ oldStart }) => oldKeys[oldStart] !== '');
}

function keysOf(rows: RowTexts, columns: readonly number[]): string[] {
  return rows.map((row) =>
    columns.some((column) => row[column]) ? columns.map((column) => row[column]).join('\0') : '',
  );
}

/** A few rows may share a name, such as "Total". */
const MIN_DISTINCT_SHARE = 0.8;

function isDistinct(rows: RowTexts, columns: readonly number[]): boolean {
  const keys = keysOf(rows, columns).filter(Boolean);
  return keys.length > rows.length / 2 && new Set(keys).size > MIN_DISTINCT_SHARE * keys.length;
}

function isCounting(rows: RowTexts, column: number): boolean {
  const numbers = rows.flatMap((row) => /^#?(\d+)[.)]?$/.exec(row[column].trim())?.[1] ?? []).map(Number);
  return (
    numbers.length > rows.length / 2 && numbers[0] <= 1 && numbers.every((number, at) => number === numbers[0] + at)
  );
}
