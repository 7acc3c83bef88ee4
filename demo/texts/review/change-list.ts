import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { withBidiSpelledOut } from '../../save/summary.js';
import { t, wording } from '../../shell/language.js';
import { memoized, state } from '../../state/state.js';
import { showsDocuments } from '../pair.js';
import { decisions } from './decisions.js';
import { type Change, element, type Shown, tellShown } from './shown.js';
import { clipped, wordsAfter, wordsBefore } from './words.js';

/** Fewer changes are taken in at a glance. */
const MIN_LISTED = 8;
/** So many are listed at a time, however many there are. */
const PAGE_LENGTH = 150;
const MAX_WORDS_LENGTH = 70;

/** As in site.css. A narrower page has the list folded above the result. */
const hasRoomBeside = (): boolean => matchMedia('(min-width: 64rem)').matches;

const listedOf = memoized((changes: readonly Change[]) =>
  [...changes.keys()].filter((at) => !('rewrap' in changes[at])),
);

export function changeList(): TemplateResult | '' {
  const { shown } = state;
  const listed = shown ? listedOf(shown.changes) : [];
  if (!shown || listed.length < MIN_LISTED) return '';
  const rank = Math.max(0, listed.indexOf(shown.current));
  const start = shown.listStart ?? rank - (rank % PAGE_LENGTH);
  const page = listed.slice(start, start + PAGE_LENGTH);
  const pager = (label: string, listStart: number): TemplateResult =>
    html`<button class="pager" @click=${() => turnTo(listStart)}>${label}</button>`;
  const items = (): unknown => page.map((index, at) => item(shown, index, shown.changes[page[at - 1]]));
  return html`<details id="change-list" ?open=${guard([], hasRoomBeside)}>
    <summary>${t('list.title')}</summary>
    <nav aria-label=${t('list.title')}>
      ${start > 0 ? pager(t('list.earlier'), start - PAGE_LENGTH) : ''}
      ${guard([shown.changes, shown.current, start, decisions(), wording()], items)}
      ${start + PAGE_LENGTH < listed.length ? pager(t('list.later'), start + PAGE_LENGTH) : ''}
    </nav>
  </details>`;
}

/** Scrolls the list alone, since the page is at the change. */
export function revealInList(): void {
  const list = document.querySelector('#change-list nav');
  const current = list?.querySelector('[aria-current]')?.getBoundingClientRect();
  if (!list || !current) return;
  const { top, bottom, height } = list.getBoundingClientRect();
  if (current.top < top || current.bottom > Math.min(bottom, innerHeight))
    list.scrollTop += current.top - top - height / 3;
}

function turnTo(listStart: number): void {
  tellShown({ listStart });
  document.querySelector('#change-list nav')!.scrollTop = 0;
}

function item({ changes, texts, current }: Shown, index: number, previous?: Change): TemplateResult {
  const change = changes[index];
  const { kind, heading, oldText, newText } = change;
  const verdict = decisions()[change.id];
  const go = ({ detail }: MouseEvent): void => {
    element().goTo(index);
    // One who came by keys goes on in the list.
    if (detail > 0) element().focus({ preventScroll: true });
  };
  const words = (text: string): string => clipped(text, MAX_WORDS_LENGTH);
  const side = kind === 'delete' ? 'old' : 'new';
  const keepsWords = kind === 'move' || kind === 'format' || kind === 'look';
  const facts = [placeOf(change), keepsWords && t(`list.${kind}`), verdict && t(`list.${verdict}`)];
  const marked = keepsWords
    ? html`<span class=${kind === 'move' ? 'moved' : 'reformatted'}>${words(newText.trim() || newText)}</span>`
    : html`${oldText && html`<del>${words(oldText)}</del>`}${newText && html`<ins>${words(newText)}</ins>`}`;
  const before = wordsBefore(texts[side], change[`${side}Start`]);
  const after = /[\r\n]$/.test(change[`${side}Text`]) ? '' : wordsAfter(texts[side], change[`${side}End`]);
  return html`${heading && heading !== previous?.heading ? html`<h2 dir="auto">${withBidiSpelledOut(heading)}</h2>` : ''}
    <button aria-current=${index === current ? 'true' : nothing} data-verdict=${verdict ?? nothing} @click=${go}>
      <small>${facts.filter(Boolean).join(' · ')}</small>
      <span class="listed" dir="auto">${before}${marked}${after}</span>
    </button>`;
}

/** A document's lines are not those that a reader sees. */
function placeOf(change: Change): string {
  const page = 'page' in change && t('list.page', { page: change.page! });
  const line = !change.clause && !showsDocuments() && t('list.line', { line: change.newLine });
  return [change.clause, page, line].filter(Boolean).join(' · ');
}
