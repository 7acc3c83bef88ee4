import type { MergeChoice } from 'text-diff-element/text-merge';
import { put } from '../inputs/box.js';
import { type Content, state } from './state.js';

export const MERGE_BOXES = ['base', 'mine', 'theirs', 'marked'] as const;
export type MergeBox = (typeof MERGE_BOXES)[number];

export interface Work {
  texts: Partial<Record<MergeBox, Pick<Content, 'text' | 'name' | 'edited'>>>;
  choices: readonly MergeChoice[];
}

/** A stored format: later releases must go on reading it. */
export interface StoredMerge extends Work {
  mode: 'texts' | 'markers';
  /** What Clear, the example or a file took the place of. */
  displaced?: Work;
}

/** Throws unless the JSON has that form. */
export function parseMerge(json: string): StoredMerge {
  const { mode, displaced, ...work } = JSON.parse(json) as StoredMerge;
  return {
    mode: mode === 'markers' ? mode : 'texts',
    ...parseWork(work),
    displaced: displaced && parseWork(displaced),
  };
}

function parseWork({ texts, choices }: Work): Work {
  const parsed = Object.entries(texts).map(([box, { text, name, edited }]) => {
    if (typeof text !== 'string') throw new TypeError('not a merge');
    return [box, { text, name: typeof name === 'string' ? name : undefined, edited: edited === true }];
  });
  return { texts: Object.fromEntries(parsed), choices: choices.filter(Boolean) };
}

/** Of the state, with other contents for any of its boxes. */
export function storedWork(others: Partial<Record<MergeBox, Content>> = {}): Work {
  const texts = MERGE_BOXES.map((box) => {
    const { text, name, edited } = others[box] ?? state.boxes[box].content;
    return [box, { text, name, edited }];
  });
  return { texts: Object.fromEntries(texts), choices: state.merge.choices };
}

export function putWork({ texts, choices }: Work): void {
  state.merge.choices = choices;
  for (const box of MERGE_BOXES) put(state.boxes[box], { text: '', ...texts[box] });
}
