import { FORMAT_VERSION, parseState, type State } from './stored-texts.js';

const KEY = `text-diff.v${FORMAT_VERSION}`;

/** Keeps the state for a reload of this tab. False if the browser has no room, or allows no storage. */
export function keep(state: State): boolean {
  try {
    // Older texts must not come back in the place of ones that did not fit.
    sessionStorage.removeItem(KEY);
    sessionStorage.setItem(KEY, JSON.stringify(state));
    return true;
  } catch {
    return false;
  }
}

export function kept(): State | undefined {
  try {
    return parseState(sessionStorage.getItem(KEY) ?? '');
  } catch {
    return undefined;
  }
}
