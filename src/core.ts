export { diff } from './engine/diff.js';
export type { Diff, DiffOptions, Move, Span } from './engine/types.js';
