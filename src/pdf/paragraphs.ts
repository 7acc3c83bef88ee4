import { askWorker } from '../../demo/documents/ask-worker.js';
import type { Page, PdfText } from './rebuild/types.js';
import { type Side, textOnlyHtml } from './text-only.js';

// For hundreds of pages, either step would stall the page.

/** Up to this length, a worker would take longer to start than the work does. */
const AT_ONCE_LENGTH = 100_000;
const FAILURE = 'The paragraphs could not be put together. Reload the page, and try again.';

const startWorker = (): Worker => new Worker(new URL('./paragraphs.worker.ts', import.meta.url), { type: 'module' });

export function rebuildInWorker(pages: readonly Page[], signal: AbortSignal): Promise<PdfText> {
  return askWorker(startWorker(), { pages }, signal, FAILURE);
}

export async function textOnlyHtmlInWorker(old: Side, now: Side, signal: AbortSignal): Promise<[string, string]> {
  if (old.text.length + now.text.length <= AT_ONCE_LENGTH) return textOnlyHtml(old, now);
  return askWorker(startWorker(), { old, now }, signal, FAILURE);
}
