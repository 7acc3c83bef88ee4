// Ticks, signatures, figures and images, where the text around them has reflowed.
import { isStepDue, type Steps } from '../../layout/steps.js';
import type { Shape } from './ink.js';
import type { Letter } from './letters.js';
import { type Area, centreOf, gather, heightOf, middleOf, type Rect, union, widthOf } from './rects.js';
import { isSameColor } from './styles.js';

/** Shapes that touch, or nearly. */
export interface Figure extends Area {
  /** Its outlines, from its own corner. Only its picture tells of one that has none. */
  readonly outline?: { colors: string[]; points: Float32Array };
  /** Of a small one: the nearest letter of its row to the left and to the right, and how far that is. */
  readonly neighbours: readonly (Neighbour | undefined)[];
  /** It is one of several rows of shaded cells, whose size is the table's. */
  readonly isShading?: boolean;
}

export interface Neighbour {
  readonly offset: number;
  readonly distance: number;
}

const MAX_GAP = 3;
/** What is taller may float away from the text beside it. */
const MAX_HEIGHT_IN_ROW = 60;
const MIN_ROW_HEIGHT = 8;
const MAX_ROW_OVERLAP = 1.5;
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
  for (const group of groups.sort((a, b) => a.rect.top - b.rect.top || a.rect.left - b.rect.left)) {
    yield;
    const rows = shadedRowsOf(page, group.items, letters);
    figures.push(...rows);
    if (rows.length > 0) continue;
    const { rect, items } = group;
    const neighbours = heightOf(rect) <= MAX_HEIGHT_IN_ROW ? neighboursOf(rect, letters) : [];
    figures.push({ page, rect, outline: outlineOf(items, rect), neighbours });
  }
  return figures;
}

/** The shading of empty cells, if that is what the shapes are. Each row is a figure, since a page may break between any two. */
function shadedRowsOf(page: number, items: readonly (Shape | undefined)[], letters: readonly Letter[]): Figure[] {
  if (!items.every((shape) => shape !== undefined)) return [];
  const rows: { rect: Rect; items: Shape[] }[] = [];
  for (const shape of items.toSorted((a, b) => a.rect.top - b.rect.top)) {
    const last = rows.at(-1);
    if (!last || shape.rect.top > last.rect.bottom - MAX_ROW_OVERLAP) rows.push({ rect: shape.rect, items: [shape] });
    else {
      last.rect = union(last.rect, shape.rect);
      last.items.push(shape);
    }
  }
  const isShaded = ({ rect, items: own }: (typeof rows)[number]): boolean =>
    heightOf(rect) >= MIN_ROW_HEIGHT &&
    heightOf(rect) <= MAX_HEIGHT_IN_ROW &&
    own.some((shape) => shape.isBoxy && shape.kind === 'fill' && heightOf(shape.rect) > heightOf(rect) - 1);
  if (!rows.every(isShaded)) return [];
  const figures = rows.map(({ rect, items: own }): Figure => {
    const neighbours = neighboursOf(rect, letters);
    return { page, rect, outline: outlineOf(own, rect), neighbours, isShading: rows.length > 1 };
  });
  return figures.every(({ neighbours }) => neighbours.length > 0) ? figures : [];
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

export function haveSameColors({ outline: a }: Figure, { outline: b }: Figure): boolean {
  if (!a || a.colors.length !== b?.colors.length) return false;
  return a.colors.every((color, at) => isSameColor(color, b.colors[at]));
}

export function haveSameOutline(a: Figure, b: Figure): boolean {
  if (!haveSameColors(a, b)) return false;
  const [own, other] = [a.outline!.points, b.outline!.points];
  return own.length === other.length && own.every((value, at) => Math.abs(value - other[at]) <= MAX_POINT_SHIFT);
}

/** On paper of another size, it may be smaller or larger as a whole. */
export function haveSameSize({ rect: a }: Figure, { rect: b }: Figure, mayBeScaled: boolean): boolean {
  const scale = mayBeScaled ? widthOf(a) / widthOf(b) : 1;
  return [widthOf, heightOf].every((lengthOf) => Math.abs(lengthOf(b) * scale - lengthOf(a)) <= 1 + 0.02 * lengthOf(a));
}
