import type { Rect } from './rects.js';

export type Matrix = readonly number[];

/** A part of a path that is drawn without lifting the pen. */
export interface Stroke {
  readonly rect: Rect;
  /** A rule or a box, maybe with round corners. */
  readonly isBoxy: boolean;
  readonly points: readonly number[];
}

/** How many numbers follow each of pdf.js's commands: move, line, cubic curve, quadratic curve and close. */
const LENGTHS = [2, 2, 6, 4, 0];
const [MOVE, LINE, CLOSE] = [0, 1, 4];
/** A line that strays less from the level or the upright follows it. A border's mitred end is as short. */
const MAX_STRAY = 1.5;
/** A box has four sides, and a frame eight. More make a drawing, such as a chart of steps. */
const MAX_BOX_LINES = 12;
/** A round corner may be drawn in many small curves. They keep this near the box's edge. */
const MAX_CORNER_DEPTH = 6;

/** `inner` applies first. */
export function multiplied([a, b, c, d, e, f]: Matrix, inner: Matrix): Matrix {
  const [g, h, i, j, k, l] = inner;
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

export function inverseOf([a, b, c, d, e, f]: Matrix): Matrix {
  return [d, -b, -c, a, c * f - d * e, b * e - a * f].map((value) => value / (a * d - b * c));
}

/** Of points as x, y, x, y… */
export function transformed([a, b, c, d, e, f]: Matrix, points: readonly number[]): number[] {
  return points.map((value, at) => (at % 2 ? b * points[at - 1] + d * value + f : a * value + c * points[at + 1] + e));
}

export function rectOf(matrix: Matrix, [left, bottom, right, top]: readonly number[]): Rect {
  return around(transformed(matrix, [left, bottom, right, bottom, right, top, left, top]));
}

function around(points: readonly number[]): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < points.length; at += 2) {
    [left, right] = [Math.min(left, points[at]), Math.max(right, points[at])];
    [top, bottom] = [Math.min(top, points[at + 1]), Math.max(bottom, points[at + 1])];
  }
  return { left, top, right, bottom };
}

function keepsToEdges(points: readonly number[]): boolean {
  const { left, top, right, bottom } = around(points);
  const depthAt = (x: number, y: number): number => Math.min(x - left, right - x, y - top, bottom - y);
  return points.every((x, at) => at % 2 === 1 || depthAt(x, points[at + 1]) <= MAX_CORNER_DEPTH);
}

export function strokesOf(path: ArrayLike<number>, matrix: Matrix): Stroke[] {
  const parts: { points: number[]; isCurved: boolean; straight: number; slanted: number }[] = [];
  for (let at = 0; at < path.length; at += 1 + LENGTHS[path[at]]) {
    const command = path[at];
    if (command === MOVE || parts.length === 0) parts.push({ points: [], isCurved: false, straight: 0, slanted: 0 });
    const part = parts.at(-1)!;
    const given = Array.from({ length: LENGTHS[command] }, (_, index) => path[at + 1 + index]);
    const points = transformed(matrix, given);
    if (command === LINE || command === CLOSE) {
      const [x, y] = command === LINE ? points : part.points;
      const [across, down] = [Math.abs(x - part.points.at(-2)!), Math.abs(y - part.points.at(-1)!)];
      if (Math.min(across, down) > MAX_STRAY) part.slanted++;
      else if (across + down > 0.01) part.straight++;
    } else if (command !== MOVE) part.isCurved = true;
    part.points.push(...points);
  }
  return parts
    .filter(({ points }) => points.length > 2)
    .map(({ points, isCurved, straight, slanted }) => ({
      rect: around(points),
      isBoxy: slanted === 0 && straight > 0 && straight <= MAX_BOX_LINES && (!isCurved || keepsToEdges(points)),
      points,
    }));
}
