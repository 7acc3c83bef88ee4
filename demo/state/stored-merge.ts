import type { MergeChoice } from '../../src/text-merge.js';
import type { Origin } from './stored-texts.js';

export const BOX_NAMES = ['base', 'mine', 'theirs', 'marked'] as const;
export type BoxName = (typeof BOX_NAMES)[number];

export type KeptText = Origin & { text: string };

export interface Work {
  texts: Partial<Record<BoxName, KeptText>>;
  choices: readonly MergeChoice[];
}

/** A stored format: later releases must go on reading it. */
export interface KeptMerge extends Work {
  mode: 'texts' | 'markers';
  /** What Clear, the example or a file took the place of. */
  displaced?: Work;
}

const KEY = 'text-diff.merge.v1';

/** Keeps the merge for a reload of this tab. False if the browser has no room, or allows no storage. */
export function keepMerge(merge: KeptMerge): boolean {
  try {
    // Older texts must not come back in the place of ones that did not fit.
    sessionStorage.removeItem(KEY);
    sessionStorage.setItem(KEY, JSON.stringify(merge));
    return true;
  } catch {
    return false;
  }
}

export function keptMerge(): KeptMerge | undefined {
  try {
    const kept = JSON.parse(sessionStorage.getItem(KEY) ?? '') as KeptMerge;
    return isWork(kept) && (!kept.displaced || isWork(kept.displaced)) ? kept : undefined;
  } catch {
    return undefined;
  }
}

function isWork({ texts, choices }: Work): boolean {
  return Array.isArray(choices) && Object.values(texts).every(({ text }) => typeof text === 'string');
}
