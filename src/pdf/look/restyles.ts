import type { Steps } from '../../layout/steps.js';
import { both, type Both, linesOf } from './rects.js';
import { type Restyle, restyleOf, type Style } from './styles.js';
import { NO_PARTNER, type Survey } from './survey.js';
import type { LookChange } from './types.js';

const LETTERS_PER_STEP = 20_000;
/** In so many places, and in most of the letters that had that style, it is one change of the document's design. */
const MIN_PLACES_OF_DESIGN = 3;
/** Typefaces that stand in for each other have the same widths. Justification stretches letters by less. */
const MAX_WIDTH_RATIO = 1.045;
const MIN_LETTERS_OF_TYPEFACE = 2;

interface Stretch {
  readonly key: string;
  readonly aspect: LookChange['aspect'];
  readonly restyle?: Restyle;
  /** In the new text. */
  readonly offsets: number[];
}

/** The same letters, set in another way: struck out, raised, bold, hidden. */
export function* restyles(surveys: Both<Survey>): Steps<LookChange[]> {
  const { old, new: now } = surveys;
  const misfits = yield* misfitsOf(surveys);
  const known = new Map<number, Omit<Stretch, 'offsets'> | undefined>();
  const unchanged = new Uint32Array(old.styles.length);
  const byKey = new Map<string, Stretch[]>();
  let open: Stretch | undefined;
  for (let offset = 0; offset < now.partners.length; offset++) {
    if (offset % LETTERS_PER_STEP === 0) yield;
    const partner = now.partners[offset];
    if (partner === NO_PARTNER) continue;
    const [oldId, newId] = [old.styleIds[partner], now.styleIds[offset]];
    if (!oldId || !newId) continue;
    const pair = oldId * now.styles.length + newId;
    if (!known.has(pair)) known.set(pair, differenceOf(old.styles[oldId]!, now.styles[newId]!, misfits.get(pair)));
    const found = known.get(pair);
    if (!found) unchanged[oldId]++;
    if (found?.key !== open?.key) {
      open = found && { ...found, offsets: [] };
      if (open && !byKey.has(open.key)) byKey.set(open.key, []);
      if (open) byKey.get(open.key)!.push(open);
    }
    open?.offsets.push(offset);
  }

  const changes: LookChange[] = [];
  for (const stretches of byKey.values()) {
    const offsets = stretches.flatMap((stretch) => stretch.offsets);
    const oldIds = new Set(offsets.map((offset) => old.styleIds[now.partners[offset]]));
    const kept = [...oldIds].reduce((sum, id) => sum + unchanged[id], 0);
    const isDesign = stretches.length >= MIN_PLACES_OF_DESIGN && offsets.length > kept;
    for (const group of isDesign ? [stretches] : stretches.map((stretch) => [stretch]))
      changes.push(yield* changeOf(group, surveys));
  }
  return changes;
}

function differenceOf(old: Style, now: Style, misfits = 0): Omit<Stretch, 'offsets'> | undefined {
  const isSeen = !old.isHidden && !now.isHidden;
  if (isSeen && old.quarterTurns !== now.quarterTurns) return { aspect: 'turn', key: 'turn' };
  const restyle = restyleOf(old, now);
  if (restyle) return { aspect: 'style', restyle, key: JSON.stringify(restyle) };
  return isSeen && misfits >= MIN_LETTERS_OF_TYPEFACE ? { aspect: 'typeface', key: 'typeface' } : undefined;
}

/** For each pair of styles: how many more of its letters have another width than have the same. */
function* misfitsOf({ old, new: now }: Both<Survey>): Steps<Map<number, number>> {
  const misfits = new Map<number, number>();
  for (let offset = 0; offset < now.partners.length; offset++) {
    if (offset % LETTERS_PER_STEP === 0) yield;
    const partner = now.partners[offset];
    if (partner === NO_PARTNER || !old.widths[partner] || !now.widths[offset]) continue;
    const ratio = old.widths[partner] / now.widths[offset];
    const pair = old.styleIds[partner] * now.styles.length + now.styleIds[offset];
    misfits.set(pair, (misfits.get(pair) ?? 0) + (Math.max(ratio, 1 / ratio) > MAX_WIDTH_RATIO ? 1 : -1));
  }
  return misfits;
}

/** Its words are those of its first stretch. */
function* changeOf(stretches: readonly Stretch[], surveys: Both<Survey>): Steps<LookChange> {
  const on = (side: keyof typeof surveys, offset: number): number =>
    side === 'new' ? offset : surveys.new.partners[offset];
  const [{ offsets: first, aspect, restyle }] = stretches;
  const areas: LookChange['areas'] = { old: [], new: [] };
  for (const { offsets } of stretches) {
    for (let at = 0; at < offsets.length; at += LETTERS_PER_STEP) {
      const some = offsets.slice(at, at + LETTERS_PER_STEP);
      both((side) => areas[side].push(...linesOf(some.map((offset) => surveys[side].areaOf(on(side, offset))))));
      yield;
    }
  }
  const ranges = both((side) => {
    const ends = [on(side, first[0]), on(side, first.at(-1)!)];
    return { start: Math.min(...ends), end: Math.max(...ends) + 1 };
  });
  return { aspect, restyle, areas, ranges };
}
