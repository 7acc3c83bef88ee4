/** Work that yields now and then, so that a page can do it in slices. A number asks for a pause of that many milliseconds. */
export type Steps<Result = void> = Generator<number | void, Result>;

/** Does it all at once. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
