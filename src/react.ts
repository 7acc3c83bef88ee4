// A file each, so that a bundler leaves out the elements that a page does not use.
export { DocumentDiff } from './react/document-diff.js';
export { FilesDiff } from './react/files-diff.js';
export { PdfDiff } from './react/pdf-diff.js';
export { TextDiff } from './react/text-diff.js';
export { TextMerge } from './react/text-merge.js';
