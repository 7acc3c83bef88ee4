export { compareFiles } from './patch/compare/compare.js';
export { type DecodedText, decodeText } from './patch/decode.js';
export { type HighlightColors, highlightPatch } from './patch/highlight/highlight.js';
export { parseDiffOptions } from './patch/flags.js';
export type { CompareOptions, FormatOptions } from './patch/options.js';
export { parsePatch } from './patch/read/parse.js';
export type { Commit, FileChange, FileEntry, Hunk, Problem } from './patch/types.js';
export { formatPatch } from './patch/write/format.js';
export { filesToHtml } from './patch/write/html.js';
