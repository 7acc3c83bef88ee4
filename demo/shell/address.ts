import { html } from 'lit';
import { keep } from '../state/kept.js';
import { fragmentOf, textsOfFragment } from '../state/share-link.js';
import { changed, type ModeName, setOptions, state } from '../state/state.js';
import type { SharedReview } from '../state/stored-review.js';
import { boxesOf, putTexts, storedTexts } from '../state/stored-texts.js';
import { shownPdfs } from '../texts/pair.js';
import { followElement } from '../texts/review/shown.js';
import { reviewToShare, takeSharedReview } from '../texts/review/sharing.js';
import { button } from './controls.js';
import { t } from './language.js';
import { copy } from './messages.js';

// The address's fragment names the mode, or holds a share link until that has been opened.

const FRAGMENTS: Record<ModeName, string> = { texts: '', patch: '#patch', folders: '#folders', merge: '#merge' };

function writeAddress(how: 'pushState' | 'replaceState'): void {
  history[how]({ mode: state.mode }, '', location.pathname + location.search + FRAGMENTS[state.mode]);
}

export function goTo(mode: ModeName): void {
  if (mode === state.mode) return;
  state.mode = mode;
  writeAddress('pushState');
  changed();
}

/** A bare address that we did not write opens the mode that the tab was last in. */
export async function openFirstAddress(): Promise<void> {
  if (location.hash || history.state) await followAddress();
  else writeAddress('replaceState');
}

export async function followAddress(): Promise<void> {
  const named = (Object.keys(FRAGMENTS) as ModeName[]).find((mode) => FRAGMENTS[mode] === location.hash);
  if (!named) return openLink();
  state.mode = named;
  changed();
}

async function openLink(): Promise<void> {
  const shared = await textsOfFragment(location.hash);
  if (!shared) return;
  putTexts(shared, boxesOf(shared.mode));
  setOptions(shared.options);
  state.mode = shared.mode;
  if (shared.review) takeSharedReview(shared.review);
  // Otherwise a reload would put the link's texts back over any edits.
  if (keep('texts')) writeAddress('replaceState');
}

function linkWith(review?: SharedReview): string {
  return new URL(fragmentOf({ ...storedTexts(boxesOf(state.mode)), review }), location.href).href;
}

/** Comments may not be meant for whoever gets the texts, so a review goes along only on request. */
export function copyLink(): Promise<boolean> {
  if (state.mode === 'texts' && shownPdfs()) return copy(linkWith(), 'link', html` ${t('link.noPages')}`);
  if (state.mode !== 'texts' || !reviewToShare()) return copy(linkWith(), 'link');
  const offer = button('share-review', t('link.addReview'), copyLinkWithReview);
  return copy(linkWith(), 'link', html` ${t('link.noReview')}${offer}`);
}

async function copyLinkWithReview(): Promise<boolean> {
  await followElement();
  return copy(linkWith(reviewToShare()), 'link', html` ${t('link.hasReview')}`);
}
