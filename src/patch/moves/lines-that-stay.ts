import { MIN_SHARED_WORDS, wordsIn } from './words.js';

/**
 * The indexes of a hunk's lines that only gained or lost a few words in their middle. Such a line is an edit in its own
 * file, however much a line of another file is like it. They are looked for at both ends of each replacement.
 */
export function linesThatStay(lines: readonly string[]): Set<number> {
  const staying = new Set<number>();
  const isNewPair = (old: number, now: number): boolean =>
    !(staying.has(old) && staying.has(now)) && isSmallEdit(lines[old], lines[now]);
  const pairFrom = (removed: number, added: number, direction: 1 | -1): void => {
    for (let old = removed, now = added; isNewPair(old, now); old += direction, now += direction) {
      staying.add(old).add(now);
    }
  };
  const signs = lines.map((line) => line[0] ?? ' ').join('');
  for (const { 0: replacement, index } of signs.matchAll(/-+\+*/g)) {
    const firstAdded = index + replacement.lastIndexOf('-') + 1;
    pairFrom(index, firstAdded, 1);
    pairFrom(firstAdded - 1, index + replacement.length - 1, -1);
  }
  return staying;
}

function isSmallEdit(removed = '', added = ''): boolean {
  if (!removed.startsWith('-') || !added.startsWith('+')) return false;
  const [shorter, longer] = [wordsIn(removed), wordsIn(added)].sort((a, b) => a.length - b.length);
  const extra = longer.length - shorter.length;
  if (extra >= MIN_SHARED_WORDS || extra > shorter.length) return false;
  const firstDiffering = shorter.findIndex((word, index) => word !== longer[index]);
  return firstDiffering > 0 && shorter.every((word, index) => index < firstDiffering || word === longer[index + extra]);
}
