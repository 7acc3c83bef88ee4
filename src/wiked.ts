export type { WikEdDiffConfig } from './wiki/wiked/config.js';
export type { WikEdFragment } from './wiki/wiked/fragments.js';
export { WikEdDiff } from './wiki/wiked/wiked-diff.js';
