// Compares two pictures of one size. Distances here are in pixels.
import type { Steps } from '../../layout/steps.js';
import { gather, type Rect } from './rects.js';

/** Four bytes to a pixel, as a canvas gives them. */
export interface Picture {
  readonly data: Uint8ClampedArray;
  readonly width: number;
  readonly height: number;
}

/** In any channel, of 255: less is a matter of compression or of colour profiles. */
const MIN_CONTRAST = 24;
/** Differences are counted in squares of this side. */
const TILE = 8;
/** Fewer are a speck. A full stop has four. */
const MIN_PIXELS = 3;
/** Differences this near each other are one. */
const MAX_GAP = 20;
const ROWS_PER_STEP = 16;
/** How far a sheet may lie elsewhere on the scanner. */
const MAX_SHIFT = 24;

/**
 * Where they differ, outside the `masks`. An edge may be smoothed in another way, or lie a pixel further. `shift` is
 * how far right and down the second picture has all things.
 */
export function* differences(a: Picture, b: Picture, masks: readonly Rect[], shift = [0, 0]): Steps<Rect[]> {
  const { width, height } = a;
  const masked = maskOf(masks, width, height);
  const [wordsA, wordsB] = [a, b].map(({ data }) => new Uint32Array(data.buffer, data.byteOffset, width * height));
  const [across, down] = shift;
  const columns = Math.ceil(width / TILE);
  const counts = new Uint8Array(columns * Math.ceil(height / TILE));
  for (let y = 1 + Math.max(0, -down); y < height - 1 - Math.max(0, down); y++) {
    if (y % ROWS_PER_STEP === 0) yield;
    for (let x = 1 + Math.max(0, -across); x < width - 1 - Math.max(0, across); x++) {
      const inA = y * width + x;
      const inB = inA + down * width + across;
      if (wordsA[inA] === wordsB[inB] || masked[inA]) continue;
      if (isStranger(a, inA, b, inB) || isStranger(b, inB, a, inA))
        counts[Math.floor(y / TILE) * columns + Math.floor(x / TILE)]++;
    }
  }
  const groups: { rect: Rect; items: number[] }[] = [];
  for (let index = 0; index < counts.length; index++) {
    if (index % columns === 0) yield;
    const [left, top] = [(index % columns) * TILE, Math.floor(index / columns) * TILE];
    if (counts[index]) gather(groups, { left, top, right: left + TILE, bottom: top + TILE }, counts[index], MAX_GAP);
  }
  return groups.filter(({ items }) => items.reduce((sum, count) => sum + count) >= MIN_PIXELS).map(({ rect }) => rect);
}

function maskOf(masks: readonly Rect[], width: number, height: number): Uint8Array {
  const masked = new Uint8Array(width * height);
  for (const { left, top, right, bottom } of masks) {
    const [from, to] = [Math.max(0, Math.floor(left)), Math.min(width, Math.ceil(right))];
    for (let y = Math.max(0, Math.floor(top)); from < to && y < Math.min(height, bottom); y++)
      masked.fill(1, y * width + from, y * width + to);
  }
  return masked;
}

/** Whether a pixel is unlike all that the other picture has at and around its place. */
function isStranger(own: Picture, at: number, { data, width }: Picture, otherAt: number): boolean {
  for (let channel = 0; channel < 3; channel++) {
    const value = own.data[4 * at + channel];
    if (Math.abs(value - data[4 * otherAt + channel]) <= MIN_CONTRAST) continue;
    let least = 255;
    let most = 0;
    for (let row = otherAt - width; row <= otherAt + width; row += width) {
      for (let index = row - 1; index <= row + 1; index++) {
        least = Math.min(least, data[4 * index + channel]);
        most = Math.max(most, data[4 * index + channel]);
      }
    }
    // A thin line is darker where it falls on one row of pixels than where it falls on two.
    const tolerance = MIN_CONTRAST + most - least;
    if (value < least - tolerance || value > most + tolerance) return true;
  }
  return false;
}

/** How far right and down the second picture has its ink. */
export function* shiftBetween(a: Picture, b: Picture): Steps<number[]> {
  const [inA, inB] = [yield* inkAlongEdges(a), yield* inkAlongEdges(b)];
  return inA.map((own, axis) => {
    let best = { shift: 0, misfit: Infinity };
    for (let shift = -MAX_SHIFT; shift <= MAX_SHIFT; shift++) {
      const misfit = own.reduce(
        (sum, ink, at) => sum + Math.abs(ink - (inB[axis][at + shift] ?? ink)),
        Math.abs(shift),
      );
      if (misfit < best.misfit) best = { shift, misfit };
    }
    return best.shift;
  });
}

/** The darkness of each column, and of each row. */
function* inkAlongEdges({ data, width, height }: Picture): Steps<Float64Array[]> {
  const [columns, rows] = [new Float64Array(width), new Float64Array(height)];
  for (let y = 0; y < height; y++) {
    if (y % ROWS_PER_STEP === 0) yield;
    for (let x = 0; x < width; x++) {
      const ink = 255 - data[4 * (y * width + x) + 1];
      columns[x] += ink;
      rows[y] += ink;
    }
  }
  return [columns, rows];
}

/** Of two thumbnails: 0 if they are the same. */
export function distanceBetween({ data: a }: Picture, { data: b }: Picture): number {
  let sum = 0;
  for (let green = 1; green < a.length; green += 4) sum += Math.abs(a[green] - b[green]);
  return sum;
}
