import type { Steps } from '../../layout/steps.js';
import { Pace } from '../common/slices.js';

/** Gives a function that does long work without holding up the page, and rejects once `signal` is aborted. */
export function inTurnsUntil(signal: AbortSignal): <Result>(steps: Steps<Result>) => Promise<Result> {
  const pace = new Pace();
  return async (steps) => {
    for (;;) {
      if (pace.isDue) await pace.rest();
      signal.throwIfAborted();
      const step = steps.next();
      if (step.done) return step.value;
    }
  };
}
