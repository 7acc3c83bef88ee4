import { Budget } from './budget.js';
import type { Settings } from './options.js';
import { Scratch } from './scratch.js';
import { Tokens } from './text/tokens.js';

/** What every step of one comparison shares. */
export interface Job {
  oldText: string;
  newText: string;
  settings: Settings;
  budget: Budget;
  /** Refilled by each step that splits text. */
  oldTokens: Tokens;
  newTokens: Tokens;
  /** The words that linking has split already, for the gaps to reuse. */
  oldWords: Tokens;
  newWords: Tokens;
  scratch: Scratch;
  /** Calls to `Intl.Segmenter` for words, which are slow and so are rationed. */
  dictionaryLookups: number;
}

type Memory = [Tokens, Tokens, Tokens, Tokens, Scratch];

/**
 * Fresh buffers would add a third to the time of a typical diff, so the last job's are used
 * again if the garbage collector has left them. They hold no text, and never affect a result.
 */
let spare: WeakRef<Memory> | undefined;

export function withJob<Result>(
  oldText: string,
  newText: string,
  settings: Settings,
  run: (job: Job) => Result,
): Result {
  const memory = spare?.deref() ?? [new Tokens(), new Tokens(), new Tokens(), new Tokens(), new Scratch()];
  // A user's splitter may start a comparison of its own.
  spare = undefined;
  const [oldTokens, newTokens, oldWords, newWords, scratch] = memory;
  oldWords.length = newWords.length = 0;
  const budget = new Budget(settings.maxSteps);
  const result = run({
    oldText,
    newText,
    settings,
    budget,
    oldTokens,
    newTokens,
    oldWords,
    newWords,
    scratch,
    dictionaryLookups: 0,
  });
  spare = new WeakRef(memory);
  return result;
}
