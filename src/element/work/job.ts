import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { asError } from '../events.js';
import type { WorkQueue } from './queue.js';

/** An element's one job in a queue: a new one cancels the last, and so does leaving the page. */
export class Job<Request, Result> implements ReactiveController {
  /** Settles when the job ends or is cancelled; undefined while there is none. */
  pending?: Promise<void>;
  progress?: number;
  #inputs: readonly unknown[] = [];
  #stop?: () => void;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly queue: WorkQueue<Request, Result>,
  ) {
    host.addController(this);
  }

  /** True, with the job cancelled, if the inputs differ from the last that were given. */
  renew(inputs: readonly unknown[]): boolean {
    if (isSameList(inputs, this.#inputs)) return false;
    this.#inputs = inputs;
    this.#stop?.();
    return true;
  }

  start(
    request: Request,
    url: string | undefined,
    done: (result: Result) => void,
    failed: (error: Error) => void,
  ): void {
    this.pending = new Promise((resolve) => {
      const finish = (): void => {
        this.pending = this.progress = this.#stop = undefined;
        resolve();
      };
      const cancel = this.queue.add(this, {
        request,
        url: url || undefined,
        reply: (reply) => {
          if ('progress' in reply) {
            this.progress = reply.progress;
          } else {
            finish();
            if ('result' in reply) done(reply.result);
            else failed(asError(reply.error));
          }
          this.host.requestUpdate();
        },
      });
      this.#stop = () => {
        cancel();
        finish();
      };
    });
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
