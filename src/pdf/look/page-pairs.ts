// Which pages can be compared by their pictures.
import type { Steps } from '../../layout/steps.js';
import { longestRise } from './links.js';
import { areAlike, both, type Both, linesOf, otherThan, type Rect, type Side, SIDES, wholeOf } from './rects.js';
import { NO_PARTNER, type Survey } from './survey.js';

export type PagePair = Both<number>;

export interface Pairing {
  /** The same text stands on the same lines of both, or one of the two can only be compared by its look. */
  readonly pairs: PagePair[];
  /** Pages that share no text with any, in stretches that lie between the same neighbours. */
  readonly gaps: Both<number[]>[];
}

/** A letter that is further up or down stands on another line. */
const MAX_SHIFT = 0.4;
/** One that is further from its old place may fall on other pixels. */
const MAX_JITTER = 0.05;

export function* pairPages(surveys: Both<Survey>): Steps<Pairing> {
  const counterparts = { old: yield* counterpartsOf(surveys, 'old'), new: yield* counterpartsOf(surveys, 'new') };
  const pairs = new Map<string, PagePair>();
  for (const side of SIDES) {
    for (const [page, own] of counterparts[side].entries()) {
      if (!own) continue;
      const pair = both((each) => (each === side ? page : own.page));
      const other = counterparts[otherThan(side)][own.page];
      const isSameSize = areAlike(wholeOf(surveys.old.sheets[pair.old]), wholeOf(surveys.new.sheets[pair.new]), 1);
      const areTwins = own.isInPlace && other?.isInPlace && other.page === page && isSameSize;
      if (areTwins || surveys[side].pages[page]!.isByLook) pairs.set(`${pair.old} ${pair.new}`, pair);
    }
  }
  const linked = counterparts.new.flatMap((own, page) => (own ? [{ old: own.page, new: page }] : []));
  const posts = [
    { old: -1, new: -1 },
    ...longestRise(linked, ({ old }) => old),
    both((side) => surveys[side].pages.length),
  ];
  const gaps = posts.slice(1).map((post, index) =>
    both((side) => {
      const from = posts[index][side] + 1;
      const between = Array.from({ length: Math.max(0, post[side] - from) }, (_, at) => from + at);
      return between.filter((page) => !counterparts[side][page] && surveys[side].pages[page]?.isBlank === false);
    }),
  );
  return { pairs: [...pairs.values()], gaps };
}

interface Counterpart {
  /** The one that has most of its letters. */
  page: number;
  /** It has all of them, each at the same height. */
  isInPlace: boolean;
}

function* counterpartsOf(surveys: Both<Survey>, side: Side): Steps<(Counterpart | undefined)[]> {
  const [own, other] = [surveys[side], surveys[otherThan(side)]];
  const counterparts: (Counterpart | undefined)[] = [];
  for (const page of own.pages) {
    yield;
    const counts = new Map<number, number>();
    let isInPlace = true;
    for (const offset of page?.offsets ?? []) {
      const partner = own.partners[offset];
      if (partner === NO_PARTNER || other.pageOf[partner] < 0) continue;
      counts.set(other.pageOf[partner], (counts.get(other.pageOf[partner]) ?? 0) + 1);
      isInPlace &&= Math.abs(own.areaOf(offset).rect.top - other.areaOf(partner).rect.top) <= MAX_SHIFT;
    }
    const [best] = [...counts].sort((a, b) => b[1] - a[1]);
    counterparts.push(best && { page: best[0], isInPlace: isInPlace && counts.size === 1 });
  }
  return counterparts;
}

/** What the pictures of a pair will differ in, and need not tell. */
export interface Explained {
  /** Text that has changed, or has given way to that, and what is not read. */
  readonly text: Both<Rect[]>;
  /** Where there is such text, a table's lines may have followed it. */
  readonly ruling: Both<readonly Rect[]>;
  readonly hasShifts: boolean;
}

export function explainedOn(pair: PagePair, surveys: Both<Survey>): Explained {
  const pages = both((side) => surveys[side].pages[pair[side]]!);
  // Text that is set against a bare scan is no reason to leave the scan unread there.
  if (SIDES.some((side) => pages[side].isByLook && pages[side].offsets.length === 0))
    return { text: both(() => []), ruling: both(() => []), hasShifts: false };
  // Words that were recognised in a scan stand only roughly where they are seen.
  const isRecognised = SIDES.some((side) => pages[side].isByLook && pages[side].isScan);
  const shifted = both((side) => [...pages[side].reworded, ...(isRecognised ? [] : movedOn(pair, side, surveys))]);
  const hasShifts = SIDES.some((side) => shifted[side].length > 0);
  return {
    text: both((side) => [...pages[side].unread, ...shifted[side]]),
    ruling: both((side) => (hasShifts ? pages[side].ruling : [])),
    hasShifts,
  };
}

function movedOn(pair: PagePair, side: Side, surveys: Both<Survey>): Rect[] {
  const [own, other] = [surveys[side], surveys[otherThan(side)]];
  const moved = own.pages[pair[side]]!.offsets.filter((offset) => {
    const partner = own.partners[offset];
    if (partner === NO_PARTNER || own.styles[own.styleIds[offset]]?.isHidden) return false;
    const { page, rect } = other.areaOf(partner);
    return page !== pair[otherThan(side)] || !areAlike(own.areaOf(offset).rect, rect, MAX_JITTER);
  });
  return linesOf(Array.from(moved, (offset) => own.areaOf(offset))).map(({ rect }) => rect);
}
