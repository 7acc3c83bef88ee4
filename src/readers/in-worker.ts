type Reply<Result> = { result: Result } | { error: unknown };

export interface Work<Request, Result> {
  /** Its script calls `answerWith`. */
  OwnWorker: new () => Worker;
  /** The same task, for where there is no page to spare, or a policy forbids the worker. */
  runHere(request: Request): Result | Promise<Result>;
}

/** Does one piece of work off the page's thread, in a worker that ends once it answers or is no longer wanted. */
export async function inWorker<Request, Result>(
  { OwnWorker, runHere }: Work<Request, Result>,
  request: Request,
  signal?: AbortSignal,
): Promise<Result> {
  signal?.throwIfAborted();
  const worker = typeof document === 'undefined' ? undefined : started(OwnWorker);
  const reply = worker && (await replyOf<Result>(worker, request, signal).finally(() => worker.terminate()));
  if (!reply) return runHere(request);
  if ('error' in reply) throw reply.error;
  return reply.result;
}

function started(OwnWorker: new () => Worker): Worker | undefined {
  try {
    return new OwnWorker();
  } catch {
    // Trusted Types refuse by throwing, and a content security policy with an error event.
    return undefined;
  }
}

function replyOf<Result>(worker: Worker, request: unknown, signal?: AbortSignal): Promise<Reply<Result> | undefined> {
  return new Promise((resolve, reject) => {
    signal?.addEventListener('abort', () => reject(signal.reason));
    worker.onmessage = ({ data }: MessageEvent<Reply<Result>>) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      resolve(undefined);
    };
    worker.postMessage(request);
  });
}

/** The worker's end of `inWorker`. A classic script is its own worker, so a page may get here too. */
export function answerWith<Request, Result>(task: (request: Request) => Result): void {
  if (typeof document !== 'undefined') return;
  onmessage = ({ data }: MessageEvent<Request>): void => {
    try {
      postMessage({ result: task(data) });
    } catch (error) {
      postMessage({ error });
    }
  };
}
