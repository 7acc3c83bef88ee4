import { FRAME_MS, Pace } from '../common/slices.js';
import type { TaskWorker } from './assembled-worker.js';
import { type Reply, type Task, WORKER_NAME } from './serve.js';

export interface QueuedJob<Request, Result> {
  request: Request;
  /** Of a worker script, where a policy forbids the built-in one. */
  url?: string;
  reply: (reply: Reply<Result>) => void;
}

type BuiltInWorker = new (options: { name: string }) => TaskWorker;

/** A cancelled job may run on this long, since a new worker starts cold. */
const GRACE_MS = 80;

/** Runs a task's jobs in turn, in one worker for the whole page, or on the main thread where workers are blocked. */
export class WorkQueue<Request, Result> {
  readonly #waiting = new Set<QueuedJob<Request, Result>>();
  readonly #users = new Set<object>();
  readonly #blockedUrls = new Set<string | undefined>();
  #running?: QueuedJob<Request, Result>;
  #worker?: TaskWorker;
  #workerScript?: string | BuiltInWorker;

  constructor(
    private readonly builtInFor: (request: Request) => BuiltInWorker,
    private readonly task: Task<Request, Result>,
  ) {}

  /** Returns the function that cancels the job. */
  add(user: object, job: QueuedJob<Request, Result>): () => void {
    this.#users.add(user);
    this.#waiting.add(job);
    this.#startNext();
    return () => {
      job.reply = () => undefined;
      this.#waiting.delete(job);
      setTimeout(() => this.#running === job && this.#worker && this.#restart(), GRACE_MS);
    };
  }

  /** Keeps the worker between the jobs of others. */
  join(user: object): void {
    this.#users.add(user);
  }

  /** The worker ends with its last user. */
  leave(user: object): void {
    if (this.#users.delete(user) && this.#users.size === 0) this.#restart();
  }

  #restart(): void {
    this.#endWorker();
    this.#running = undefined;
    this.#startNext();
  }

  #endWorker(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  #startNext(): void {
    const [job] = this.#waiting;
    if (this.#running || !job) return;
    this.#waiting.delete(job);
    this.#running = job;
    const BuiltIn = this.builtInFor(job.request);
    const script = job.url ?? BuiltIn;
    if (script !== this.#workerScript) this.#endWorker();
    if (this.#blockedUrls.has(job.url)) return this.#runHere(job);
    // A content security policy refuses with an error event, Trusted Types by throwing.
    const fallBack = (event?: Event): void => {
      event?.preventDefault();
      this.#blockedUrls.add(job.url);
      if (this.#running === job) this.#runHere(job);
    };
    try {
      const options = { name: WORKER_NAME };
      this.#worker ??= job.url ? new Worker(job.url, options) : new BuiltIn(options);
      this.#workerScript = script;
    } catch {
      return fallBack();
    }
    this.#worker.onerror = fallBack;
    this.#worker.onmessage = (event: MessageEvent<Reply<Result>>): void => {
      // Reading `data` unpacks it, which for a long list is work enough for one task.
      const pace = new Pace();
      const { data } = event;
      if (pace.isDue && 'result' in data) setTimeout(() => this.#receive(job, data));
      else this.#receive(job, data);
    };
    try {
      this.#worker.postMessage(job.request);
    } catch {
      // A function, such as a splitter, cannot be sent.
      this.#runHere(job);
    }
  }

  #runHere(job: QueuedJob<Request, Result>): void {
    this.#endWorker();
    setTimeout(async () => {
      try {
        const result = await this.task(job.request, (progress, early) => job.reply({ progress, early }));
        this.#receive(job, { result });
      } catch (error) {
        this.#receive(job, { error });
      }
    }, FRAME_MS);
  }

  #receive(job: QueuedJob<Request, Result>, reply: Reply<Result>): void {
    if (this.#running === job && !('progress' in reply)) this.#running = undefined;
    this.#startNext();
    job.reply(reply);
  }
}
