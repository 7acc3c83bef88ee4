// Compares two pictures of one size. Distances here are in pixels.
import type { Steps } from '../../layout/steps.js';
import { gather, type Rect } from './rects.js';

/** Four bytes to a pixel, as a canvas gives them. */
export interface Picture {
  readonly data: Uint8ClampedArray;
  readonly width: number;
  readonly height: number;
}

export interface Allowance {
  /** What is not compared. */
  readonly masks?: readonly Rect[];
  /** Letters and rules, whose edges are smoothed in many ways. */
  readonly lettering?: readonly Rect[];
  /** Each part of the sheet may lie a little elsewhere, as paper does in a scanner. */
  readonly mayWobble?: boolean;
}

export interface Differences {
  readonly rects: Rect[];
  /** Most edges differ a little, so a change that keeps close to an edge could not be told. */
  readonly isRough: boolean;
}

/** In any channel, of 255: less is a matter of compression or of colour profiles. */
const MIN_CONTRAST = 24;
/** The same beside an edge, where compression rings. */
const MIN_CONTRAST_AT_EDGE = 64;
/** Of the tiles that have an edge. With more that differ, it is the grain that does. */
const MAX_EXACT_SHARE = 0.25;
/** Differences are counted in squares of this side. */
const TILE = 8;
/** Fewer are a speck. A full stop has four. */
const MIN_PIXELS = 3;
/** Differences this near each other are one. */
const MAX_GAP = 20;
const WOBBLES = [-2, -1, 0, 1, 2].flatMap((across) => [-2, -1, 0, 1, 2].map((down) => [across, down]));
const WOBBLE_MARGIN = 3;
export const ROWS_PER_STEP = 16;
const [FREE, LETTERING, MASKED] = [0, 1, 2];

/** Pictures that are the same but for a few places are compared pixel by pixel. In others, an edge may lie a pixel further. */
export function* differences(a: Picture, b: Picture, allowance: Allowance = {}): Steps<Differences> {
  const { width, height } = a;
  const zones = zonesOf(allowance, width, height);
  const [wordsA, wordsB] = [a, b].map(({ data }) => new Uint32Array(data.buffer, data.byteOffset, width * height));
  const [plain, fine] = [new Tiles(a), new Tiles(a)];
  for (let y = 1; y < height - 1; y++) {
    if (y % ROWS_PER_STEP === 0) yield;
    for (let x = 1, at = y * width + 1; x < width - 1; x++, at++) {
      if (wordsA[at] === wordsB[at] || zones[at] === MASKED) continue;
      if (areStrangers(a, at, b, at)) plain.add(x, y);
      if (zones[at] === FREE && contrastOf(a, at, b, at) > MIN_CONTRAST_AT_EDGE) fine.add(x, y);
    }
  }
  const isRough = fine.size > 0 && (yield* edgesIn(a, zones)).shareIn(fine) > MAX_EXACT_SHARE;
  if (!isRough) plain.addAll(fine);
  if (allowance.mayWobble) {
    for (const tile of plain.rects()) {
      yield;
      if (WOBBLES.some(([across, down]) => agreeAround(tile, a, b, across, down))) plain.clear(tile);
    }
  }
  return { rects: yield* plain.groups(), isRough };
}

/** Counts pixels, square by square. */
class Tiles {
  /** How many have any. */
  size = 0;
  readonly #columns: number;
  readonly #counts: Uint8Array;

  constructor({ width, height }: Picture) {
    this.#columns = Math.ceil(width / TILE);
    this.#counts = new Uint8Array(this.#columns * Math.ceil(height / TILE));
  }

  add(x: number, y: number): void {
    if (this.#counts[this.#indexOf(x, y)]++ === 0) this.size++;
  }

  addAll(other: Tiles): void {
    for (const [index, count] of other.#counts.entries()) this.#counts[index] = Math.max(this.#counts[index], count);
  }

  /** How many of its squares the other has too, from 0 to 1. */
  shareIn(other: Tiles): number {
    return this.#counts.filter((count, index) => count && other.#counts[index]).length / (this.size || 1);
  }

  clear({ left, top }: Rect): void {
    this.#counts[this.#indexOf(left, top)] = 0;
  }

  *rects(): Generator<Rect> {
    for (let index = 0; index < this.#counts.length; index++) {
      const [left, top] = [(index % this.#columns) * TILE, Math.floor(index / this.#columns) * TILE];
      if (this.#counts[index]) yield { left, top, right: left + TILE, bottom: top + TILE };
    }
  }

  *groups(): Steps<Rect[]> {
    const groups: { rect: Rect; items: number[] }[] = [];
    for (const tile of this.rects()) {
      yield;
      gather(groups, tile, this.#counts[this.#indexOf(tile.left, tile.top)], MAX_GAP);
    }
    return groups
      .filter(({ items }) => items.reduce((sum, count) => sum + count) >= MIN_PIXELS)
      .map(({ rect }) => rect);
  }

  #indexOf(x: number, y: number): number {
    return Math.floor(y / TILE) * this.#columns + Math.floor(x / TILE);
  }
}

function zonesOf({ masks = [], lettering = [] }: Allowance, width: number, height: number): Uint8Array {
  const zones = new Uint8Array(width * height);
  const fill = (zone: number, { left, top, right, bottom }: Rect): void => {
    const [from, to] = [Math.max(0, Math.floor(left)), Math.min(width, Math.ceil(right))];
    for (let y = Math.max(0, Math.floor(top)); from < to && y < Math.min(height, bottom); y++)
      zones.fill(zone, y * width + from, y * width + to);
  };
  for (const rect of lettering) fill(LETTERING, rect);
  for (const rect of masks) fill(MASKED, rect);
  return zones;
}

function* edgesIn(picture: Picture, zones: Uint8Array): Steps<Tiles> {
  const { width, height } = picture;
  const edges = new Tiles(picture);
  for (let y = 1; y < height; y++) {
    if (y % ROWS_PER_STEP === 0) yield;
    for (let x = 1, at = y * width + 1; x < width; x++, at++)
      if (zones[at] === FREE && contrastOf(picture, at, picture, at - width - 1) > MIN_CONTRAST_AT_EDGE)
        edges.add(x, y);
  }
  return edges;
}

function contrastOf({ data: a }: Picture, inA: number, { data: b }: Picture, inB: number): number {
  const [at, otherAt] = [4 * inA, 4 * inB];
  return Math.max(
    Math.abs(a[at] - b[otherAt]),
    Math.abs(a[at + 1] - b[otherAt + 1]),
    Math.abs(a[at + 2] - b[otherAt + 2]),
  );
}

/** Whether a tile and those around it are alike, with the second picture shifted. */
function agreeAround({ left, top }: Rect, a: Picture, b: Picture, across: number, down: number): boolean {
  const { width, height } = a;
  const [right, bottom] = [
    Math.min(left + 2 * TILE, width - WOBBLE_MARGIN),
    Math.min(top + 2 * TILE, height - WOBBLE_MARGIN),
  ];
  for (let y = Math.max(top - TILE, WOBBLE_MARGIN); y < bottom; y++) {
    for (let x = Math.max(left - TILE, WOBBLE_MARGIN); x < right; x++)
      if (areStrangers(a, y * width + x, b, (y + down) * width + x + across)) return false;
  }
  return true;
}

function areStrangers(a: Picture, inA: number, b: Picture, inB: number): boolean {
  return isStranger(a, inA, b, inB) || isStranger(b, inB, a, inA);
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

/** The colour that most pixels have, as `#rrggbb`. */
export function groundOf({ data }: Picture): string {
  const counts = new Map<number, number>();
  let ground = 0;
  for (let at = 0; at < data.length; at += 4) {
    const color = (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
    counts.set(color, (counts.get(color) ?? 0) + 1);
    if (counts.get(color)! > (counts.get(ground) ?? 0)) ground = color;
  }
  return `#${ground.toString(16).padStart(6, '0')}`;
}

/** Of two thumbnails: 0 if they are the same. */
export function distanceBetween({ data: a }: Picture, { data: b }: Picture): number {
  let sum = 0;
  for (let green = 1; green < a.length; green += 4) sum += Math.abs(a[green] - b[green]);
  return sum;
}
