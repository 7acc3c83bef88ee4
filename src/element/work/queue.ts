import { FRAME_MS } from '../draw/slices.js';
import { type Reply, type Task, WORKER_NAME } from './serve.js';

export interface Order<Request, Result> {
  request: Request;
  /** Of a worker script, where a policy forbids the built-in one. */
  url?: string;
  reply: (reply: Reply<Result>) => void;
}

/** A cancelled job may run on this long, since a new worker starts cold. */
const GRACE_MS = 80;

/** Runs a task's jobs in turn, in one worker for the whole page, or on the main thread where workers are blocked. */
export class WorkQueue<Request, Result> {
  readonly #waiting = new Set<Order<Request, Result>>();
  readonly #users = new Set<object>();
  readonly #blockedUrls = new Set<string | undefined>();
  #running?: Order<Request, Result>;
  #worker?: Worker;
  #workerUrl?: string;

  constructor(
    private readonly BuiltInWorker: new (options: { name: string }) => Worker,
    private readonly task: Task<Request, Result>,
  ) {}

  /** Returns the function that cancels the job. */
  add(user: object, order: Order<Request, Result>): () => void {
    this.#users.add(user);
    this.#waiting.add(order);
    this.#startNext();
    return () => {
      order.reply = () => undefined;
      this.#waiting.delete(order);
      setTimeout(() => this.#running === order && this.#worker && this.#restart(), GRACE_MS);
    };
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
    const [order] = this.#waiting;
    if (this.#running || !order) return;
    this.#waiting.delete(order);
    this.#running = order;
    if (order.url !== this.#workerUrl) this.#endWorker();
    if (this.#blockedUrls.has(order.url)) return this.#runHere(order);
    // A content security policy refuses with an error event, Trusted Types by throwing.
    const fallBack = (event?: Event): void => {
      event?.preventDefault();
      this.#blockedUrls.add(order.url);
      if (this.#running === order) this.#runHere(order);
    };
    try {
      const options = { name: WORKER_NAME };
      this.#worker ??= order.url ? new Worker(order.url, options) : new this.BuiltInWorker(options);
      this.#workerUrl = order.url;
    } catch {
      return fallBack();
    }
    this.#worker.onerror = fallBack;
    this.#worker.onmessage = ({ data }: MessageEvent<Reply<Result>>) => this.#receive(order, data);
    try {
      this.#worker.postMessage(order.request);
    } catch {
      // A function, such as a splitter, cannot be sent.
      this.#runHere(order);
    }
  }

  #runHere(order: Order<Request, Result>): void {
    this.#endWorker();
    setTimeout(async () => {
      try {
        this.#receive(order, { result: await this.task(order.request, (progress) => order.reply({ progress })) });
      } catch (error) {
        this.#receive(order, { error });
      }
    }, FRAME_MS);
  }

  #receive(order: Order<Request, Result>, reply: Reply<Result>): void {
    if (this.#running === order && !('progress' in reply)) this.#running = undefined;
    this.#startNext();
    order.reply(reply);
  }
}
