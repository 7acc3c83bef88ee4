import type { TemplateResult } from 'lit';
import type { FilesDiff } from 'text-diff-element/files-diff';
import type { DecodedText } from 'text-diff-element/patch';
import type { Guesses } from '../folders/encodings.js';
import type { Folder } from '../folders/read-folder.js';
import { type Wording, wording } from '../shell/language.js';
import type { Prepared } from '../texts/prepared.js';
import type { Shown } from '../texts/review/shown.js';
import { DEFAULT_OPTIONS, type Options } from './options.js';
import type { Original } from './original.js';
import type { StoredMerge } from './stored-merge.js';
import type { StoredReview } from './stored-review.js';

export type ModeName = 'texts' | 'patch' | 'folders' | 'merge';
export type Side = 'old' | 'new';

/** A text, and what is known of where it came from. It is replaced, never changed. */
export interface Content extends Partial<DecodedText> {
  /** With its own line endings, which a textarea would rewrite. */
  text: string;
  /** Of its file. */
  name?: string;
  /** The text is no longer the file's. */
  edited?: boolean;
  /** Of a text file, which may be read again in another encoding. */
  bytes?: Uint8Array;
  original?: Original;
  /** The file, for its pages. It is too large to be stored, so a reload or a link has none. */
  pdf?: Blob;
}

export interface Box {
  content: Content;
  /** The text is too long to edit, so only its start is shown. */
  isPreview?: boolean;
  /** What was typed or pasted here before an example, a file, a link or Clear took its place. */
  displaced?: Content;
  /** An edit parts a text from its original, and taking the edit back joins them again. */
  unedited?: Content;
  /** The file that is being read. */
  opening?: { stop: AbortController; label: string; share?: number } & Pick<Content, 'name' | 'pdf'>;
}

export interface State {
  mode: ModeName;
  /** `light` or `dark`. Otherwise the system chooses. */
  theme: string;
  options: Options;
  boxes: Record<Side | 'patch' | 'base' | 'mine' | 'theirs' | 'marked', Box>;
  /** The two texts as documents or as data. */
  prepared?: Prepared;
  shown?: Shown;
  review: StoredReview;
  /** It holds only for the patch that it was typed for. */
  patchFilter?: { patch: string; filter: string };
  folders: Partial<Record<Side, Folder>> & {
    toolbar: Pick<FilesDiff, 'view' | 'context' | 'ignoreWhitespace' | 'filter'>;
    guesses?: Guesses;
  };
  merge: Omit<StoredMerge, 'texts'>;
  /** What the last action had to say. */
  message?: { text: string; isError?: boolean; control?: TemplateResult };
  /** What the browser had no room for. */
  unkept: { texts?: boolean; merge?: boolean; review?: boolean };
}

const empty = (): Box => ({ content: { text: '' } });

/** All that the page shows. Events change it and call `redraw` or `changed`, and templates draw it. */
export const state: State = {
  mode: 'texts',
  theme: '',
  options: DEFAULT_OPTIONS,
  boxes: { old: empty(), new: empty(), patch: empty(), base: empty(), mine: empty(), theirs: empty(), marked: empty() },
  folders: { toolbar: { view: 'unified', context: 3, ignoreWhitespace: false, filter: '' } },
  merge: { mode: 'texts', choices: [] },
  review: { decisions: { text: {}, documents: {} }, shelved: { text: {}, documents: {} }, comments: [] },
  unkept: {},
};

let draw: (() => void) | undefined;
let isDue = false;

/** Draws now, and after each change. */
export function drawWith(drawPage: () => void): void {
  draw = drawPage;
  draw();
}

/** Draws once the event at hand has made all of its changes. */
export function redraw(): void {
  if (isDue) return;
  isDue = true;
  queueMicrotask(() => {
    isDue = false;
    draw?.();
  });
}

/** For a change of what is compared. Whatever was said, was said of something else. */
export function changed(): void {
  state.message = undefined;
  redraw();
}

export function setOptions(options: Partial<Options>): void {
  state.options = { ...state.options, ...options };
  redraw();
}

/** For what templates derive from the state: it is worked out again only when an argument or the language is another. */
export function memoized<Inputs extends unknown[], Result>(
  derive: (...inputs: Inputs) => Result,
): (...inputs: Inputs) => Result {
  let last: { inputs: Inputs; wording: Wording; result: Result } | undefined;
  return (...inputs) => {
    if (last?.wording !== wording() || inputs.some((input, index) => input !== last!.inputs[index]))
      last = { inputs, wording: wording(), result: derive(...inputs) };
    return last.result;
  };
}
