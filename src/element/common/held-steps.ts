// A toolbar travels to the top of the window before it sticks. Its step buttons stay behind, under a pointer that
// is clicking them, and follow once the reader does anything else.

/** Where on the screen each group of buttons is being held. */
const heldAt = new WeakMap<Element, number>();

/** To be called with each click on a step button, before the step. */
export function holdSteps({ currentTarget, detail, pointerType }: PointerEvent): void {
  const steps = (currentTarget as HTMLElement).parentElement!;
  const isFromKey = detail === 0;
  if (isFromKey || heldAt.has(steps)) return;
  heldAt.set(steps, steps.getBoundingClientRect().top);

  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true, passive: true };
  const release = (): void => {
    listening.abort();
    heldAt.delete(steps);
    steps.classList.remove('held');
    steps.style.translate = '';
  };
  const releaseIfElsewhere = (event: Event): void => {
    if (!event.composedPath().includes(steps)) release();
  };
  for (const type of ['wheel', 'pointercancel', 'keydown', 'resize']) addEventListener(type, release, options);
  // A finger leaves after each tap, and a mouse only when it is done.
  addEventListener(pointerType === 'touch' ? 'pointerdown' : 'pointermove', releaseIfElsewhere, options);
}

/** Puts held buttons back under the pointer after a scroll. Returns their box, if that is away from the toolbar. */
export function restoreHeldSteps(root: ParentNode): DOMRect | undefined {
  const steps = root.querySelector<HTMLElement>('.steps');
  const top = steps ? heldAt.get(steps) : undefined;
  if (!steps || top === undefined) return undefined;
  // Without the class, the buttons would glide.
  steps.classList.add('held');
  steps.style.translate = '';
  const shift = Math.round(top - steps.getBoundingClientRect().top);
  steps.classList.toggle('held', shift !== 0);
  if (shift === 0) return undefined;
  steps.style.translate = `0 ${shift}px`;
  return steps.getBoundingClientRect();
}
