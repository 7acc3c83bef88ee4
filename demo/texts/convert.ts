import type { Conversions, Reply } from './convert.worker.js';

/** Converts off the main thread, in a worker that ends once it answers or is no longer wanted. */
export async function convert<Name extends keyof Conversions>(
  name: Name,
  input: Parameters<Conversions[Name]>[0],
  signal: AbortSignal,
): Promise<Awaited<ReturnType<Conversions[Name]>>> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('./convert.worker.ts', import.meta.url), { type: 'module' });
  const reply = await new Promise<Reply>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => resolve(data);
    worker.onerror = () => reject(new Error('A part of this site could not be loaded. Reload the page.'));
    worker.postMessage({ name, input });
  }).finally(() => worker.terminate());
  if ('error' in reply) throw reply.error;
  return reply.result as never;
}
