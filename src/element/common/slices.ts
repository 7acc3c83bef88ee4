import { finish, type Steps } from '../../layout/steps.js';

const SLICE_MS = 8;
/** Long enough for the page to be painted. An animation frame would never come in a hidden tab. */
export const FRAME_MS = 20;

/** Does one piece of work at a time, and gives the page its turn between slices. */
export class Slices {
  #unfinished?: Steps;
  #timer?: ReturnType<typeof setTimeout>;

  get isBusy(): boolean {
    return this.#unfinished !== undefined;
  }

  run(steps: Steps): void {
    this.stop();
    const deadline = performance.now() + SLICE_MS;
    let step = steps.next();
    while (!step.done && step.value === undefined && performance.now() < deadline) step = steps.next();
    if (step.done) return;
    this.#unfinished = steps;
    this.#timer = setTimeout(() => this.run(steps), step.value ?? 0);
  }

  finishNow(): void {
    const steps = this.#unfinished;
    this.stop();
    if (steps) finish(steps);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#unfinished = undefined;
  }
}

export const nextTurn = (ms = 0): Promise<void> => new Promise((resume) => setTimeout(resume, ms));

/** Timers that follow one another wait 4 ms each, and a second in a hidden tab. A message does not. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resume) => {
    port1.onmessage = (): void => {
      port1.close();
      resume();
    };
    port2.postMessage(undefined);
  });
}

/** Lets a long loop in an async function share the main thread: `if (pace.isDue) await pace.rest()`. */
export class Pace {
  #deadline = performance.now() + SLICE_MS;

  get isDue(): boolean {
    return performance.now() >= this.#deadline;
  }

  async rest(): Promise<void> {
    await nextTask();
    this.#deadline = performance.now() + SLICE_MS;
  }
}
