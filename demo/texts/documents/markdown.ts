import { askWorker } from '../ask-worker.js';
import { markdownToHtml } from './markdown-to-html.js';

/** Up to this length, a worker would take longer to start than the rendering does. */
const AT_ONCE_LENGTH = 10_000;

export async function renderMarkdown(source: string, signal: AbortSignal): Promise<string> {
  if (source.length <= AT_ONCE_LENGTH) return markdownToHtml(source);
  const worker = new Worker(new URL('./markdown.worker.ts', import.meta.url), { type: 'module' });
  return askWorker(worker, source, signal, 'This Markdown could not be rendered. Compare its source instead.');
}
