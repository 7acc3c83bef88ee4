// Joins the changes of drawings that a reader would take for one.
import type { Steps } from '../../layout/steps.js';
import { type Pictures, sizeFor } from './pictures.js';
import { differences, type Picture } from './pixels.js';
import { type Area, areAlike, both, shareRow, SIDES, union } from './rects.js';
import type { InTurns, LookChange } from './types.js';

/** Two may be ticks in the same box of two forms, each of which wants its own look. */
const MIN_REPEATS = 3;
/** In points. */
const MAX_SHIFT = 4;
/** How many unlike drawings at one place are kept in mind. */
const MAX_KINDS = 4;

/** Those in one row are one, and so is the same change at the same place of page after page, such as a new logo. */
export async function joined(
  changes: readonly LookChange[],
  pictures: Pictures,
  inTurns: InTurns,
): Promise<LookChange[]> {
  const rows = await inTurns(groupsOf(changes, areInOneRow));
  const all: LookChange[] = [];
  for (const atOnePlace of await inTurns(groupsOf(rows.map(asOne), areAtOnePlace))) {
    const kinds = atOnePlace.length < MIN_REPEATS ? [] : await byLook(atOnePlace, pictures, inTurns);
    const repeated = kinds.filter((kind) => kind.length >= MIN_REPEATS);
    const taken = new Set(repeated.flat());
    all.push(...repeated.map(asOne), ...atOnePlace.filter((change) => !taken.has(change)));
  }
  return all;
}

function* groupsOf(
  changes: readonly LookChange[],
  belong: (a: LookChange, b: LookChange) => boolean,
): Steps<LookChange[][]> {
  const groups: LookChange[][] = [];
  for (const change of changes) {
    yield;
    const group = groups.find(
      ([first]) => first.aspect === 'drawing' && change.aspect === 'drawing' && belong(first, change),
    );
    if (group) group.push(change);
    else groups.push([change]);
  }
  return groups;
}

function asOne(changes: readonly LookChange[]): LookChange {
  return { ...changes[0], areas: both((side) => changes.flatMap(({ areas }) => areas[side])) };
}

/** Of areas on one page. */
const around = (areas: readonly Area[]): Area => ({
  page: areas[0].page,
  rect: areas.map(({ rect }) => rect).reduce(union),
});

function areInOneRow(a: LookChange, b: LookChange): boolean {
  const sides = SIDES.filter((side) => a.areas[side].length > 0 && b.areas[side].length > 0);
  return (
    sides.length > 0 &&
    sides.every((side) => {
      const [own, other] = [around(a.areas[side]), around(b.areas[side])];
      return own.page === other.page && shareRow(own.rect, other.rect);
    })
  );
}

function areAtOnePlace(a: LookChange, b: LookChange): boolean {
  return SIDES.every((side) => {
    const [own, other] = [a.areas[side], b.areas[side]];
    if (own.length === 0 || other.length === 0) return own.length === other.length;
    return areAlike(around(own).rect, around(other).rect, MAX_SHIFT);
  });
}

async function byLook(changes: readonly LookChange[], pictures: Pictures, inTurns: InTurns): Promise<LookChange[][]> {
  const sides = SIDES.filter((side) => changes[0].areas[side].length > 0);
  const kinds: { looks: Picture[]; changes: LookChange[] }[] = [];
  for (const change of changes) {
    const drawn = await Promise.all(
      sides.map((side) => pictures.of(side, around(change.areas[side]), sizeFor(around(changes[0].areas[side]).rect))),
    );
    const looks = drawn.filter((picture) => picture !== undefined);
    if (looks.length < sides.length) continue;
    const kind = await inTurns(firstWith(looks, kinds));
    if (kind) kind.changes.push(change);
    else if (kinds.length < MAX_KINDS) kinds.push({ looks, changes: [change] });
  }
  return kinds.map((kind) => kind.changes);
}

function* firstWith<Kind extends { looks: Picture[] }>(
  looks: Picture[],
  kinds: readonly Kind[],
): Steps<Kind | undefined> {
  for (const kind of kinds) {
    let isSame = true;
    for (const [index, look] of looks.entries()) {
      const { rects, isRough } = yield* differences(look, kind.looks[index]);
      isSame &&= rects.length === 0 && !isRough;
    }
    if (isSame) return kind;
  }
  return undefined;
}
