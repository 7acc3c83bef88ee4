import type { DiffOptions } from './types.js';

export type Settings = Required<DiffOptions>;

export const MAX_TEXT_LENGTH = 20_000_000;

/** A guard against input that defeats the searches; natural text needs a small part of it. */
const STEPS_PER_CHARACTER = 40;
const BASE_STEPS = 5_000_000;

const LEVELS = ['paragraph', 'line', 'sentence', 'chunk', 'word', 'character'];

/** Fills in the defaults, and throws an error that names any impossible option. */
export function settingsFrom(options: DiffOptions, totalLength: number): Settings {
  checkObject('options', options);
  const settings: Record<string, unknown> & Settings = {
    ignoreCase: false,
    ignoreWhitespace: false,
    ignoreUnicodeForm: false,
    ignoreTypography: false,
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
    if (name === 'splitters') checkSplitters(value);
    else if (typeof settings[name] === 'number') checkCount(name, value, name === 'minMoveWords' ? 2 : 0);
    else if (typeof value !== 'boolean') refuse(name, value, 'true or false');
    settings[name] = value;
  }
  return settings;
}

export const hasSplitters = ({ splitters }: Settings): boolean => Object.values(splitters).some(Boolean);

function checkSplitters(splitters: unknown): void {
  checkObject('splitters', splitters);
  for (const [level, value] of Object.entries(splitters)) {
    if (!LEVELS.includes(level)) throw new TypeError(`splitters.${level} is not one of ${LEVELS.join(', ')}`);
    if (value !== undefined && typeof value !== 'function' && typeName(value) !== 'RegExp')
      refuse(`splitters.${level}`, value, 'a RegExp or a function');
  }
}

/** Throws unless `value` is a string within the size limit. */
export function checkText(name: string, value: unknown): void {
  if (typeof value !== 'string') refuse(name, value, 'a string');
  if (value.length > MAX_TEXT_LENGTH)
    throw new RangeError(`${name} has ${value.length} characters; the limit is 20 million`);
}

/** Throws unless `value` is a whole number of at least `least`, or Infinity. */
export function checkCount(name: string, value: unknown, least = 0): void {
  if (typeof value !== 'number' || Math.floor(value) !== value || value < least)
    throw new RangeError(`${name} must be a whole number from ${least} up, not ${String(value)}`);
}

export function checkObject(name: string, value: unknown): asserts value is object {
  if (typeof value !== 'object' || !value) refuse(name, value, 'an object');
}

function refuse(name: string, value: unknown, expected: string): never {
  throw new TypeError(`${name} must be ${expected}, not ${typeName(value)}`);
}

/** Unlike `instanceof`, this also knows values from another frame. */
export function typeName(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}
