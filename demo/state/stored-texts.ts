import { type Original, parseOriginal } from './original.js';

export const DEFAULT_OPTIONS = {
  view: 'inline',
  full: false,
  context: 3,
  tabSize: 8,
  ignoreCase: false,
  ignoreWhitespace: false,
  ignoreUnicodeForm: false,
  ignoreTypography: false,
  strictLineEndings: false,
  colorMoves: false,
  noMoves: false,
  noWrap: false,
  syntax: false,
  rejectButtons: true,
  /** `prose` or `code`. Otherwise the site tells by the texts. */
  kind: '',
  /** `ltr` or `rtl`. Otherwise each paragraph runs as its first letter does. */
  dir: '',
  /** Compares what the texts look like: with their formatting, or rendered. */
  asDocuments: false,
  patchView: 'unified',
  patchContext: 3,
  patchIgnoreWhitespace: false,
};

export type Options = typeof DEFAULT_OPTIONS;

const MODES = ['texts', 'patch', 'folders'] as const;
export type Mode = (typeof MODES)[number];

export const BOXES = ['old', 'new', 'patch'] as const;
export type BoxName = (typeof BOXES)[number];

/** The file that a text came from. */
export interface Origin {
  name?: string;
  /** The text is no longer the file's. */
  edited?: boolean;
}

/**
 * What a share link and a kept tab hold, as JSON. Both must open in every later release: fields may be
 * added, but changing one takes a new `FORMAT_VERSION`, and a migration from this one.
 */
export interface State {
  mode: Mode;
  old: string;
  new: string;
  patch: string;
  options: Options;
  files: Partial<Record<BoxName, Origin>>;
  originals?: Partial<Record<BoxName, Original>>;
}

export const FORMAT_VERSION = 1;

/** Throws unless the JSON is a state. Options that are missing or unknown are left at their defaults. */
export function parseState(json: string): State {
  const stored = JSON.parse(json) as State;
  const { mode, old, new: now, patch, options, files, originals } = stored;
  if (!MODES.includes(mode) || [old, now, patch].some((text) => typeof text !== 'string'))
    throw new TypeError('not a state');
  const known = Object.entries(DEFAULT_OPTIONS).map(([name, fallback]) => {
    const value = options?.[name as keyof Options];
    return [name, typeof value === typeof fallback ? value : fallback];
  });
  const named = BOXES.filter((box) => typeof files?.[box]?.name === 'string');
  const origins = named.map((box) => [box, { name: files[box]!.name, edited: files[box]!.edited === true }]);
  const state = { mode, old, new: now, patch, options: Object.fromEntries(known), files: Object.fromEntries(origins) };
  if (!originals) return state;
  const parsed = BOXES.map((box) => [box, originals[box] && parseOriginal(originals[box], stored[box])]);
  return { ...state, originals: Object.fromEntries(parsed) };
}

/** A state with some of it replaced. A text that is replaced takes its file's name and its original with it. */
export function stateWith(state: State, next: Partial<State>): State {
  const origins = BOXES.map((box) => [box, (box in next ? next : state).files?.[box]]);
  const originals = BOXES.map((box) => [box, (box in next ? next : state).originals?.[box]]);
  return { ...state, ...next, files: Object.fromEntries(origins), originals: Object.fromEntries(originals) };
}
