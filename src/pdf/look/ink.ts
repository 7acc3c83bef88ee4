// What a page draws.
import type { Rect } from './rects.js';

export interface Glyph {
  readonly text: string;
  /** Where it starts and ends, on its baseline. */
  readonly x: number;
  readonly y: number;
  readonly endX: number;
  readonly endY: number;
  readonly size: number;
  readonly pen: Pen;
}

/** What all glyphs of one operator share. */
export interface Pen {
  readonly face: string;
  /** Not so where each letter is a drawing at a scale of its own. */
  readonly hasEms: boolean;
  /** Both are undefined where the font's name does not tell. */
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
  readonly color: string;
  readonly isHidden: boolean;
  readonly isAnnotation: boolean;
  /** What is drawn later has a higher one. */
  readonly order: number;
}

export interface Shape {
  readonly kind: 'fill' | 'stroke' | 'image';
  readonly rect: Rect;
  /** As `#rrggbb`, or empty for an image or a pattern. */
  readonly color: string;
  /** It hides what lies under it. */
  readonly isOpaque: boolean;
  /** A rule or a box, maybe with round corners. */
  readonly isBoxy: boolean;
  /** Its corners and control points, as x, y, x, y… */
  readonly points: readonly number[];
  readonly order: number;
}

export interface Ink {
  readonly glyphs: Glyph[];
  readonly shapes: Shape[];
  /** Nothing on the page failed to load. */
  readonly isWhole: boolean;
}
