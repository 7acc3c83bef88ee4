/** Sends one request to a worker of its own, which is ended once it answers, fails or is no longer wanted. */
export async function askWorker<Reply>(
  worker: Worker,
  request: unknown,
  signal: AbortSignal,
  failure: string,
): Promise<Reply> {
  try {
    signal.throwIfAborted();
    return await new Promise<Reply>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      worker.onmessage = ({ data }: MessageEvent<Reply>) => resolve(data);
      worker.onerror = (event) => {
        event.preventDefault();
        reject(new Error(failure));
      };
      worker.postMessage(request);
    });
  } finally {
    worker.terminate();
  }
}
