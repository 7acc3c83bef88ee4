// Ticks, signatures, figures and images, where the text around them has reflowed.
import { isStepDue, type Steps } from '../../layout/steps.js';
import type { Shape } from './ink.js';
import type { Letter } from './letters.js';
import { type Area, centreOf, gather, heightOf, middleOf, type Rect, widthOf } from './rects.js';
import { isSameColor } from './styles.js';

/** Shapes that touch, or nearly. */
export interface Figure extends Area {
  /** Its outlines, from its own corner. Only its picture tells of one that has none. */
  readonly outline?: { colors: string[]; points: Float32Array };
  /** Of a small one: the nearest letter of its row to the left and to the right, and how far that is. */
  readonly neighbours: readonly (Neighbour | undefined)[];
}

export interface Neighbour {
  readonly offset: number;
  readonly distance: number;
}

const MAX_GAP = 3;
/** What is taller may float away from the text beside it. */
const MAX_HEIGHT_IN_ROW = 60;
const MAX_POINT_SHIFT = 0.5;

/** `stamped` are the letters of stamps and the like, which are no part of the text. */
export function* figuresOf(
  page: number,
  shapes: readonly Shape[],
  stamped: readonly Rect[],
  letters: readonly Letter[],
): Steps<Figure[]> {
  const groups: { rect: Rect; items: (Shape | undefined)[] }[] = [];
  for (const [index, shape] of shapes.entries()) {
    if (isStepDue(index)) yield;
    gather(groups, shape.rect, shape, MAX_GAP);
  }
  for (const rect of stamped) gather(groups, rect, undefined, 2 * MAX_GAP);
  const figures: Figure[] = [];
  for (const { rect, items } of groups.sort((a, b) => a.rect.top - b.rect.top || a.rect.left - b.rect.left)) {
    yield;
    const neighbours = heightOf(rect) <= MAX_HEIGHT_IN_ROW ? neighboursOf(rect, letters) : [];
    figures.push({ page, rect, outline: outlineOf(items, rect), neighbours });
  }
  return figures;
}

function outlineOf(items: readonly (Shape | undefined)[], { left, top }: Rect): Figure['outline'] {
  if (!items.every((shape): shape is Shape => Boolean(shape?.color))) return undefined;
  const shapes = items.toSorted((a, b) => a.order - b.order);
  const points = shapes.flatMap(({ rect, points }) => [rect.left, rect.top, rect.right, rect.bottom].concat(points));
  return {
    colors: shapes.map(({ color }) => color),
    points: Float32Array.from(points, (value, at) => value - (at % 2 ? top : left)),
  };
}

function neighboursOf(rect: Rect, letters: readonly Letter[]): Figure['neighbours'] {
  const nearest: (Neighbour | undefined)[] = [undefined, undefined];
  const costs = [Infinity, Infinity];
  for (const { offset, rect: own } of letters) {
    const drop = Math.abs(middleOf(own) - middleOf(rect));
    if (drop > Math.max(heightOf(own), heightOf(rect)) / 2) continue;
    const hand = centreOf(own) < centreOf(rect) ? 0 : 1;
    const distance = Math.abs(centreOf(own) - centreOf(rect));
    if (distance + drop >= costs[hand]) continue;
    costs[hand] = distance + drop;
    nearest[hand] = { offset, distance };
  }
  return nearest.some(Boolean) ? nearest : [];
}

export function haveSameOutline({ outline: a }: Figure, { outline: b }: Figure): boolean {
  if (!a || !b || a.colors.length !== b.colors.length || a.points.length !== b.points.length) return false;
  return (
    a.colors.every((color, at) => isSameColor(color, b.colors[at])) &&
    a.points.every((value, at) => Math.abs(value - b.points[at]) <= MAX_POINT_SHIFT)
  );
}

/** On paper of another size, it may be smaller or larger as a whole. */
export function haveSameSize({ rect: a }: Figure, { rect: b }: Figure, mayBeScaled: boolean): boolean {
  const scale = mayBeScaled ? widthOf(a) / widthOf(b) : 1;
  return [widthOf, heightOf].every((lengthOf) => Math.abs(lengthOf(b) * scale - lengthOf(a)) <= 1 + 0.02 * lengthOf(a));
}
