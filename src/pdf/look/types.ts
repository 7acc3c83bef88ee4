import type { Range } from '../../layout/clip.js';
import type { Steps } from '../../layout/steps.js';
import type { Ink } from './ink.js';
import type { Picture } from './pixels.js';
import type { Area, Both, Rect, Sheet } from './rects.js';
import type { Spot } from './spots.js';
import type { Restyle } from './styles.js';

/** Does long work without holding up the page. Rejects once it is no longer wanted. */
export type InTurns = <Result>(steps: Steps<Result>) => Promise<Result>;

export interface SearchedFile {
  readonly text: string;
  readonly sheets: readonly Sheet[];
  spotsOn(page: number): readonly Spot[];
  /** Whether its text is all that it says. */
  isRead(page: number): boolean;
  ink(page: number): Promise<Ink>;
  picture(page: number, part: Rect, width: number, height: number): Promise<Picture>;
}

/** A change that only the pages show. */
export interface LookChange {
  /** How letters are set, their shapes, or their direction; the column of a cell; a tick, a signature, a figure or an image; a page that only one file has. */
  readonly aspect: 'style' | 'typeface' | 'turn' | 'column' | 'drawing' | 'page';
  readonly areas: Both<Area[]>;
  /** The words whose look it is, or the empty place of a drawing among them. */
  readonly ranges?: Both<Range>;
  /** In the file that has no area: where the drawing would be. */
  readonly gap?: Area;
  readonly restyle?: Restyle;
}
