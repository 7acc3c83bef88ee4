// The changes of wording and those of look, as one list.
import { Sections } from '../../document/review/sections.js';
import { region } from '../../engine/region.js';
import { firstIndex } from '../../engine/search.js';
import type { Range } from '../../layout/clip.js';
import { Lines } from '../../layout/lines.js';
import type { Place } from '../../layout/places.js';
import { idOf } from '../../layout/review/details.js';
import { lineAt } from '../../layout/review/text-changes.js';
import type { Steps } from '../../layout/steps.js';
import { counterpartOf, type Links, positionOf } from '../../pdf/look/links.js';
import { both, type Both, otherThan, type Sheet, type Side } from '../../pdf/look/rects.js';
import type { Findings } from '../../pdf/look/search.js';
import { type Spot, unpackSpots } from '../../pdf/look/spots.js';
import type { Mark } from '../../pdf/look/text-marks.js';
import type { LookChange } from '../../pdf/look/types.js';
import type { ReadFile } from '../../pdf/types.js';
import type { PdfChange } from './change.js';
import type { Wording } from './compare.task.js';

/** A change, and where it is. */
export interface Entry {
  readonly change: PdfChange;
  readonly marks: Both<readonly Mark[]>;
  readonly look?: LookChange;
}

/** What is known of the two files once their text is compared. */
export interface Compared extends Omit<Wording, 'spots' | 'marks' | 'links'> {
  readonly files: Both<ReadFile>;
  readonly sheets: Both<readonly Sheet[]>;
  spotsOn(side: Side, page: number): Spot[];
}

export interface Result {
  readonly compared: Compared;
  readonly entries: readonly Entry[];
  readonly changes: readonly PdfChange[];
  readonly stops: readonly number[];
  readonly places: readonly Place[];
  readonly links: Links;
  /** Once the search for changes of look has ended. */
  readonly findings?: Findings;
  /** The files have the same bytes. */
  readonly isSameFile?: boolean;
}

export function resultOf({ spots, marks, links, ...wording }: Wording, files: Both<ReadFile>): Result {
  const compared: Compared = {
    ...wording,
    files,
    sheets: both((side) => files[side].pages.map(({ sheet }) => sheet)),
    spotsOn: (side, page) => unpackSpots(spots[side], page),
  };
  const entries = wording.changes.map((change, index) => ({ change, marks: marks[index] }));
  return listed(compared, entries, links);
}

function listed(compared: Compared, entries: readonly Entry[], links: Links): Result {
  const places = entries.map((entry) => {
    const start = positionOn('new', entry, { compared, links }) / compared.sheets.new.length;
    return { kind: entry.change.kind, start, end: start };
  });
  return { compared, entries, links, places, changes: entries.map(({ change }) => change), stops: [...entries.keys()] };
}

/** Where a change starts in one file, or would if it had anything there. */
export function positionOn(
  side: Side,
  { marks }: Pick<Entry, 'marks'>,
  { compared, links }: Pick<Result, 'compared' | 'links'>,
): number {
  const other = otherThan(side);
  if (marks[side].length > 0) return positionOf(marks[side][0], compared.sheets[side]);
  return marks[other].length > 0 ? counterpartOf(links, other, positionOf(marks[other][0], compared.sheets[other])) : 0;
}

export function* withFindings(result: Result, findings: Findings): Steps<Result> {
  const { compared } = result;
  const { links } = findings;
  if (findings.changes.length === 0) return { ...result, links, findings };
  const { texts } = compared;
  const lines = both((side) => new Lines(texts[side]));
  const clauses = yield* clausesOf(texts.new);
  const looks: (Entry & { position: number })[] = [];
  for (const [index, look] of findings.changes.entries()) {
    yield;
    const { areas, gap } = look;
    const marks = both((side): Mark[] =>
      gap && areas[side].length === 0 ? [{ ...gap, caret: 'before' }] : areas[side],
    );
    const positions = both((side) => positionOn(side, { marks }, { compared, links }));
    const { old, new: now } = look.ranges ?? both((side) => rangeAt(side, positions[side], compared));
    const newLine = lineAt(lines.new, now.start);
    const place = region(old.start, old.end, now.start, now.end);
    const change: PdfChange = {
      kind: 'look',
      page: String((areas.new[0] ?? areas.old[0]).page + 1),
      ...place,
      id: `${idOf(compared.fingerprint, 'look', place)}-${index}`,
      oldText: texts.old.slice(old.start, old.end),
      newText: texts.new.slice(now.start, now.end),
      oldLine: lineAt(lines.old, old.start),
      newLine,
      heading: '',
      clause: clauses[newLine - 1] ?? '',
    };
    looks.push({ change, marks, look, position: positions.new });
  }
  looks.sort((a, b) => a.change.newStart - b.change.newStart || a.position - b.position);
  const entries: Entry[] = [];
  let taken = 0;
  for (const entry of result.entries) {
    const end = firstIndex(looks.length, (index) => looks[index].change.newStart >= entry.change.newStart);
    for (; taken < end; taken++) entries.push(looks[taken]);
    entries.push(entry);
  }
  return { ...listed(compared, entries.concat(looks.slice(taken)), links), findings };
}

/** That of each line. */
function* clausesOf(text: string): Steps<string[]> {
  const sections = new Sections();
  const clauses: string[] = [];
  for (const line of text.split('\n')) yield void clauses.push(sections.enter([], line, false).clause);
  return clauses;
}

/** An empty range, at the first text that is not above a position. */
function rangeAt(side: Side, position: number, { sheets, spotsOn }: Compared): Range {
  const first = Math.min(Math.floor(position), sheets[side].length - 1);
  for (let page = first; page >= 0; page--) {
    const spots = spotsOn(side, page).filter(({ running }) => !running);
    const below = spots.find(({ rect }) => page + rect.bottom / sheets[side][page].height > position);
    const start = below?.start ?? spots.at(-1)?.end;
    if (start !== undefined) return { start, end: start };
  }
  return { start: 0, end: 0 };
}
