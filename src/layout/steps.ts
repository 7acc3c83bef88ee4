/** Work that yields now and then, so that a page can do it in slices. A number asks for a pause of that many milliseconds. */
export type Steps<Result = void> = Generator<number | void, Result>;

/** Does it all at once. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Items that take microseconds each. A step for every one would cost more than the work. */
const ITEMS_PER_STEP = 32;

/** Whether a step is due before the item at this index of a long list. */
export const isStepDue = (index: number): boolean => index % ITEMS_PER_STEP === 0;
