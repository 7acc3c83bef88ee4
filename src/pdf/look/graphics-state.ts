import type { Matrix } from './paths.js';
import { type Rect, type Sheet, wholeOf } from './rects.js';

export interface Font {
  name?: string;
  fontMatrix?: number[];
  vertical?: boolean;
  isType3Font?: boolean;
}

export interface Setting {
  /** From the file's coordinates to ours. */
  transform: Matrix;
  sheet: Sheet;
  fontOf(id: string): Font;
  isVisible(layer: unknown): boolean;
}

export interface State {
  transform: Matrix;
  clip: Rect;
  fill: string;
  stroke: string;
  fillAlpha: number;
  strokeAlpha: number;
  isBlended: boolean;
  /** By a soft mask, or by a group that is not opaque as a whole. */
  isMasked: boolean;
  isInSheerGroup: boolean;
  lineWidth: number;
  font: Font;
  fontSize: number;
  charSpacing: number;
  wordSpacing: number;
  stretch: number;
  leading: number;
  rise: number;
  mode: number;
}

export function firstState({ transform, sheet }: Setting): State {
  return {
    transform,
    clip: wholeOf(sheet),
    fill: '#000000',
    stroke: '#000000',
    fillAlpha: 1,
    strokeAlpha: 1,
    isBlended: false,
    isMasked: false,
    isInSheerGroup: false,
    lineWidth: 1,
    font: {},
    fontSize: 0,
    charSpacing: 0,
    wordSpacing: 0,
    stretch: 1,
    leading: 0,
    rise: 0,
    mode: 0,
  };
}
