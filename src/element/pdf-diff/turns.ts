import type { InTurns } from '../../pdf/look/types.js';
import { Pace } from '../common/slices.js';

export function inTurnsUntil(signal: AbortSignal): InTurns {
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
