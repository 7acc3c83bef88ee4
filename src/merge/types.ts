export type Side = 'mine' | 'theirs';

/** Who made a change. */
export type Author = Side | 'both';

export interface Range {
  start: number;
  end: number;
}

/** Two people's edits, joined. It is plain data. Offsets are UTF-16 indexes into `text`. */
export interface Merge {
  /** At a conflict it has my wording. */
  text: string;
  /** In order. Empty where the merge is clean. */
  conflicts: Conflict[];
  /** Where each part came from. They tile `text`; one that was deleted is empty. */
  parts: MergePart[];
  moves: MergedMove[];
  /** The places to check, in order. The edits there fit as text, but may not in sense. */
  joins: Join[];
  /** The budget ran out, so conflicts may be larger than they need be. */
  approximate: boolean;
}

/**
 * Why an edit is in doubt though it touches none of the other side's. That side removed or moved its `parent`, changed
 * its `heading`, its `record`'s name or its table's `columns`, removed other `copies` of it, or made a `repeat` of it.
 */
export type Doubt = 'parent' | 'heading' | 'record' | 'columns' | 'copies' | 'repeat';

export interface Join extends Range {
  /** Absent where the range reaches over edits of both people within one sentence. */
  reason?: Doubt;
}

export interface MergePart extends Range {
  source: 'base' | Author | 'conflict';
  /** What the base had in the place of an edit. */
  replaced?: string;
}

export interface MergedMove extends Range {
  by: Author;
  /** Where the block used to be. */
  mark: number;
}

export interface Conflict extends Range {
  /** `delete`: one deleted what the other edited. `move`: it is an end of a move that could not be carried out. */
  kind: 'edit' | 'insert' | 'delete' | 'move';
  base: string;
  mine: string;
  theirs: string;
  /** The ends of a disputed move share this number, and are best settled alike. Any other conflict has its own. */
  group: number;
  /** Absent where the edits simply overlap or touch. */
  reason?: Doubt;
}

export interface MergeOptions {
  /** When false, a moved block is a deletion and an insertion, and no edit follows it. Default true. */
  detectMoves?: boolean;
  /** The work budget of each of the two comparisons, as in `diff`. */
  maxSteps?: number;
}
