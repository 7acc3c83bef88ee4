import type { Range } from '../../layout/clip.js';
import type { Area, Both } from './rects.js';
import type { Restyle } from './styles.js';

/** A change that only the pages show. */
export interface LookChange {
  /** How letters are set; the column of a cell; a tick, a signature, a figure or an image; a page that only one file has. */
  readonly aspect: 'style' | 'column' | 'drawing' | 'page';
  readonly areas: Both<Area[]>;
  /** The words whose look it is. */
  readonly ranges?: Both<Range>;
  readonly restyle?: Restyle;
}
