// All distances in this folder are in points, from the top left corner of a page as it is shown. Pages count from 0.

export interface Rect {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface Sheet {
  readonly width: number;
  readonly height: number;
  /** How far the file has it turned for showing, with the clock. */
  readonly quarterTurns: number;
}

/** A place in a file. */
export interface Area {
  readonly page: number;
  readonly rect: Rect;
}

export const SIDES = ['old', 'new'] as const;
export type Side = (typeof SIDES)[number];
export type Both<Value> = Record<Side, Value>;

export const both = <Value>(make: (side: Side) => Value): Both<Value> => ({ old: make('old'), new: make('new') });
export const otherThan = (side: Side): Side => (side === 'old' ? 'new' : 'old');

/** A page too damaged to tell its size is taken for US Letter. */
export function sheetOf({ view, rotate } = { view: [0, 0, 612, 792], rotate: 0 }): Sheet {
  const [across, down] = [view[2] - view[0], view[3] - view[1]];
  const quarterTurns = rotate / 90;
  return quarterTurns % 2
    ? { width: down, height: across, quarterTurns }
    : { width: across, height: down, quarterTurns };
}

export const wholeOf = ({ width, height }: Sheet): Rect => ({ left: 0, top: 0, right: width, bottom: height });
export const widthOf = ({ left, right }: Rect): number => right - left;
export const heightOf = ({ top, bottom }: Rect): number => bottom - top;
export const centreOf = ({ left, right }: Rect): number => (left + right) / 2;
export const middleOf = ({ top, bottom }: Rect): number => (top + bottom) / 2;

export function union(a: Rect, b: Rect): Rect {
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

export function intersection(a: Rect, b: Rect): Rect {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

export function grown({ left, top, right, bottom }: Rect, by: number): Rect {
  return { left: left - by, top: top - by, right: right + by, bottom: bottom + by };
}

export function shifted({ left, top, right, bottom }: Rect, across: number, down: number): Rect {
  return { left: left + across, top: top + down, right: right + across, bottom: bottom + down };
}

export function areNear(a: Rect, b: Rect, gap = 0): boolean {
  return a.left <= b.right + gap && b.left <= a.right + gap && a.top <= b.bottom + gap && b.top <= a.bottom + gap;
}

export const holds = ({ left, top, right, bottom }: Rect, x: number, y: number): boolean =>
  x >= left && x <= right && y >= top && y <= bottom;

export function areAlike(a: Rect, b: Rect, tolerance: number): boolean {
  return (['left', 'top', 'right', 'bottom'] as const).every((edge) => Math.abs(a[edge] - b[edge]) <= tolerance);
}

export const shareRow = (a: Rect, b: Rect): boolean =>
  Math.abs(middleOf(a) - middleOf(b)) < 0.55 * Math.max(heightOf(a), heightOf(b));

/** Adds an item to the groups, and joins all that it brings within `gap` of each other. */
export function gather<Item>(groups: { rect: Rect; items: Item[] }[], rect: Rect, item: Item, gap: number): void {
  let own = { rect, items: [item] };
  for (;;) {
    const index = groups.findLastIndex((group) => areNear(group.rect, own.rect, gap));
    if (index < 0) break;
    const [group] = groups.splice(index, 1);
    for (const each of own.items) group.items.push(each);
    own = { rect: union(group.rect, own.rect), items: group.items };
  }
  groups.push(own);
}

/** In ems: wider than any space between words. */
export const MIN_CELL_GAP = 1.2;

/** Whether a letter or a run goes on from the text before it, in one line of one cell or column. */
export function goesOn(before: Rect, rect: Rect): boolean {
  return shareRow(before, rect) && areNear(before, rect, MIN_CELL_GAP * Math.min(heightOf(before), heightOf(rect)));
}

/** Letters in the order of reading, as one area for each line. */
export function linesOf(letters: Iterable<Area>): Area[] {
  const lines: Area[] = [];
  for (const { page, rect } of letters) {
    const last = lines.at(-1);
    if (last?.page === page && goesOn(last.rect, rect))
      lines[lines.length - 1] = { page, rect: union(last.rect, rect) };
    else lines.push({ page, rect });
  }
  return lines;
}
