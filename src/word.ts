export type { WordDocument } from './word/read/convert.js';
export { readWord } from './word/read/read-word.js';
export { toTrackedWord } from './word/write/write-word.js';
