import type { Steps } from '../../layout/steps.js';

export const SLICE_MS = 8;
/** Long enough for the page to be painted. An animation frame would never come in a hidden tab. */
export const FRAME_MS = 20;

/** Does one piece of work at a time, and gives the page its turn between slices. */
export class Slices {
  isBusy = false;
  #timer?: ReturnType<typeof setTimeout>;

  run(steps: Steps): void {
    this.stop();
    const deadline = performance.now() + SLICE_MS;
    let step;
    do step = steps.next();
    while (!step.done && step.value === undefined && performance.now() < deadline);
    this.isBusy = !step.done;
    if (this.isBusy) this.#timer = setTimeout(() => this.run(steps), step.value ?? 0);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.isBusy = false;
  }
}

export const nextTurn = (ms = 0): Promise<void> => new Promise((resume) => setTimeout(resume, ms));
