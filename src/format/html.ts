import { checkCount } from '../engine/options.js';
import type { Diff } from '../engine/types.js';
import { DEFAULT_CONTEXT, type View, VIEWS } from '../layout/folds.js';
import { type Reading, readingOf } from '../layout/fragments.js';
import { withRewraps } from '../layout/rewraps.js';
import { inlineHtml } from './html-inline.js';
import { tableHtml } from './html-table.js';
import { unfoldingHtml } from './html-unfolding.js';

export interface HtmlOptions {
  /** Default `'inline'`. */
  view?: View;
  /** Shows all unchanged text. */
  full?: boolean;
  /** Lines of unchanged text around each change. Default 3. */
  context?: number;
  /** Shows re-wrapped lines as any other change. */
  markRewraps?: boolean;
  /** Holds the unchanged text too, in `<details>` that open without script. Long lines then wrap. */
  unfoldable?: boolean;
  /** With `unfoldable`, has the page's font, and folds that count words. */
  prose?: boolean;
}

const REWRAP_NOTICE = '<p class="diff notice">Some lines were re-wrapped.</p>\n';

const rewrapNotice = (reading: Reading): string =>
  reading.fragments.some((fragment) => fragment.rewrap) ? REWRAP_NOTICE : '';

export function checkLook(view: View, context: number): void {
  if (!VIEWS.includes(view)) throw new RangeError(`view must be one of ${VIEWS.join(', ')}, not ${String(view)}`);
  checkCount('context', context);
}

/** A diff as HTML that needs no script. `text-diff-element/style.css` styles it. */
export function toHtml(
  diff: Diff,
  {
    view = 'inline',
    full = false,
    context = DEFAULT_CONTEXT,
    markRewraps = false,
    unfoldable,
    prose,
  }: HtmlOptions = {},
): string {
  checkLook(view, context);
  const reading = markRewraps ? readingOf(diff) : withRewraps(readingOf(diff));
  const folding = { context: full ? Infinity : context };
  if (unfoldable) return rewrapNotice(reading) + unfoldingHtml(reading, { ...folding, prose }, view);
  return rewrapNotice(reading) + (view === 'inline' ? inlineHtml(reading, folding) : tableHtml(reading, folding, view));
}
