import type { DiffOptions } from './types.js';

export type Settings = Required<DiffOptions>;

export const MAX_TEXT_LENGTH = 20_000_000;

/** Enough for every natural text; only long, unrelated runs of very few distinct tokens use it up. */
const STEPS_PER_CHARACTER = 40;
const BASE_STEPS = 5_000_000;

const LEVELS = ['paragraph', 'line', 'sentence', 'chunk', 'word', 'character'];

/** Throws unless `text` is a string within the size limit. */
export function checkText(name: string, text: unknown): void {
  if (typeof text !== 'string') throw new TypeError(`${name} must be a string, not ${typeName(text)}`);
  if (text.length > MAX_TEXT_LENGTH) {
    throw new RangeError(`${name} has ${text.length} characters; the limit is 20 million`);
  }
}

/** Fills in the defaults, and throws an error that names any impossible option. */
export function settingsFrom(options: DiffOptions, totalLength: number): Settings {
  checkObject('options', options);
  const settings: Settings = {
    ignoreCase: false,
    ignoreWhitespace: false,
    ignoreUnicodeForm: false,
    strictLineEndings: false,
    detectMoves: true,
    minMoveWords: 3,
    refineWords: true,
    repeatPasses: true,
    maxGapDepth: 10,
    maxUnlinkPasses: 5,
    maxSteps: BASE_STEPS + STEPS_PER_CHARACTER * totalLength,
    splitters: {},
  };
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(settings, name)) throw new TypeError(`${name} is not an option`);
    if (value === undefined) continue;
    const type = typeof settings[name as keyof Settings];
    if (type === 'object') checkSplitters(value);
    else if (type === 'number') checkCount(name, value, name === 'minMoveWords' ? 2 : 0);
    else if (typeof value !== type) throw new TypeError(`${name} must be true or false, not ${typeName(value)}`);
    Object.assign(settings, { [name]: value });
  }
  return settings;
}

/** Throws unless `value` is a whole number of at least `least`, or Infinity. */
export function checkCount(name: string, value: unknown, least = 0): void {
  if (typeof value !== 'number' || Math.floor(value) !== value || value < least) {
    throw new RangeError(`${name} must be a whole number from ${least} up, not ${String(value)}`);
  }
}

function checkSplitters(splitters: unknown): void {
  checkObject('splitters', splitters);
  for (const [level, splitter] of Object.entries(splitters)) {
    if (!LEVELS.includes(level)) throw new TypeError(`splitters.${level} is not one of ${LEVELS.join(', ')}`);
    if (splitter !== undefined && typeof splitter !== 'function' && typeName(splitter) !== 'RegExp') {
      throw new TypeError(`splitters.${level} must be a regular expression or a function`);
    }
  }
}

export function checkObject(name: string, value: unknown): asserts value is object {
  if (typeof value !== 'object' || !value) throw new TypeError(`${name} must be an object, not ${typeName(value)}`);
}

/** Unlike `instanceof`, this also knows values from another frame. */
export function typeName(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}
