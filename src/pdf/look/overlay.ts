// Lays one scan of a sheet over another, which may lie elsewhere, askew, at another scale and in other shades.
import type { Steps } from '../../layout/steps.js';
import { type Matrix, multiplied } from './paths.js';
import { type Picture, ROWS_PER_STEP } from './pixels.js';

/** In degrees. */
const MAX_SKEW = 3;
const MAX_STRETCH = 0.08;
/** Of a side's length. */
const MAX_SHIFT = 0.05;
/** Of a side's length. The lid's shadow lies there. */
const BORDER = 0.02;
/** So many tell the skew well enough. */
const MAX_DOTS = 30_000;
/** Of the pixels: the darkest, which tell the shade of the ink. */
const INK_SHARE = 0.001;
/** Of 255. A page with less between its paper and its ink is taken to have none. */
const MIN_DEPTH = 64;

export interface Overlay {
  /** Both are a little blurred, as one may be sharper. The second is in the frame and the shades of the first. */
  readonly pictures: readonly [Picture, Picture];
  /** From a place in the first to the same in the second, as it was given. */
  readonly matrix: Matrix;
}

/** The shades of one channel. */
interface Levels {
  readonly paper: number;
  readonly ink: number;
}

export function* overlaid(first: Picture, second: Picture): Steps<Overlay> {
  const [a, b] = [yield* blurred(first), yield* blurred(second)];
  const levels = [yield* levelsOf(a), yield* levelsOf(b)];
  const [dotsA, dotsB] = [yield* dotsOf(a, levels[0][1]), yield* dotsOf(b, levels[1][1])];
  const [skewA, skewB] = [yield* skewOf(dotsA, a), yield* skewOf(dotsB, b)];
  const fitAlong = (quarter: number, length: number): Steps<Fit> =>
    fitOf(profileOf(dotsA, skewA + quarter, length), profileOf(dotsB, skewB + quarter, length));
  const [across, down] = [yield* fitAlong(0, a.width), yield* fitAlong(Math.PI / 2, a.height)];
  const matrix = [
    [1, 0, 0, 1, a.width / 2, a.height / 2],
    turnBy(skewB),
    [across.scale, 0, 0, down.scale, across.shift, down.shift],
    turnBy(-skewA),
    [1, 0, 0, 1, -a.width / 2, -a.height / 2],
  ].reduce(multiplied);
  return { pictures: [a, yield* redrawn(b, matrix, levels[1], levels[0])], matrix };
}

const turnBy = (angle: number): Matrix => [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0];

function* blurred({ data, width, height }: Picture): Steps<Picture> {
  const soft = data.slice();
  const row = 4 * width;
  for (let y = 1; y < height - 1; y++) {
    if (y % ROWS_PER_STEP === 0) yield;
    for (let at = y * row + 4; at < (y + 1) * row - 4; at++)
      soft[at] = (2 * data[at] + data[at - 4] + data[at + 4] + data[at - row] + data[at + row]) / 6;
  }
  return { data: soft, width, height };
}

function* levelsOf({ data }: Picture): Steps<Levels[]> {
  const levels: Levels[] = [];
  for (let channel = 0; channel < 3; channel++) {
    yield;
    const counts = new Uint32Array(256);
    for (let at = channel; at < data.length; at += 4) counts[data[at]]++;
    const shadeAt = (share: number): number => {
      let left = (share * data.length) / 4;
      return counts.findIndex((count) => (left -= count) < 0);
    };
    const [paper, ink] = [shadeAt(0.6), shadeAt(INK_SHARE)];
    levels.push({ paper, ink: paper - ink < MIN_DEPTH ? paper - 255 : ink });
  }
  return levels;
}

/** The dark pixels, from the middle of the picture, as x, y, x, y… */
function* dotsOf({ data, width, height }: Picture, { paper, ink }: Levels): Steps<number[]> {
  const dots: number[] = [];
  for (let y = Math.ceil(BORDER * height); y < (1 - BORDER) * height; y++) {
    if (y % ROWS_PER_STEP === 0) yield;
    for (let x = Math.ceil(BORDER * width); x < (1 - BORDER) * width; x++)
      if (data[4 * (y * width + x) + 1] < (paper + ink) / 2) dots.push(x - width / 2, y - height / 2);
  }
  return dots;
}

/** What share of the dots lies at each distance from the middle, in one direction. */
function profileOf(dots: readonly number[], angle: number, length: number, stride = 1): Float32Array {
  const profile = new Float32Array(length);
  const [cosine, sine, share] = [Math.cos(angle), Math.sin(angle), (2 * stride) / dots.length];
  for (let at = 0; at < dots.length; at += 2 * stride) {
    const place = dots[at] * cosine + dots[at + 1] * sine + length / 2;
    const index = Math.floor(place);
    profile[index] += share * (index + 1 - place);
    profile[index + 1] += share * (place - index);
  }
  return profile;
}

/** In radians: the direction of the lines, across which the dots bunch most. */
function* skewOf(dots: readonly number[], { height }: Picture): Steps<number> {
  const stride = Math.ceil(dots.length / 2 / MAX_DOTS);
  const spreadAt = (angle: number): number =>
    -profileOf(dots, angle + Math.PI / 2, height, stride).reduce((sum, share) => sum + share * share, 0);
  return yield* leastOf(spreadAt, (MAX_SKEW * Math.PI) / 180);
}

interface Fit {
  readonly scale: number;
  readonly shift: number;
}

function* fitOf(a: Float32Array, b: Float32Array): Steps<Fit> {
  const middle = a.length / 2;
  const fitWith = (stretch: number): Fit & { misfit: number } => {
    const scale = 1 + stretch;
    const scaled = a.map((_, at) => a[Math.round(middle + (at - middle) / scale)] ?? 0);
    let best = { scale, shift: 0, misfit: Infinity };
    for (const shift of outwards(Math.ceil(MAX_SHIFT * a.length))) {
      let misfit = 0;
      for (let at = 0; at < a.length; at++) misfit += Math.abs(scaled[at] - (b[at + shift] ?? 0));
      if (misfit < best.misfit) best = { scale, shift, misfit };
    }
    return best;
  };
  return fitWith(yield* leastOf((stretch) => fitWith(stretch).misfit, MAX_STRETCH));
}

/** The value around 0 that costs least, found in coarse steps and then in fine ones. */
function* leastOf(costOf: (value: number) => number, reach: number): Steps<number> {
  const [coarse, fine] = [16, 10];
  let best = { value: 0, cost: Infinity };
  for (const [count, step] of [
    [coarse, reach / coarse],
    [fine, reach / coarse / fine],
  ]) {
    const around = best.value;
    for (const value of outwards(count).map((index) => around + index * step)) {
      yield;
      const cost = costOf(value);
      if (cost < best.cost) best = { value, cost };
    }
  }
  return best.value;
}

/** 0, 1, -1, 2, -2…, so that of equally good answers the plainest wins. */
function outwards(count: number): number[] {
  return Array.from({ length: 2 * count + 1 }, (_, index) => Math.ceil(index / 2) * (index % 2 ? 1 : -1));
}

function* redrawn(source: Picture, matrix: Matrix, from: readonly Levels[], to: readonly Levels[]): Steps<Picture> {
  const { data, width, height } = source;
  const [a, b, c, d, e, f] = matrix;
  const drawn = new Uint8ClampedArray(data.length).fill(255);
  for (let channel = 0; channel < 3; channel++) {
    const [{ paper, ink }, wanted] = [from[channel], to[channel]];
    const gain = (wanted.paper - wanted.ink) / (paper - ink);
    for (let row = 0; row < height; row++) {
      if (row % ROWS_PER_STEP === 0) yield;
      for (let column = 0; column < width; column++) {
        const x = a * column + c * row + e;
        const y = b * column + d * row + f;
        let shade = paper;
        if (x >= 0 && y >= 0 && x < width - 1 && y < height - 1) {
          const at = 4 * (Math.floor(y) * width + Math.floor(x)) + channel;
          const under = at + 4 * width;
          shade = mixed(mixed(data[at], data[at + 4], x), mixed(data[under], data[under + 4], x), y);
        }
        drawn[4 * (row * width + column) + channel] = wanted.paper + (shade - paper) * gain;
      }
    }
  }
  return { data: drawn, width, height };
}

/** Of two neighbouring pixels, at a place between them. */
const mixed = (first: number, next: number, place: number): number =>
  first + (next - first) * (place - Math.floor(place));
