import { inWorker } from '../readers/in-worker.js';
import { run } from './paragraphs.task.js';
import OwnWorker from './paragraphs.worker.js?worker&inline';
import type { Page, PdfText } from './rebuild/types.js';
import { htmlOfSides, type Side } from './text-only.js';

// For hundreds of pages, either step would stall the page.

/** Up to this length, a worker would take longer to start than the work does. */
const AT_ONCE_LENGTH = 100_000;
const WORK = { OwnWorker, runHere: run };

export function rebuildInWorker(pages: readonly Page[], signal?: AbortSignal): Promise<PdfText> {
  return inWorker(WORK, { pages }, signal) as Promise<PdfText>;
}

/** Two PDFs, or a PDF and any text, as plain paragraphs for `<document-diff>`. Each settles the other's doubts. */
export async function textOnlyHtml(
  old: Side,
  now: Side,
  { signal }: { signal?: AbortSignal } = {},
): Promise<[oldHtml: string, newHtml: string]> {
  if (typeof old?.text !== 'string' || typeof now?.text !== 'string')
    throw new TypeError('Each side must be the result of readPdf(), or { text }.');
  if (old.text.length + now.text.length <= AT_ONCE_LENGTH) return htmlOfSides(old, now);
  return inWorker(WORK, { old, now }, signal) as Promise<[string, string]>;
}
