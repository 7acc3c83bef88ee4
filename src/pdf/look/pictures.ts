import type { Steps } from '../../layout/steps.js';
import { overlaid } from './overlay.js';
import { inverseOf, type Matrix, multiplied, rectOf } from './paths.js';
import { differences, groundOf, type Picture } from './pixels.js';
import { type Area, both, type Both, grown, heightOf, type Rect, type Side, SIDES, widthOf } from './rects.js';
import { isSameColor } from './styles.js';
import type { InTurns, SearchedFile } from './types.js';

const PIXELS_PER_POINT = 2;
const MAX_PIXELS = 4e6;
/** Letters reach this far out of their boxes, in points. */
export const MASK_MARGIN = 2.5;

export interface Leeway {
  /** What is not compared. */
  readonly masks?: Both<readonly Rect[]>;
  /** Letters and rules, which are not compared pixel by pixel. */
  readonly lettering?: Both<readonly Rect[]>;
  /** One may have to be laid over the other first. */
  readonly areScans?: boolean;
}

export interface Seen {
  readonly places: Both<Area>[];
  /** The smallest changes could not be told from the grain. */
  readonly isRough: boolean;
}

/** Draws parts of the two files' pages, and compares them. What cannot be drawn gives `undefined`. */
export class Pictures {
  /** The pages that could not be drawn. */
  readonly failed = both(() => new Set<number>());

  constructor(
    private readonly files: Both<SearchedFile>,
    private readonly inTurns: InTurns,
  ) {}

  async of(side: Side, { page, rect }: Area, [width, height] = sizeFor(rect)): Promise<Picture | undefined> {
    try {
      return await this.files[side].picture(page, rect, width, height);
    } catch {
      this.failed[side].add(page);
      return undefined;
    }
  }

  async compare(areas: Both<Area>, leeway: Leeway = {}): Promise<Seen | undefined> {
    const pictures = await this.#bothOf(areas);
    return pictures && this.inTurns(seenIn(pictures, areas, leeway));
  }

  /** Whether both have mostly the same colour. */
  async haveSameGround(areas: Both<Area>): Promise<boolean> {
    const pictures = await this.#bothOf(areas);
    return pictures !== undefined && isSameColor(groundOf(pictures.old), groundOf(pictures.new));
  }

  /** At one size. */
  async #bothOf(areas: Both<Area>): Promise<Both<Picture> | undefined> {
    const [old, now] = await Promise.all(SIDES.map((side) => this.of(side, areas[side], sizeFor(areas.new.rect))));
    return old && now && { old, new: now };
  }
}

export function sizeFor(rect: Rect): number[] {
  const scale = Math.min(PIXELS_PER_POINT, Math.sqrt(MAX_PIXELS / (widthOf(rect) * heightOf(rect))));
  return [widthOf(rect), heightOf(rect)].map((length) => Math.max(1, Math.ceil(length * scale)));
}

function* seenIn(pictures: Both<Picture>, areas: Both<Area>, { masks, lettering, areScans }: Leeway): Steps<Seen> {
  // From the old picture's pixels to the points of each page.
  const toPage = both((side): Matrix => {
    const [{ rect }, { width, height }] = [areas[side], pictures[side]];
    return [widthOf(rect) / width, 0, 0, heightOf(rect) / height, rect.left, rect.top];
  });
  const inPixels = (rects?: Both<readonly Rect[]>): Rect[] =>
    SIDES.flatMap((side) => {
      const toPixels = inverseOf(toPage[side]);
      return (rects?.[side] ?? []).map((rect) => mapped(grown(rect, MASK_MARGIN), toPixels));
    });
  yield;
  const found = yield* differences(pictures.old, pictures.new, {
    masks: inPixels(masks),
    lettering: inPixels(lettering),
  });
  let { rects } = found;
  if (areScans && found.isRough) {
    const { pictures: laid, matrix } = yield* overlaid(pictures.old, pictures.new);
    toPage.new = multiplied(toPage.new, matrix);
    ({ rects } = yield* differences(...laid, { masks: [...inPixels(masks), ...inPixels(lettering)], mayWobble: true }));
  }
  const places = rects.map((rect) => both((side) => ({ page: areas[side].page, rect: mapped(rect, toPage[side]) })));
  return { places, isRough: found.isRough };
}

const mapped = ({ left, top, right, bottom }: Rect, matrix: Matrix): Rect => rectOf(matrix, [left, top, right, bottom]);
