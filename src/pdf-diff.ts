import { define } from './element/common/define.js';
import { PdfDiff } from './element/pdf-diff/pdf-diff.js';

define('pdf-diff', PdfDiff);

export { PdfDiff };
export type { PdfDiffEventMap } from './element/pdf-diff/pdf-diff.js';
export type { PdfMessages } from './element/pdf-diff/messages.js';
export type { PdfChange } from './element/pdf-diff/change.js';
export type { CurrentChange, ViewChange } from './element/common/events.js';
export type { DiffSelection, Passage } from './layout/review/passages.js';
export type { DiffOptions } from './engine/types.js';
export type { Counts } from './layout/changes.js';

declare global {
  interface HTMLElementTagNameMap {
    'pdf-diff': PdfDiff;
  }
}
