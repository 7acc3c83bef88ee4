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

export function createJob(oldText: string, newText: string, settings: Settings): Job {
  const scratch = new Scratch();
  return {
    oldText,
    newText,
    settings,
    budget: new Budget(settings.maxSteps),
    oldTokens: new Tokens(scratch),
    newTokens: new Tokens(scratch),
    oldWords: new Tokens(scratch),
    newWords: new Tokens(scratch),
    scratch,
    dictionaryLookups: 0,
  };
}
