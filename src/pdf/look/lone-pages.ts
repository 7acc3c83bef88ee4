// Pages that only one file has, and of which the wording does not tell.
import type { PagePair } from './page-pairs.js';
import { both, type Both, otherThan, type Side, SIDES, wholeOf } from './rects.js';
import { NO_PARTNER, type Survey } from './survey.js';
import type { LookChange } from './types.js';

/** Takes the pairs in their order. */
export function lonePages(pairs: readonly PagePair[], surveys: Both<Survey>): LookChange[] {
  return SIDES.flatMap((side) =>
    [...loneScans(side, pairs, surveys[side]), ...loneBlanks(side, pairs, surveys)].map((page): LookChange => {
      const rect = wholeOf(surveys[side].sheets[page]);
      return { aspect: 'page', areas: both((each) => (each === side ? [{ page, rect }] : [])) };
    }),
  );
}

function loneScans(side: Side, pairs: readonly PagePair[], survey: Survey): number[] {
  const paired = new Set(pairs.map((pair) => pair[side]));
  const sharesText = (page: number): boolean =>
    survey.pages[page]!.offsets.some((offset) => survey.partners[offset] !== NO_PARTNER);
  return [...survey.pages.keys()].filter((page) => survey.isByLook(page) && !paired.has(page) && !sharesText(page));
}

/** Only between pages that have kept their text: elsewhere, blank ones come and go with reflow. */
function loneBlanks(side: Side, pairs: readonly PagePair[], surveys: Both<Survey>): number[] {
  const posts = [both(() => -1), ...pairs, both((each) => surveys[each].pages.length)];
  return posts.slice(1).flatMap((post, index) => {
    const between = both((each) => {
      const from = posts[index][each] + 1;
      return Array.from({ length: post[each] - from }, (_, at) => from + at);
    });
    const areEmpty = SIDES.every((each) => between[each].every((page) => surveys[each].isEmpty(page)));
    return areEmpty ? between[side].slice(between[otherThan(side)].length) : [];
  });
}
