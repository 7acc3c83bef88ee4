import type { Settings } from './options.js';
import { Tokens } from './text/tokens.js';

export interface Texts {
  oldText: string;
  newText: string;
}

/** What every step of one comparison shares. */
export interface Job extends Texts {
  settings: Settings;
  /** Work is bounded in steps rather than time, so that the same input always gives the same diff. */
  stepsLeft: number;
  /** Calls to `Intl.Segmenter` for words, which are slow and so are rationed. */
  lookups: number;
  /** Refilled by each step that splits text. */
  oldTokens: Tokens;
  newTokens: Tokens;
  /** The words that linking has split already, for the gaps to reuse. */
  oldWords: Tokens;
  newWords: Tokens;
}

/** False once the steps are used up; the caller then leaves its part unmatched. */
export const spend = (job: Job, steps: number): boolean => (job.stepsLeft -= steps) >= 0;

/**
 * Fresh buffers would add a third to the time of a typical diff, so the last job's are used
 * again if the garbage collector has left them. They hold no text, and never affect a result.
 */
let spare: WeakRef<Tokens[]> | undefined;

export function withJob<Result>(
  oldText: string,
  newText: string,
  settings: Settings,
  run: (job: Job) => Result,
): Result {
  const memory = spare?.deref() ?? [new Tokens(), new Tokens(), new Tokens(), new Tokens()];
  // A user's splitter may start a comparison of its own.
  spare = undefined;
  const [oldTokens, newTokens, oldWords, newWords] = memory;
  oldWords.length = newWords.length = 0;
  const result = run({
    oldText,
    newText,
    settings,
    stepsLeft: settings.maxSteps,
    lookups: 0,
    oldTokens,
    newTokens,
    oldWords,
    newWords,
  });
  spare = new WeakRef(memory);
  return result;
}
