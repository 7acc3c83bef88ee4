import { readBlocks } from '../../document/read/read.js';
import { diff } from '../../engine/diff.js';
import type { DiffOptions } from '../../engine/types.js';
import type { Links } from '../../pdf/look/links.js';
import { both, type Both, SIDES } from '../../pdf/look/rects.js';
import { type Spot, spotsOf } from '../../pdf/look/spots.js';
import { linksByText, type Mark, textMarks } from '../../pdf/look/text-marks.js';
import type { ReadPage } from '../../pdf/types.js';
import { rebuild } from '../../pdf/rebuild/rebuild.js';
import { blocksOfSides } from '../../pdf/text-only.js';
import { withoutIllegible } from '../../pdf/trust.js';
import { fingerprintOf } from '../../layout/review/details.js';
import { type Result, workOn } from '../document-diff/result.js';
import { pack } from '../work/packed-diff.js';
import { serve } from '../work/serve.js';

// What there is much of crosses as JSON, a string to a page: to clone it all at once would hold up the page.

export interface WordingRequest {
  /** Each `ReadPage`. */
  readonly pages: Both<string[]>;
  /** Of the files, in bytes. They tell scans apart, whose texts are all alike. */
  readonly sizes: Both<number>;
  readonly options: DiffOptions;
}

export interface Wording {
  readonly result: Omit<Result, 'plain'>;
  readonly fingerprint: string;
  /** Each page's list of them. */
  readonly spots: Both<string[]>;
  /** For each change. */
  readonly marks: Both<Mark[]>[];
  readonly links: Links;
}

/** Compares the text of two files, and finds each change on their pages. */
export function run({ pages: given, sizes, options }: WordingRequest): Wording {
  const pages = both((side) => given[side].map((page) => JSON.parse(page) as ReadPage));
  const sides = both((side) => {
    const { text, traces, ...pagination } = rebuild(pages[side].map(withoutIllegible), { withTraces: true });
    return { text, traces, pagination };
  });
  const [old, now] = blocksOfSides(sides.old, sides.new).map(readBlocks);
  const names = both((side) => fingerprintOf(sides[side].text, String(sizes[side])));
  const work = workOn(old, now, names, options);
  const described = work.finish(work.request[0].map(([oldText, newText]) => pack(diff(oldText, newText, options))));
  const { plain, ...result } = described;

  const sheets = both((side) => pages[side].map(({ sheet }) => sheet));
  const layout = { sheets, spots: both((side) => spotsOf(plain[side], sheets[side])) };
  const links = linksByText(described, layout);
  for (const side of SIDES) for (const each of plain[side].runs) each.traces = undefined;
  return {
    result,
    fingerprint: fingerprintOf(names.old, names.new),
    spots: both((side) => byPage(layout.spots[side], sheets[side].length)),
    marks: textMarks(result.redline, described, layout, links),
    links,
  };
}

function byPage(spots: readonly Spot[], pageCount: number): string[] {
  const pages = Array.from({ length: pageCount }, (): Spot[] => []);
  for (const spot of spots) pages[spot.page].push(spot);
  return pages.map((page) => JSON.stringify(page));
}

serve(run);
