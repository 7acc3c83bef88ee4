// The attributes that elements share. These classes hold nothing else, since each member would be public for good.
import { LitElement, type PropertyDeclarations } from 'lit';
import type { DiffOptions } from '../../engine/types.js';
import { DEFAULT_CONTEXT } from '../../layout/folds.js';
import { DEFAULT_MARKS } from './moves.js';

/** Any of the elements. */
export abstract class BaseElement extends LitElement {
  static override properties: PropertyDeclarations = {
    context: { type: Number },
    workerUrl: { attribute: 'worker-url' },
    // Each element declares it with the names of its own strings.
    messages: { attribute: false },
  };

  /** Lines of unchanged text around each change. */
  context = DEFAULT_CONTEXT;
  /** Of the element's own worker script, `dist/<tag>.worker.js`, where a policy forbids the built-in worker. */
  workerUrl?: string;
}

/** One that shows a whole text, with its moves, and folds what is unchanged. */
export abstract class FoldingElement extends BaseElement {
  static override properties: PropertyDeclarations = {
    full: { type: Boolean },
    noMoves: { type: Boolean, attribute: 'no-moves' },
  };

  /** Shows all unchanged text. */
  full = false;
  /** Takes a move for a deletion and an insertion. In a merge, no edit then follows it. */
  noMoves = false;
}

/** One that compares an old version with a new one. */
export abstract class TwoSidedElement extends FoldingElement {
  static override properties: PropertyDeclarations = {
    oldName: { attribute: 'old-name' },
    newName: { attribute: 'new-name' },
    toolbar: { type: Boolean },
    ignoreCase: { type: Boolean, attribute: 'ignore-case' },
    ignoreWhitespace: { type: Boolean, attribute: 'ignore-whitespace' },
    ignoreUnicodeForm: { type: Boolean, attribute: 'ignore-unicode-form' },
    ignoreTypography: { type: Boolean, attribute: 'ignore-typography' },
    colorMoves: { type: Boolean, attribute: 'color-moves' },
    moveMarks: { attribute: 'move-marks' },
    options: { attribute: false },
  };

  /** For the old side's heading. An empty name gives the split view its headings without names. */
  oldName?: string;
  newName?: string;
  toolbar = false;
  ignoreCase = false;
  ignoreWhitespace = false;
  ignoreUnicodeForm = false;
  ignoreTypography = false;
  /** Gives each move a colour of its own. */
  colorMoves = false;
  /** The marks of a block that moved back and of one that moved forward, with a space between. */
  moveMarks = DEFAULT_MARKS;
  /** Further options of `diff()`. */
  options?: DiffOptions;
}
