import { isSameSize, rowsIn } from './geometry.js';
import { type Numbering, numberingsOf } from './page-numbers.js';
import type { Line } from './types.js';

/** The share of a page's height in which running text is looked for. */
const MARGIN = 0.2;
/** The same where no other page can bear it out. */
const SURE_MARGIN = 0.1;
const MAX_ROWS = 3;
/** From baseline to baseline, in ems: more than the lines of a paragraph have. */
const MIN_DISTANCE = 1.6;
/** In points. */
const PLACE_TOLERANCE = 2;
/** Of the rows at one height. Where fewer repeat, it is the body that does so by chance. */
const MIN_REPEATED_SHARE = 0.6;

export interface Sheet {
  height: number;
  lines: Line[];
}

export type Edge = 'top' | 'bottom';

interface Row {
  lines: Line[];
  /** From the edge, in points, and as a share of the page. */
  depth: number;
  share: number;
  size: number;
  /** It, or a row further in, has a gap between it and the body. */
  isApart: boolean;
}

/** Takes running text and page numbers off one edge of the pages, and gives each running text once. */
export function withoutMargin(
  sheets: readonly Sheet[],
  edge: Edge,
  bodySize: number,
): { sheets: Sheet[]; running: Line[] } {
  const outerRows = sheets.map((sheet) => rowsAt(edge, sheet));
  const texts = new Map<Row, string[]>();
  for (const band of bandsOf(outerRows.flat().filter((row) => row.isApart))) {
    for (const [row, running] of runningRows(band, bodySize, sheets.length)) texts.set(row, running);
  }
  const taken = new Set<Line>();
  const running = new Map<string, Line>();
  for (const rows of outerRows) {
    const firstOfBody = rows.findIndex((row) => !texts.has(row));
    const inMargin = firstOfBody < 0 ? rows : rows.slice(0, firstOfBody);
    for (const row of edge === 'top' ? inMargin : inMargin.reverse()) {
      for (const [index, line] of row.lines.entries()) {
        const text = texts.get(row)![index];
        taken.add(line);
        if (text && !running.has(text)) running.set(text, { ...line, text });
      }
    }
  }
  return {
    sheets: sheets.map(({ height, lines }) => ({ height, lines: lines.filter((line) => !taken.has(line)) })),
    running: [...running.values()],
  };
}

/** From the edge inwards. */
function rowsAt(edge: Edge, { height, lines }: Sheet): Row[] {
  const depthOf = ({ baseline }: Line): number => (edge === 'top' ? baseline : height - baseline);
  const rows = rowsIn(lines.toSorted((a, b) => depthOf(a) - depthOf(b))).slice(0, MAX_ROWS + 1);
  const outer = rows.slice(0, MAX_ROWS).filter(([first]) => depthOf(first) < MARGIN * height);
  const lastApart = outer.findLastIndex(([first], index) => {
    const inner = rows[index + 1]?.[0];
    return !inner || depthOf(inner) - depthOf(first) > MIN_DISTANCE * Math.min(first.size, inner.size);
  });
  return outer.map((row, index) => ({
    lines: row.toSorted((a, b) => a.left - b.left),
    depth: depthOf(row[0]),
    share: depthOf(row[0]) / height,
    size: row[0].size,
    isApart: index <= lastApart,
  }));
}

/** Rows of different pages at the same height. */
function bandsOf(rows: readonly Row[]): Row[][] {
  const bands: Row[][] = [];
  for (const row of rows.toSorted((a, b) => a.depth - b.depth)) {
    const band = bands.at(-1);
    if (band && row.depth - band[0].depth <= PLACE_TOLERANCE) band.push(row);
    else bands.push([row]);
  }
  return bands;
}

/** The rows of a band that are no part of the body, each with the texts of its lines less the page number. */
function runningRows(band: readonly Row[], bodySize: number, pageCount: number): [Row, string[]][] {
  const keyOf = ({ rest, shift }: Numbering): string => `${shift} ${rest}`;
  const isLarge = (size: number): boolean => size > bodySize && !isSameSize(size, bodySize);
  // A large "Schedule 2" on the second page is a heading.
  const numberings = (line: Line): Numbering[] => (isLarge(line.size) ? [] : numberingsOf(line.text, line.page));
  const pagesWithNumbering = pageCounts(band, (line) => numberings(line).map(keyOf));
  const pagesWithText = pageCounts(band, (line) => [line.text]);
  const readings = band.map((row) => {
    const numbers = row.lines.map((line) =>
      numberings(line).find(
        (each) => pagesWithNumbering.get(keyOf(each))! > 1 || (each.isEvident && pagesWithText.get(line.text) === 1),
      ),
    );
    return {
      row,
      texts: row.lines.map((line, index) => numbers[index]?.rest ?? line.text),
      isRepeated: row.lines.every((line, index) => numbers[index] || pagesWithText.get(line.text)! > 1),
      isNumbered: numbers.some((each) => each?.isEvident) && row.share < SURE_MARGIN,
    };
  });
  const repeated = readings.filter(({ isRepeated, isNumbered }) => isRepeated || isNumbered);
  const isRunningBand = repeated.length >= MIN_REPEATED_SHARE * band.length && repeated.length * 4 >= pageCount;
  return readings
    .filter(({ row, isRepeated, isNumbered }) => {
      if (isRunningBand) return isRepeated || isNumbered || isSameSize(row.size, repeated[0].row.size);
      return pageCount === 1 && row.share < SURE_MARGIN && !isLarge(row.size);
    })
    .map(({ row, texts }) => [row, texts]);
}

function pageCounts(band: readonly Row[], keysOf: (line: Line) => string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { lines } of band) {
    for (const key of new Set(lines.flatMap(keysOf))) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}
