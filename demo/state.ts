export const DEFAULT_OPTIONS = {
  view: 'inline',
  full: false,
  context: 3,
  tabSize: 8,
  ignoreCase: false,
  ignoreWhitespace: false,
  ignoreUnicodeForm: false,
  strictLineEndings: false,
  colorMoves: false,
  noMoves: false,
  noWrap: false,
  syntax: false,
  patchView: 'unified',
  patchContext: 3,
  patchIgnoreWhitespace: false,
};

export type Options = typeof DEFAULT_OPTIONS;

const MODES = ['texts', 'patch', 'folders'] as const;
export type Mode = (typeof MODES)[number];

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
}

export const FORMAT_VERSION = 1;

/** Throws unless the JSON is a state. Options that are missing or unknown are left at their defaults. */
export function parseState(json: string): State {
  const { mode, old, new: now, patch, options } = JSON.parse(json) as State;
  if (!MODES.includes(mode) || [old, now, patch].some((text) => typeof text !== 'string'))
    throw new TypeError('not a state');
  const known = Object.entries(DEFAULT_OPTIONS).map(([name, fallback]) => {
    const value = options?.[name as keyof Options];
    return [name, typeof value === typeof fallback ? value : fallback];
  });
  return { mode, old, new: now, patch, options: Object.fromEntries(known) };
}
