/** The work that a worker does. It tells `report` how far it has come, from 0 to 1, and what is of use already. */
export type Task<Request, Result> = (request: Request, report: Report<Result>) => Result | Promise<Result>;

export type Report<Result> = (progress: number, early?: Partial<Result>) => void;

export type Reply<Result> = { result: Result } | { error: unknown } | { progress: number; early?: Partial<Result> };

/** Tells our workers from a user's own worker that imports the package. */
export const WORKER_NAME = 'text-diff';

/** In one of our workers, answers each message with the task's result. Anywhere else it does nothing. */
export function serve<Request, Result>(task: Task<Request, Result>): void {
  if (typeof document !== 'undefined' || (globalThis as { name?: string }).name !== WORKER_NAME) return;
  const reply = (message: Reply<Result>): void => postMessage(message);
  onmessage = async ({ data }: MessageEvent<Request>): Promise<void> => {
    try {
      reply({ result: await task(data, (progress, early) => reply({ progress, early })) });
    } catch (error) {
      reply({ error });
    }
  };
}
