import { firstIndex } from '../../engine/search.js';
import type { Fragment } from '../../layout/fragments.js';
import type { Place } from '../../layout/places.js';
import type { Author, Doubt, Merge, MergePart, Range } from '../../merge/types.js';

export type Role =
  | { type: 'base' }
  | { type: 'edit'; author: Author; replaced: string }
  /** A conflict's place in the text, and the card with its choices. */
  | { type: 'conflict' | 'card'; conflict: number }
  | { type: 'departure' | 'arrival'; of: number }
  | { type: 'flag'; reason?: Doubt };

/** A range of the merged text, which may be empty, and what is drawn for it. As a fragment, it is folded as a diff is. */
export interface Passage extends Fragment {
  role: Role;
  isJoined?: boolean;
  /** The number that next and previous know it by. */
  stop?: number;
}

export interface Stops {
  numbers: number[];
  places: Place[];
}

/** A card waits this many characters for its line to end, and then for its sentence to. */
const CARD_REACH = 300;

/** The merged text in reading order. It does not depend on the choices, so a choice redraws its own conflict alone. */
export function passagesOf(merge: Merge): Passage[] {
  const parts = partPassages(merge);
  const points = merge.moves.flatMap(({ start, mark }, of) => [
    pointAt(mark, { type: 'departure', of }),
    pointAt(start, { type: 'arrival', of }),
  ]);
  // The sort is stable: at one offset, a move's marks come before the text, and a flag after a deletion.
  const flags = merge.joins.map(({ end, reason }) => pointAt(end, { type: 'flag', reason }));
  const ordered = [...points, ...parts, ...flags].sort((a, b) => a.newStart - b.newStart || a.newEnd - b.newEnd);
  const passages = withCards(merge.text, ordered);
  let stop = 0;
  for (const passage of passages) {
    if (['edit', 'card', 'arrival', 'flag'].includes(passage.role.type)) passage.stop = stop++;
  }
  return passages;
}

/** Conflicts and joins; or, if asked for or if there are none, the other changes too. */
export function stopsOf(passages: readonly Passage[], length: number, isEveryChange: boolean): Stops {
  const all = passages.filter(({ stop }) => stop !== undefined);
  const toCheck = all.filter(({ role }) => role.type === 'card' || role.type === 'flag');
  const chosen = isEveryChange || toCheck.length === 0 ? all : toCheck;
  return {
    numbers: chosen.map(({ stop }) => stop!),
    places: chosen.map(({ role, newStart, newEnd }) => ({
      kind: role.type === 'edit' ? role.author : role.type,
      start: newStart / (length || 1),
      end: newEnd / (length || 1),
    })),
  };
}

function passage({ start, end }: Range, role: Role): Passage {
  const kind = role.type === 'base' ? 'equal' : 'insert';
  return { kind, role, oldStart: start, oldEnd: end, newStart: start, newEnd: end };
}

const pointAt = (at: number, role: Role): Passage => passage({ start: at, end: at }, role);

export function partOf(whole: Passage, start: number, end: number): Passage {
  return { ...whole, oldStart: start, oldEnd: end, newStart: start, newEnd: end };
}

function partPassages({ parts, moves, joins }: Merge): Passage[] {
  let conflict = 0;
  const roleOf = ({ source, replaced = '' }: MergePart): Role => {
    if (source === 'base') return { type: 'base' };
    if (source === 'conflict') return { type: 'conflict', conflict: conflict++ };
    return { type: 'edit', author: source, replaced };
  };
  const passages = parts.map((part) => passage(part, roleOf(part)));
  const within = ({ start, end }: Range): Passage[] =>
    passages.slice(
      firstIndex(parts.length, (index) => parts[index].start >= start),
      firstIndex(parts.length, (index) => parts[index].end > end),
    );
  // A block within another is listed first, and keeps its own number.
  moves.forEach((move, index) => {
    for (const each of within(move)) each.move ??= index;
  });
  for (const each of joins.flatMap(within)) each.isJoined = true;
  return passages;
}

/** Puts each conflict's card where it interrupts the reading least. */
function withCards(text: string, passages: readonly Passage[]): Passage[] {
  const placed: Passage[] = [];
  const waiting: number[] = [];
  let due = 0;
  const addCards = (at: number): void => {
    for (const conflict of waiting.splice(0)) placed.push(pointAt(at, { type: 'card', conflict }));
  };
  for (let each of passages) {
    const { role, newStart, newEnd } = each;
    if (waiting.length > 0 && role.type === 'base' && newStart < due && due < newEnd) {
      placed.push(partOf(each, newStart, due));
      each = partOf(each, due, newEnd);
    }
    if (each.newStart >= due && role.type !== 'flag') addCards(each.newStart);
    placed.push(each);
    if (role.type !== 'conflict') continue;
    if (waiting.length === 0) due = cardPlace(text, newEnd);
    waiting.push(role.conflict);
  }
  addCards(text.length);
  return placed;
}

function cardPlace(text: string, conflictEnd: number): number {
  if (conflictEnd === 0 || text[conflictEnd - 1] === '\n') return conflictEnd;
  const following = text.slice(conflictEnd, conflictEnd + CARD_REACH);
  const pause = /\n|\r(?!\n)/.exec(following) ?? /[.!?] |。/.exec(following);
  if (pause) return conflictEnd + pause.index + pause[0].length;
  return following.length < CARD_REACH ? text.length : conflictEnd + following.indexOf(' ') + 1;
}
