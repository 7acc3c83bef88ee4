import { firstIndex } from '../../engine/search.js';
import type { Markup, Omission } from '../model.js';
import type { FlowRedline, Line, Side, Slice } from '../redline.js';
import { endOf } from '../weave/slices.js';
import { type Place, quoteAt, WHOLE } from './places.js';

interface Entry {
  readonly markup: Markup;
  readonly key: string;
  readonly isContent: boolean;
  readonly place: Place;
}

type Sides<Item> = Record<Side, Item>;

const SIDES = ['old', 'new'] as const;
const noEntries = (): Sides<Entry[]> => ({ old: [], new: [] });

/** Matches the omissions of two documents: by their place where the text beside them stayed, and else by what they are. */
export class OmissionLedger {
  /** Those beside unchanged text that the other side does not have there. */
  readonly #unmatched = noEntries();
  /** Those beside text that came or went. */
  readonly #loose = noEntries();

  /** It `isStrict` where nothing else has changed, so that nothing can have disturbed an omission's setting. */
  constructor(private readonly isStrict: boolean) {}

  addHeads(heads: Sides<readonly Markup[]>): void {
    const entryOf = (markup: Markup): Entry => ({ markup, key: markup.join(' '), isContent: true, place: WHOLE });
    this.#addSpot({ old: heads.old.map(entryOf), new: heads.new.map(entryOf) });
  }

  addFlow(redline: FlowRedline, outer: Place): void {
    if (!redline.old?.omissions.length && !redline.new?.omissions.length) return;
    const isEmpty = redline.old?.text === '' && redline.new?.text === '';
    const spots = new Map<string, Sides<Entry[]>>();
    for (const side of SIDES) {
      const flow = redline[side];
      if (!flow) continue;
      const slices = slicesOf(redline.lines, side);
      for (const omission of flow.omissions) {
        const { markup, isContent, setting, at, isAfter } = omission;
        const beside = slices[firstIndex(slices.length, (index) => endOf(slices[index].own) > at)];
        const place: Place = {
          within: beside ? [...outer.within, beside.line] : outer.within,
          quote: () => quoteAt(flow, at, isAfter ? 'after' : 'before') ?? outer.quote(),
        };
        const entry = { markup, isContent, place, key: `${markup.join(' ')} ${this.isStrict ? setting : ''}` };
        const spot = isEmpty ? '' : spotOf(omission, beside);
        if (spot !== undefined && !spots.has(spot)) spots.set(spot, noEntries());
        (spot === undefined ? this.#loose : spots.get(spot)!)[side].push(entry);
      }
    }
    for (const spot of spots.values()) this.#addSpot(spot);
  }

  /** An ornament that came or went with its text is no news. */
  differences(): { name: string; place: Place }[] {
    const loose = { old: new Pool(this.#loose.old), new: new Pool(this.#loose.new) };
    const differing = [
      ...this.#unmatched.new.filter((entry) => !loose.old.take(entry)),
      ...this.#unmatched.old.filter((entry) => !loose.new.take(entry)),
    ];
    const came = loose.new.rest().filter((entry) => !loose.old.take(entry));
    const contents = [...came, ...loose.old.rest()].filter(({ isContent }) => isContent);
    return [...differing, ...contents].map(({ markup: [name], place }) => ({ name, place }));
  }

  /** If both sides have the same ones in another order, all that are out of place differ. */
  #addSpot({ old: olds, new: news }: Sides<Entry[]>): void {
    const [oldPool, newPool] = [new Pool(olds), new Pool(news)];
    const kept = { old: olds.filter((entry) => newPool.take(entry)), new: news.filter((entry) => oldPool.take(entry)) };
    const inPlace = new Set(
      kept.old.flatMap((entry, index) => (entry.key === kept.new[index].key ? [entry, kept.new[index]] : [])),
    );
    for (const entry of olds) if (!inPlace.has(entry)) this.#unmatched.old.push(entry);
    for (const entry of news) if (!inPlace.has(entry)) this.#unmatched.new.push(entry);
  }
}

interface Beside {
  readonly own: Slice;
  /** The new text that it is matched with, or is. */
  readonly matched?: Slice;
  readonly line: Line;
}

function slicesOf(lines: readonly Line[], side: Side): Beside[] {
  const slices: Beside[] = [];
  for (const line of lines) {
    for (const piece of line.pieces) {
      const own = piece[side];
      if (own && piece.kind !== 'away') slices.push({ own, matched: piece.old && piece.new, line });
    }
  }
  return slices.sort((a, b) => a.own.start - b.own.start);
}

/** Names a place in text that both documents have. */
function spotOf({ at, isAfter }: Omission, beside: Beside | undefined): string | undefined {
  if (!beside?.matched || at < beside.own.start) return undefined;
  return `${beside.matched.start + at - beside.own.start} ${isAfter}`;
}

/** Entries of which each can be taken once, by one like it. */
class Pool {
  readonly #entries = new Map<string, Entry[]>();

  constructor(entries: readonly Entry[]) {
    for (const entry of entries) {
      if (!this.#entries.has(entry.key)) this.#entries.set(entry.key, []);
      this.#entries.get(entry.key)!.push(entry);
    }
  }

  take({ key }: Entry): boolean {
    return this.#entries.get(key)?.pop() !== undefined;
  }

  rest(): Entry[] {
    return [...this.#entries.values()].flat();
  }
}
