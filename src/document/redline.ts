// The result of a comparison: the lines of the new document, with what was deleted standing between and within them.
import type { Fold } from '../layout/folds.js';
import type { Place } from '../layout/places.js';
import type { Block, Cell, Flow, Form, Paragraph, Row, Run, Table, Trait } from './model.js';

export type Side = 'old' | 'new';

/** A part of one run. */
export interface Slice {
  readonly run: Run;
  readonly start: number;
  readonly text: string;
}

/** A change that has no words. */
export interface Reformat {
  /** The old elements, outermost first. */
  readonly was: readonly Form[];
  readonly lost: readonly Trait[];
  readonly gained: readonly Trait[];
}

export interface Piece {
  /** `away` is text at the place that it moved from. A `split` and a `join` have no text. */
  readonly kind: 'equal' | 'insert' | 'delete' | 'away' | 'split' | 'join';
  /** An equal piece lacks it only if it is a blank that is ignored. */
  readonly old?: Slice;
  readonly new?: Slice;
  /** On the pieces at both ends of a move, and on the edits within it. */
  readonly move?: number;
  reformat?: Reformat;
  table?: TableRedline;
  /** Index into the redline's changes. */
  change?: number;
}

/** What became of a whole block, row or cell. */
export interface Fate {
  readonly kind: 'insert' | 'delete';
  readonly move?: number;
}

export interface BlockMark {
  fate?: Fate;
  reformat?: Reformat;
  change?: number;
}

/** A paragraph of the new document, or one of the old that has no place in any. */
export interface Line {
  readonly paragraph: Paragraph;
  readonly side: Side;
  readonly pieces: Piece[];
  /** The blocks that it is shown in. Those of an old paragraph are new blocks as far as they can be. */
  path: readonly Block[];
  /** The old paragraph that it carries on. */
  origin?: Paragraph;
  /** Where its kind has changed and it has no block of its own to say so. */
  mark?: BlockMark;
}

export interface FlowRedline {
  /** What it was made of. The old end of a move has neither, as the new end speaks for both. */
  readonly old?: Flow;
  readonly new?: Flow;
  readonly lines: readonly Line[];
  /** Of new blocks, and of old ones that are gone. */
  readonly marks: ReadonlyMap<Block, BlockMark>;
}

export interface TableRedline {
  readonly old?: Table;
  readonly new?: Table;
  readonly caption?: FlowRedline;
  readonly rows: readonly RowRedline[];
}

export interface RowRedline extends BlockMark {
  readonly old?: Row;
  readonly new?: Row;
  readonly cells: readonly CellRedline[];
  /** It stands for rows that are hidden. */
  readonly fold?: Fold;
}

/** With neither an old nor a new cell, it fills a hole in the grid. */
export interface CellRedline extends BlockMark {
  readonly old?: Cell;
  readonly new?: Cell;
  /** The old cell that it carries on, here or in a row that moved. */
  readonly origin?: Cell;
  /** At the old end of a move: the same cell at the new end, which has its edits. */
  readonly arrival?: CellRedline;
  readonly content: FlowRedline;
  /** In the grid that holds the rows and columns of both tables. Both spans are 0 if it was merged into the cell before. */
  readonly column: number;
  readonly rowSpan: number;
  readonly columnSpan: number;
}

/** A place that next and previous stop at. */
export interface DocumentChange {
  kind: 'insert' | 'delete' | 'replace' | 'move' | 'format';
  /** The nearest `data-page` around it: in the new document, or in the old one for a deletion. */
  page?: string;
}

export interface MoveEnds {
  /** Its new end comes before its old one. */
  readonly isBack: boolean;
  readonly change: number;
}

export interface Redline extends FlowRedline {
  readonly changes: readonly DocumentChange[];
  readonly moves: ReadonlyMap<number, MoveEnds>;
  readonly counts: { changes: number; wordsAdded: number; wordsRemoved: number; wordsMoved: number };
  /** Where each change lies. */
  readonly places: readonly Place[];
  /** The lines and rows that hold a change, the old end of a move, or a place that a notice names. */
  readonly changed: ReadonlySet<Line | RowRedline>;
}
