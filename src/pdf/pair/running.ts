// Running text is set apart so that reflow makes no changes of it. Here it is compared page with page.
import type { Range } from '../../layout/clip.js';
import type { Edge, PdfText } from '../rebuild/types.js';
import { Margin, type MarginText, wordingOf } from './margin.js';
import { type Counterpart, counterpartsOf, partsOfBody } from './pages.js';

/** In characters: what a margin's rows would take up of the body. */
const EDGE_LENGTH = 200;

/** A line of a margin, as it stands on some pages. */
export interface RunningLine extends Range {
  pages: number[];
  /** Where the side's text has it again, for others of those pages. */
  copies: Range[];
}

/** How one side shows the running text of an edge. */
export interface Placing {
  /** Before or after the body. */
  apart: RunningLine[];
  /** What the other file lacks on the same page is shown on that page, at an offset of the body. */
  inBody: [offset: number, line: RunningLine][];
}

/** One file's edge, set against the other's. */
interface Sides {
  own: Margin;
  other: Margin;
  counterpartOf(page: number): Counterpart;
  /** The text with which the body of the other file's page starts, or ends. */
  otherBodyAt(page: number): string;
}

/** Undefined unless both sides tell the pages of their running text. Two lone pages with as many such lines need none. */
export function placingsOf(pair: readonly PdfText[]): Record<Edge, Placing>[] | undefined {
  const margins = pair.map((side) => ({ top: Margin.of(side, 'top'), bottom: Margin.of(side, 'bottom') }));
  if (margins.some(({ top, bottom }) => !top || !bottom)) return undefined;
  const pageCounts = margins.map(({ top }) => top!.pageCount);
  const areAlike = (edge: Edge): boolean => margins[0][edge]!.texts.size === margins[1][edge]!.texts.size;
  if (pageCounts.every((count) => count <= 1) && areAlike('top') && areAlike('bottom')) return undefined;
  // Pairing the pages takes a pass over both texts, and a header that stands on them all does not need it.
  let counterparts: Counterpart[][] | undefined;

  function placingOf(side: number, edge: Edge): Placing {
    const [own, other] = [margins[side][edge]!, margins[1 - side][edge]!];
    const [ownOffsetOf, otherOffsetOf] = [pair[side], pair[1 - side]].map((each) => offsetFinder(each, edge));
    // What both have is shown in one order, which is that of the old file.
    const common = [...margins[0][edge]!.texts.keys()].filter((text) => own.texts.has(text) && other.texts.has(text));
    const lines = [...own.texts.keys()].map((text) => own.texts.get(other.texts.has(text) ? common.shift()! : text)!);
    const { apart, streaks } = sorted(lines, {
      own,
      other,
      counterpartOf(page) {
        counterparts ??= counterpartsOf(pair, pageCounts);
        return counterparts[side][page];
      },
      otherBodyAt(page) {
        const start = otherOffsetOf(page) - (edge === 'top' ? 0 : EDGE_LENGTH);
        const { text, body } = pair[1 - side];
        return text.slice(Math.max(start, body[0]), Math.min(start + EDGE_LENGTH, body[1]));
      },
    });
    const inBody = streaks.flatMap(([line, pages]) => {
      const page = edge === 'top' ? pages[0] : pages.at(-1)!;
      return own.on(page).flatMap((each, slot) => (each === line ? { page, slot, line: lineOn(line, pages) } : []));
    });
    inBody.sort((a, b) => a.page - b.page || a.slot - b.slot);
    return {
      apart: apart.map((line) => lineOn(line, line.pages)),
      inBody: inBody.map(({ page, line }) => [ownOffsetOf(page), line]),
    };
  }

  return [0, 1].map((side) => ({ top: placingOf(side, 'top'), bottom: placingOf(side, 'bottom') }));
}

/** Which lines are shown apart, and for which streaks of pages one is shown in the body. */
function sorted(
  lines: readonly MarginText[],
  sides: Sides,
): { apart: MarginText[]; streaks: [MarginText, number[]][] } {
  const { own, other, counterpartOf, otherBodyAt } = sides;
  const isUniform = new Set([...own.wordings, ...other.wordings]).size <= 1;
  const apart: MarginText[] = [];
  const streaks: [MarginText, number[]][] = [];
  for (const line of lines) {
    const theirs = other.texts.get(line.text);
    // The other file has it, but on too few pages to have set it apart. So one must not stand for several here either.
    const isInTheirBody = (page: number): boolean => {
      const { pages, kind } = counterpartOf(page);
      return (kind !== 'reflowed' || own.pageCount === 1) && otherBodyAt(pages[0]).includes(line.text);
    };
    const single = new Set(theirs ? [] : line.pages.filter(isInTheirBody));
    const isOnlyHere = !theirs && single.size === 0 && own.runsThrough(line);
    const isSettled = isOnlyHere || theirs?.pages.length === other.pageCount;
    const isLone = (page: number): boolean =>
      (!isUniform && isShuffled(own.on(page), counterpartOf(page), other)) ||
      (!isSettled && !isBorneOut(line, counterpartOf(page), other));
    if (theirs || isOnlyHere) apart.push(line);
    const lone = line.pages.filter((page) => !single.has(page) && isLone(page));
    for (const pages of streaksOf(lone, line.step)) streaks.push([line, pages]);
    for (const page of single) streaks.push([line, [page]]);
  }
  return { apart, streaks };
}

function lineOn({ ranges }: MarginText, pages: number[]): RunningLine {
  const [first, ...copies] = new Set(pages.map((page) => ranges.get(page)!));
  return { ...first, pages, copies };
}

/** Whether the other file has the line for the same text, or lacks it only because its pages break elsewhere. */
function isBorneOut(line: MarginText, { pages, kind }: Counterpart, other: Margin): boolean {
  const theirs = other.texts.get(line.text);
  const has = (page: number): boolean => theirs?.ranges.has(page) ?? false;
  if (pages.some(has)) return true;
  if (kind === 'same') return false;
  // A chapter's first page often has no header, and left pages have another than right ones.
  const isBare = pages.every((page) => other.on(page).length === 0);
  const isNear = pages.some((page) => has(page - 1) || has(page + 1));
  if (isNear && (theirs!.step === 2 || (isBare && kind === 'reflowed'))) return true;
  const hasTitleNear = (page: number): boolean =>
    [page - 1, page, page + 1].flatMap((each) => other.on(each)).some(({ isTitle }) => isTitle);
  return line.isTitle && pages.some(hasTitleNear);
}

/** Whether the lines that both pages have stand in another order, or more often on one. */
function isShuffled(lines: readonly MarginText[], { pages, kind }: Counterpart, other: Margin): boolean {
  const shared = (some: readonly MarginText[], others: readonly MarginText[]): string =>
    wordingOf(some.filter(({ text }) => others.some((each) => each.text === text)));
  // Left and right pages may mirror each other.
  const near = kind === 'same' ? pages : pages.flatMap((page) => [page - 1, page, page + 1]);
  const margins = near.map((page) => other.on(page)).filter((theirs) => shared(lines, theirs));
  return margins.length > 0 && margins.every((theirs) => shared(lines, theirs) !== shared(theirs, lines));
}

function streaksOf(pages: readonly number[], step: number): number[][] {
  const streaks: number[][] = [];
  for (const [index, page] of pages.entries()) {
    if (page - pages[index - 1] === step) streaks.at(-1)!.push(page);
    else streaks.push([page]);
  }
  return streaks;
}

/** Where the body of a page starts or ends. A page without one is where the next starts. */
function offsetFinder(side: PdfText, edge: Edge): (page: number) => number {
  const parts = partsOfBody(side);
  return (page) => {
    const part = parts.find((each) => each.page >= page);
    if (!part) return side.body[1];
    return edge === 'bottom' && part.page === page ? part.end : part.start;
  };
}
