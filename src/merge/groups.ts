import { MAX_WORD_LENGTH } from '../engine/text/common-words.js';
import { areOrderedByLines, clash } from './clashes.js';
import { type Edit, otherSide } from './edits.js';
import type { Range, Side } from './types.js';
import { makeNewWord } from './words.js';

/** Edits of the other side that each edit is tried against. Those further back are behind these. */
const LOOK_BACK = 3;

/** Edits further apart than a long line do not meet. */
const MAX_REACH = 400;

/** A larger conflict would be harder to read than one of the edit alone. */
const MAX_RIVAL_DISTANCE = 1500;

interface Seen {
  readonly edit: Edit;
  /** With the edits of its side that it touches, before it. */
  readonly whole: Edit;
  readonly place: number;
}

/** Cuts edits, which are in order, into groups, so that no edit clashes with one in another group. */
export function groupClashes(base: string, edits: readonly Edit[]): Edit[][] {
  const places = byPlace(base, edits);
  const groupStarts: number[] = [];
  const seen: Record<Side, Seen[]> = { mine: [], theirs: [] };
  for (let place = 0; place < places.length; place++) {
    groupStarts.push(place);
    for (const edit of places[place]) {
      const own = seen[edit.side];
      const here = { edit, whole: withTouching(own.at(-1)?.whole, edit), place };
      const rival = earliestRival(base, seen[otherSide(edit.side)], here);
      while (groupStarts.at(-1)! > rival) groupStarts.pop();
      own.push(here);
    }
  }
  const groups = groupStarts.map((start, rank) => {
    const end = groupStarts.at(rank + 1) ?? places.length;
    return end === start + 1 ? places[start] : places.slice(start, end).flat();
  });
  return edits.some((edit) => edit.rival) ? withRivals(groups) : groups;
}

/** Joins the groups from an edit to its `rival`, so that either side's wording makes sense as a whole. */
function withRivals(groups: readonly Edit[][]): Edit[][] {
  const joined: (Range & { edits: Edit[] })[] = [];
  for (const group of groups) {
    let next = { edits: [...group], start: group[0].start, end: group[0].end };
    for (const { start, end, rival } of group) {
      const isNear = rival !== undefined && Math.max(start - rival.start, rival.end - end) <= MAX_RIVAL_DISTANCE;
      next.start = Math.min(next.start, isNear ? rival.start : start);
      next.end = Math.max(next.end, end, isNear ? rival.end : end);
    }
    while (joined.length > 0 && joined.at(-1)!.end > next.start) {
      const last = joined.pop()!;
      for (const edit of next.edits) last.edits.push(edit);
      next = { edits: last.edits, start: Math.min(last.start, next.start), end: Math.max(last.end, next.end) };
    }
    joined.push(next);
  }
  return joined.map(({ edits }) => edits);
}

/** The place of the first of `others` that clashes with an edit; if none does, the edit's own. */
function earliestRival(base: string, others: readonly Seen[], { edit, whole, place }: Seen): number {
  let rival = place;
  let tried = 0;
  for (let index = others.length - 1; index >= 0 && tried < LOOK_BACK; index--) {
    const other = others[index];
    if (other.place === place) continue;
    if (edit.start - other.edit.end > MAX_REACH) break;
    tried++;
    const fuses = other.whole.end <= whole.start && makeNewWord(base, other.whole, whole);
    if (fuses || clash(base, other.edit, edit)) rival = other.place;
  }
  return rival;
}

/** Edits of the very same range stand or fall together, unless they are two insertions that their lines put in order. */
function byPlace(base: string, edits: readonly Edit[]): Edit[][] {
  const places: Edit[][] = [];
  for (const edit of edits) {
    const last = places.at(-1);
    if (last?.[0].start === edit.start && last[0].end === edit.end) last.push(edit);
    else places.push([edit]);
  }
  const ordered: Edit[][] = [];
  for (const here of places) {
    const isPair = here.length === 2 && here[0].side !== here[1].side;
    if (isPair && areOrderedByLines(base, here[0], here[1])) ordered.push([here[0]], [here[1]]);
    else if (isPair && areOrderedByLines(base, here[1], here[0])) ordered.push([here[1]], [here[0]]);
    else ordered.push(here);
  }
  return ordered;
}

function withTouching(previous: Edit | undefined, edit: Edit): Edit {
  if (previous?.end !== edit.start) return edit;
  // Only the words at its ends are read.
  const text = previous.text + edit.text;
  const ends =
    text.length > 2 * MAX_WORD_LENGTH ? `${text.slice(0, MAX_WORD_LENGTH)} ${text.slice(-MAX_WORD_LENGTH)}` : text;
  return { side: edit.side, start: previous.start, end: edit.end, text: ends, at: previous.at };
}
