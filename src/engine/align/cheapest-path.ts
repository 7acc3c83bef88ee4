import { type Box, box, newLength, oldLength, widen } from '../box.js';
import { bitsFor, type Sequences } from '../link/unique-runs.js';
import { NONE, PrefixBest } from './prefix-best.js';

/** The tokens of a range's new side, grouped by id. Rows and columns count old and new tokens from 1. */
export interface EqualPairs {
  count: number;
  /** For each row, the last column with the same id, or 0. */
  lastColumn: Int32Array;
  /** For each column, the one before it with the same id, or 0. */
  previousColumn: Int32Array;
}

export function findEqualPairs({ oldIds, newIds, scratch }: Sequences, range: Box): EqualPairs {
  const columns = newLength(range);
  const mask = (2 << bitsFor(columns)) - 1;
  const table = scratch.filled('columns by id', mask + 1, 0);
  const previousColumn = scratch.sized('previous column', columns + 1);
  const repeats = scratch.filled('repeats', columns + 1, 0);
  const lastColumn = scratch.sized('last column', oldLength(range) + 1);
  const slotOf = (id: number): number => {
    let slot = (id ^ (id >>> 15)) & mask;
    while (table[slot] !== 0 && newIds[range.newStart + table[slot] - 1] !== id) slot = (slot + 1) & mask;
    return slot;
  };
  for (let column = 1; column <= columns; column++) {
    const slot = slotOf(newIds[range.newStart + column - 1]);
    previousColumn[column] = table[slot];
    repeats[column] = repeats[table[slot]] + 1;
    table[slot] = column;
  }
  let count = 0;
  for (let row = 1; row <= oldLength(range); row++) {
    lastColumn[row] = table[slotOf(oldIds[range.oldStart + row - 1])];
    count += repeats[lastColumn[row]];
  }
  return { count, lastColumn, previousColumn };
}

/**
 * The alignment that is cheapest to read: each pair of equal tokens earns `worth`, and each stretch
 * skipped on either side costs `skipCost`. It visits the equal pairs only, not the whole grid.
 * Returns the runs of equal ids, last first.
 */
export function cheapestPath(
  { oldIds, newIds, scratch }: Sequences,
  range: Box,
  { count, lastColumn, previousColumn }: EqualPairs,
  worth: (oldAt: number, newAt: number) => number,
  skipCost: number,
  dropsLonePairs: boolean,
): Box[] {
  const endRow = oldLength(range) + 1;
  const endColumn = newLength(range) + 1;
  // Pairs are numbered as they are visited. The first and last are the corners outside the range.
  const rows = scratch.sized('pair row', count + 2);
  const columns = scratch.sized('pair column', count + 2);
  const scores = scratch.sized('pair score', count + 2);
  const sources = scratch.sized('pair source', count + 2);
  const bestLeftward = scratch.sized('best leftward in row', count + 2);
  const bestInColumn = scratch.filled('best in column', endColumn + 1, NONE);
  const bestAnywhere = new PrefixBest(scratch.filled('best anywhere', endColumn + 2, NONE), endColumn + 1, scores);
  rows[0] = columns[0] = scores[0] = bestLeftward[0] = bestInColumn[0] = 0;
  bestAnywhere.enter(0, 0);

  let next = 1;
  let above = 0;
  for (let row = 1; row <= endRow; row++) {
    const first = next;
    const oldAt = range.oldStart + row - 1;
    const needsNeighbour =
      dropsLonePairs &&
      row < endRow &&
      lastColumn[row] > 0 &&
      worth(oldAt, range.newStart + lastColumn[row] - 1) < 2 * skipCost;
    // Right to left, so that no pair can follow another of its own row.
    for (let column = row === endRow ? endColumn : lastColumn[row]; column > 0; column = previousColumn[column]) {
      const newAt = range.newStart + column - 1;
      if (needsNeighbour && oldIds[oldAt - 1] !== newIds[newAt - 1] && oldIds[oldAt + 1] !== newIds[newAt + 1])
        continue;
      let source = bestAnywhere.below(column);
      let score = scores[source] - 2 * skipCost;
      const afterDeletion = bestInColumn[column - 1];
      if (afterDeletion !== NONE && scores[afterDeletion] - skipCost >= score) {
        score = scores[(source = afterDeletion)] - skipCost;
      }
      while (above < first && columns[above] >= column) above++;
      if (above < first) {
        if (scores[bestLeftward[above]] - skipCost >= score) score = scores[(source = bestLeftward[above])] - skipCost;
        if (columns[above] === column - 1 && scores[above] >= score) score = scores[(source = above)];
      }
      rows[next] = row;
      columns[next] = column;
      sources[next] = source;
      if (row === endRow) break;
      scores[next] = score + worth(oldAt, newAt);
      if (bestInColumn[column] === NONE || scores[next] > scores[bestInColumn[column]]) bestInColumn[column] = next;
      bestAnywhere.enter(column, next++);
    }
    for (let pair = next - 1; pair >= first; pair--) {
      const left = pair + 1 < next ? bestLeftward[pair + 1] : pair;
      bestLeftward[pair] = scores[pair] > scores[left] ? pair : left;
    }
    above = first;
  }

  const runs: Box[] = [];
  for (let pair = sources[next]; pair !== 0; pair = sources[pair]) {
    const oldEnd = range.oldStart + rows[pair];
    const newEnd = range.newStart + columns[pair];
    const last = runs.at(-1);
    if (last?.oldStart === oldEnd && last.newStart === newEnd) widen(last, 1, 0);
    else runs.push(box(oldEnd - 1, oldEnd, newEnd - 1, newEnd));
  }
  return runs;
}
