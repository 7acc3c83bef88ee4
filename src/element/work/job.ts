import type { ReactiveController, ReactiveElement } from 'lit';
import { asError, emitError } from '../common/events.js';
import type { WorkQueue } from './queue.js';
import type { Reply } from './serve.js';

/** Makes a request that takes a while to make, for as long as it `isWanted`. */
export type Preparation<Request> = (isWanted: () => boolean) => Promise<Request>;

/** An element's one job in a queue: a new one cancels the last, and so does leaving the page. */
export class Job<Request, Result> implements ReactiveController {
  /** Settles when the job ends or is cancelled; undefined while there is none. */
  pending?: Promise<void>;
  progress?: number;
  /** Why the present inputs have no result. */
  error?: Error;
  #inputs: readonly unknown[] = [];
  #stop?: () => void;

  constructor(
    private readonly host: ReactiveElement,
    private readonly queue: WorkQueue<Request, Result>,
    /** Called on a failure, which the result of earlier inputs must not outlive. */
    private readonly dropResult?: () => void,
  ) {
    host.addController(this);
  }

  /** True, with the job cancelled, if the inputs differ from the last that were given. */
  renew(inputs: readonly unknown[]): boolean {
    if (isSameList(inputs, this.#inputs)) return false;
    this.#inputs = inputs;
    this.error = undefined;
    this.cancel();
    return true;
  }

  cancel(): void {
    this.#stop?.();
  }

  start(
    request: Request | Preparation<Request>,
    url: string | undefined,
    done: (result: Result) => void,
    takeEarly?: (early: Partial<Result>) => void,
  ): void {
    let cancel: (() => void) | undefined;
    let isWanted = true;
    this.pending = new Promise((resolve) => {
      this.#stop = () => {
        cancel?.();
        isWanted = false;
        this.pending = this.progress = this.#stop = undefined;
        resolve();
      };
    });
    const reply = (answer: Reply<Result>): void => {
      if (!isWanted) return;
      this.host.requestUpdate();
      if ('progress' in answer) {
        this.progress = answer.progress;
        return answer.early && takeEarly?.(answer.early);
      }
      this.#stop!();
      if ('result' in answer) this.attempt(() => done(answer.result));
      else this.fail(answer.error);
    };
    const send = (ready: Request): void =>
      void (cancel = isWanted ? this.queue.add(this, { request: ready, url: url || undefined, reply }) : undefined);
    if (typeof request !== 'function') return send(request);
    (request as Preparation<Request>)(() => isWanted).then(send, (error: unknown) => reply({ error }));
  }

  /** Does work on this thread. If it throws, the job has failed. */
  attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.fail(error);
    }
  }

  /** Takes over from the worker, if that is not done. */
  finishNow(work: () => void): void {
    if (!this.pending) return;
    this.cancel();
    this.attempt(work);
    this.host.requestUpdate();
  }

  fail(thrown: unknown): void {
    const error = asError(thrown);
    this.error = error;
    this.dropResult?.();
    this.host.requestUpdate();
    // After the update, so that a listener may set new inputs.
    queueMicrotask(() => emitError(this.host, error));
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    if (this.pending) this.renew([]);
    this.queue.leave(this);
  }
}

export function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((each, index) => Object.is(each, b[index]));
}
