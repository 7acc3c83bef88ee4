import type { WordDocument } from './convert.js';
import type { Reply } from './worker.js';

export type { WordDocument };

/** Reads a .docx in a worker of its own. Rejects with a message for the user, which does not name the file. */
export async function readWord(bytes: Uint8Array): Promise<WordDocument> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const reply = await new Promise<Reply>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<Reply>) => resolve(data);
    worker.onerror = () => resolve({ error: 'The reader of Word files could not be loaded. Reload the page.' });
    worker.postMessage(bytes);
  });
  worker.terminate();
  if ('error' in reply) throw new Error(reply.error);
  return reply.document;
}
