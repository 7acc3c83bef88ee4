import { readBlocks } from '../../document/read/read.js';
import { diff } from '../../engine/diff.js';
import type { DiffOptions } from '../../engine/types.js';
import type { Links } from '../../pdf/look/links.js';
import { both, type Both, SIDES } from '../../pdf/look/rects.js';
import type { Counts } from '../../layout/changes.js';
import { packSpots, spotsOf } from '../../pdf/look/spots.js';
import { linksByText, type Mark, textMarks } from '../../pdf/look/text-marks.js';
import type { ReadPage } from '../../pdf/types.js';
import { rebuild } from '../../pdf/rebuild/rebuild.js';
import { lengthOf } from '../../pdf/runs.js';
import { blocksOfSides } from '../../pdf/text-only.js';
import { withoutIllegible } from '../../pdf/trust.js';
import { fingerprintOf } from '../../layout/review/details.js';
import { type Result as Flowing, workOn } from '../document-diff/result.js';
import { type Parcels, parcelsOf } from '../work/parcels.js';
import { pack } from '../work/packed-diff.js';
import { type Report, serve } from '../work/serve.js';

// What there is much of crosses as JSON, a string to a page: to clone it all at once would hold up the page.

export interface WordingRequest {
  /** Each `ReadPage`. */
  readonly pages: Both<string[]>;
  /** Of the files, in bytes. They tell scans apart, whose texts are all alike. */
  readonly sizes: Both<number>;
  readonly options: DiffOptions;
}

export interface Wording extends Pick<Flowing, 'changes' | 'matches' | 'isApproximate' | 'isSameText'> {
  readonly texts: Both<string>;
  readonly counts: Counts;
  readonly fingerprint: string;
  /** Packed. */
  readonly spots: Both<string[]>;
  /** For each change. */
  readonly marks: Both<Mark[]>[];
  readonly links: Links;
}

/** The pages need only the wording, so that comes early, and is not sent again. */
export interface Answer {
  readonly wording?: Wording;
  readonly flowing: Parcels<Omit<Flowing, 'plain'>>;
}

/** Compares the text of two files, and finds each change on their pages. */
export function run({ pages: given, sizes, options }: WordingRequest, report: Report<Answer>): Answer {
  const pages = both((side) => given[side].map((page) => JSON.parse(page) as ReadPage));
  const legible = both((side) => pages[side].map(withoutIllegible));
  // Beside a scan, all of the other file's text would count as a change, and hide those that there are.
  const hasText = SIDES.every((side) => legible[side].some(lengthOf));
  const sides = both((side) => {
    const { text, traces, ...pagination } = rebuild(hasText ? legible[side] : [], { withTraces: true });
    return { text, traces, pagination };
  });
  const [old, now] = blocksOfSides(sides.old, sides.new).map(readBlocks);
  const names = both((side) => fingerprintOf(sides[side].text, String(sizes[side])));
  const work = workOn(old, now, names, options);
  const described = work.finish(work.request[0].map(([oldText, newText]) => pack(diff(oldText, newText, options))));
  const { plain, ...flowing } = described;

  const sheets = both((side) => pages[side].map(({ sheet }) => sheet));
  const layout = { sheets, spots: both((side) => spotsOf(plain[side], sheets[side])) };
  const links = linksByText(described, layout);
  const { changes, matches, isApproximate, isSameText, redline } = flowing;
  const wording = {
    changes,
    matches,
    isApproximate,
    isSameText,
    texts: both((side) => plain[side].text),
    counts: redline.counts,
    fingerprint: fingerprintOf(names.old, names.new),
    spots: both((side) => packSpots(layout.spots[side], sheets[side].length)),
    marks: textMarks(redline, described, layout, links),
    links,
  };
  report(1, { wording });

  for (const side of SIDES) for (const each of plain[side].runs) each.traces = undefined;
  return { flowing: parcelsOf(flowing) };
}

serve(run);
