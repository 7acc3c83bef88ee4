import { BLANK, skip } from '../../engine/text/characters.js';
import { isUnitEdge } from '../../engine/text/edges.js';
import { isRepeatedOpening } from '../../engine/text/repeats.js';
import { phrasesIn } from '../doubled.js';
import { type Edit, isDeletion, isInsertion, moveOf } from '../edits.js';
import type { Side } from '../types.js';
import { firstAddedLine, type Scene } from './version.js';

/** As in `timeout:`, `"port" =`, `[^2]:` or the first cell of a row. */
const KEY = /^(?:[^\s:=,;(]{1,40} ?[:=]|[^\s:=,;(]{1,40}[,;\t](?=\S))/;

/** Each search reads the whole base. Past this many, a phrase is only flagged. */
const MAX_SEARCHES = 100;

/**
 * Each side may have removed another copy of the same text, or added the same line or key at another place.
 * `edits` are those that only one side made. Returns the ones that are in doubt, by what they were.
 */
export function doubtsOnCopies(scenes: Record<Side, Scene>, edits: readonly Edit[]): Map<Edit, Edit> {
  const base = scenes.mine.base.text;
  const plain = edits.filter((edit) => !moveOf(edit));
  const doubted = new Map<Edit, Edit>();
  let searches = 0;
  const countInBase = (phrase: string): number =>
    searches++ < MAX_SEARCHES ? base.split(phrase).length - 1 : Infinity;

  for (const [phrase, removals] of byBothSides(plain.filter(isDeletion), (edit) =>
    phrasesIn(base.slice(edit.start, edit.end)),
  )) {
    const places = new Set(removals.map((edit) => base.indexOf(phrase, edit.start)));
    // Two edits may take one copy, or each side may take the same ones.
    if (places.size < removals.length) continue;
    const isWhole = [...places].every((at) => isWholeUnit(base, at, at + phrase.length));
    const leavesNone = countInBase(phrase) === places.size;
    if (!isWhole && !leavesNone) continue;
    for (const edit of removals)
      doubted.set(edit, isWhole && leavesNone ? { ...edit, conflict: 'copies' } : { ...edit, flag: 'copies' });
  }

  const linesOf = (edit: Edit): string[] => (edit.text.includes('\n') ? phrasesIn(edit.text) : []);
  for (const [line, additions] of byBothSides(plain.filter(isInsertion), linesOf)) {
    // Two new records have the lines in common that the old ones have.
    const isStock = additions.every((edit) => linesOf(edit).length > 1) && countInBase(line) > 0;
    if (!isStock) for (const edit of additions) doubted.set(edit, { ...edit, flag: 'repeat' });
  }
  for (const [, additions] of byBothSides(plain, (edit) => keysAddedBy(scenes[edit.side], edit))) {
    for (const edit of additions) doubted.set(edit, { ...edit, flag: 'repeat' });
  }
  return doubted;
}

/** The keys of the lines that an edit adds, each with the line that it hangs from. A key that its neighbours have names nothing. */
function keysAddedBy(scene: Scene, edit: Edit): string[] {
  const first = firstAddedLine(scene, edit);
  if (!first) return [];
  const { outline } = scene.own;
  const lines = outline.lines.slice(outline.indexAt(first.start), outline.indexAt(edit.at + edit.text.length - 1) + 1);
  const parent = first.parent && scene.own.originOf(first.parent);
  return lines.flatMap((line) => {
    const key = line.parent === first.parent && KEY.exec(outline.textOf(line))?.[0];
    const isOwn =
      key &&
      (first.parent !== undefined ||
        !isRepeatedOpening(outline.text, { start: line.start, end: line.start + key.length }));
    return isOwn ? `${parent} ${key}` : [];
  });
}

function isWholeUnit(base: string, start: number, end: number): boolean {
  return isUnitEdge(base, start) && isUnitEdge(base, base[end] === ',' ? end + 1 : skip(base, end, start, BLANK));
}

/** The edits for each phrase that both sides have. */
function byBothSides(edits: readonly Edit[], phrasesOf: (edit: Edit) => readonly string[]): [string, Edit[]][] {
  const byPhrase = new Map<string, Edit[]>();
  for (const edit of edits) {
    for (const phrase of new Set(phrasesOf(edit))) {
      if (!byPhrase.has(phrase)) byPhrase.set(phrase, []);
      byPhrase.get(phrase)!.push(edit);
    }
  }
  return [...byPhrase].filter(([, all]) => all.some((edit) => edit.side !== all[0].side));
}
