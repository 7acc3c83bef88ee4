/** The work that a worker does. It tells `report` how far it has come, from 0 to 1. */
export type Task<Request, Result> = (request: Request, report: (progress: number) => void) => Result | Promise<Result>;

export type Reply<Result> = { result: Result } | { error: unknown } | { progress: number };

/** Tells our workers from a user's own worker that imports the package. */
export const WORKER_NAME = 'text-diff';

/** In one of our workers, answers each message with the task's result. Anywhere else it does nothing. */
export function serve<Request, Result>(task: Task<Request, Result>): void {
  if (typeof document !== 'undefined' || (globalThis as { name?: string }).name !== WORKER_NAME) return;
  const reply = (message: Reply<Result>): void => postMessage(message);
  onmessage = async ({ data }: MessageEvent<Request>): Promise<void> => {
    try {
      reply({ result: await task(data, (progress) => reply({ progress })) });
    } catch (error) {
      reply({ error });
    }
  };
}
