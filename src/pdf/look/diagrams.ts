// Charts, plans and tables: shapes that keep their places among each other, wherever reflow takes them.
import { isStepDue, type Steps } from '../../layout/steps.js';
import type { Shape } from './ink.js';
import { type Area, areAlike, gather, heightOf, type Rect, type Sheet, shifted, widthOf } from './rects.js';
import { isSameColor } from './styles.js';

export interface Diagram extends Area {
  /** None if there are too many to match. Then only its picture tells of it. */
  readonly parts: readonly Part[];
  /** Its parts do not all touch, so they may be two things that only stand near each other. */
  readonly isLoose: boolean;
}

export interface Part extends Pick<Shape, 'kind' | 'rect' | 'color'> {
  /** Of a line with corners, which its box does not tell. */
  readonly corners: readonly number[];
}

const MAX_GAP = { tight: 3, loose: 32 };
/** Of the page's area. What is larger is its background or its border. */
const MAX_SHARE = 0.5;
const MAX_PARTS = 2000;
/** Programs round the places of shapes to their own grids. */
const MAX_SHIFT = 2;
/** Of a box, as x, y, x, y… */
const BOX_LENGTH = 10;

/** Each shape is in a tight one, and may be in a loose one too. */
export function* diagramsOf(page: number, shapes: readonly Shape[], sheet: Sheet): Steps<Diagram[]> {
  const tight: { rect: Rect; items: Part[] }[] = [];
  for (const [index, { kind, rect, color, isBoxy, points }] of shapes.entries()) {
    if (isStepDue(index)) yield;
    if (widthOf(rect) * heightOf(rect) > MAX_SHARE * sheet.width * sheet.height) continue;
    const corners = isBoxy && kind === 'stroke' && points.length !== BOX_LENGTH ? points : [];
    gather(tight, rect, { kind, rect, color, corners }, MAX_GAP.tight);
  }
  const loose: { rect: Rect; items: Part[][] }[] = [];
  for (const [index, { rect, items }] of tight.entries()) {
    if (isStepDue(index)) yield;
    gather(loose, rect, items, MAX_GAP.loose);
  }
  return [
    ...tight.map(({ rect, items }) => ({ page, rect, parts: items, isLoose: false })),
    ...loose.flatMap(({ rect, items }) => (items.length > 1 ? { page, rect, parts: items.flat(), isLoose: true } : [])),
  ].map((diagram) => (diagram.parts.length > MAX_PARTS ? { ...diagram, parts: [] } : diagram));
}

/** The parts that have no like among the others, which lie further by `across` and `down`. */
export function* strayParts(parts: readonly Part[], others: readonly Part[], [across, down]: number[]): Steps<Part[]> {
  const strays: Part[] = [];
  for (const [index, part] of parts.entries()) {
    const rect = shifted(part.rect, across, down);
    const isLike = (other: Part): boolean =>
      other.kind === part.kind &&
      Math.abs(other.rect.top - rect.top) <= MAX_SHIFT &&
      areAlike(other.rect, rect, MAX_SHIFT) &&
      isSameColor(other.color, part.color) &&
      other.corners.length === part.corners.length &&
      part.corners.every((value, at) => Math.abs(value + (at % 2 ? down : across) - other.corners[at]) <= MAX_SHIFT);
    if (index < others.length && isLike(others[index])) continue;
    yield;
    if (!others.some(isLike)) strays.push(part);
  }
  return strays;
}

export const haveOneSize = ({ rect: a }: Diagram, { rect: b }: Diagram): boolean =>
  areAlike(shifted(a, b.left - a.left, b.top - a.top), b, MAX_SHIFT);
