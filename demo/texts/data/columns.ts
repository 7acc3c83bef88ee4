import type { Table } from './csv.js';

/** A heading that is written just the same pairs first, since one table may have both `n` and `N`. */
const HEADING_KEYS = [(heading: string) => heading, (heading: string) => heading.trim().toLowerCase()];

/** The new place of each old column. A column that has none was removed or renamed. */
export function newPlaces(old: Table, now: Table): Map<number, number> {
  // A first row of numbers is data, in which a value may well change its column.
  if (!/\p{L}/u.test(old.headings.join(''))) return new Map();
  const places = placesByHeadings(old.headings, now.headings);
  return movedColumns(places).length > 0 && rowsStayed(old, now, places) ? new Map() : places;
}

/** Columns of one heading pair in their order. */
function placesByHeadings(old: readonly string[], now: readonly string[]): Map<number, number> {
  const pairs = new Map<number, number>();
  const taken = new Set<number>();
  for (const keyOf of HEADING_KEYS) {
    const newKeys = now.map(keyOf);
    for (const [column, key] of old.map(keyOf).entries()) {
      const place = newKeys.findIndex((each, index) => each === key && !taken.has(index));
      if (!key || place < 0 || pairs.has(column)) continue;
      pairs.set(column, place);
      taken.add(place);
    }
  }
  return new Map([...pairs].sort(([a], [b]) => a - b));
}

/**
 * Whether more rows are found again with their cells where they stand than where the headings would put them. Then only
 * the first row changed, as it may in a table with no headings, and to move the columns would change every other row.
 */
function rowsStayed(old: Table, now: Table, places: Map<number, number>): boolean {
  const foundAgain = (oldColumns: number[], newColumns: number[]): number => {
    const keysOf = ({ rows }: Table, columns: number[]): string[] =>
      rows.map((cells) => JSON.stringify(columns.map((column) => cells[column] ?? '')));
    const oldKeys = new Set(keysOf(old, oldColumns));
    return keysOf(now, newColumns).filter((key) => oldKeys.has(key)).length;
  };
  const columns = [...places.keys()];
  return foundAgain(columns, columns) > foundAgain(columns, [...places.values()]);
}

/** The fewest columns whose moving explains the new order: all but the longest chain that kept its order. */
export function movedColumns(places: Map<number, number>): number[] {
  const longest = (chains: number[][]): number[] => chains.reduce((a, b) => (b.length > a.length ? b : a), []);
  const chains: number[][] = [];
  for (const [column, place] of places)
    chains.push([...longest(chains.filter((chain) => places.get(chain.at(-1)!)! < place)), column]);
  const stayed = new Set(longest(chains));
  return [...places.keys()].filter((column) => !stayed.has(column));
}

/** A column with no partner stays behind the last one before it that did not move, where a renamed one will be. */
export function inNewOrder(columns: readonly number[], places: Map<number, number>): number[] {
  const moved = new Set(movedColumns(places));
  let lastPlace = -1;
  const ranks = columns.map((column) => {
    if (!moved.has(column)) lastPlace = places.get(column) ?? lastPlace;
    return places.get(column) ?? lastPlace + 0.5;
  });
  return columns.toSorted((a, b) => ranks[a] - ranks[b]);
}
