/** The area that a character of prose takes, with its share of short lines and blank ones. */
const PIXELS_PER_CHARACTER = 250;
const MIN_LENGTH = 2000;
const MAX_LENGTH = 10_000;

/** This much text must be found in both at the place where they are cut. */
const SHARED_LENGTH = 40;

/**
 * The beginnings of long texts, enough to fill a screen of so many `pixels`, up to a place that
 * they share. Their diff is true, but cannot know what moved in from further on.
 */
export function headsOf(oldText: string, newText: string, pixels: number): [string, string] | undefined {
  const length = Math.min(MAX_LENGTH, Math.max(MIN_LENGTH, Math.round(pixels / PIXELS_PER_CHARACTER)));
  const newHead = newText.slice(0, 2 * length);
  for (let oldEnd = length; oldEnd > length / 2; oldEnd -= SHARED_LENGTH) {
    const newEnd = newHead.indexOf(oldText.slice(oldEnd, oldEnd + SHARED_LENGTH));
    if (newEnd >= 0) return [oldText.slice(0, oldEnd), newHead.slice(0, newEnd)];
  }
  return undefined;
}
