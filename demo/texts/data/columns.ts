/** The new place of each old column whose heading is still there. Those of one heading pair in their order. */
export function newPlaces(old: readonly string[], now: readonly string[]): Map<number, number> {
  const keyOf = (heading: string): string => heading.trim().toLowerCase();
  const unpaired: (string | undefined)[] = now.map(keyOf);
  const places = new Map<number, number>();
  // A first row of numbers is data, in which a value may well change its column.
  if (!/\p{L}/u.test(old.join(''))) return places;
  for (const [column, heading] of old.entries()) {
    const place = heading ? unpaired.indexOf(keyOf(heading)) : -1;
    if (place < 0) continue;
    places.set(column, place);
    unpaired[place] = undefined;
  }
  return places;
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
