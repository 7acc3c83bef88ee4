import type { DocumentChange } from '../../../document/redline.js';
import { element } from '../../common/dom.js';
import type { DocumentTranslate } from '../messages.js';

const PARAGRAPHS = 'p, h1, h2, h3, h4, h5, h6, li, dt, dd, pre, td, th';

/** Puts the page of its first change beside each changed paragraph, where the documents tell their pages. */
export function labelPages(parent: Element, changes: readonly DocumentChange[], translate: DocumentTranslate): void {
  const labelled = new Set<Element>();
  for (const mark of parent.querySelectorAll<HTMLElement>('[data-change]')) {
    const page = pageOf(mark, changes[Number(mark.dataset.change)]);
    const paragraph = page !== undefined && mark.closest(PARAGRAPHS);
    if (!paragraph || labelled.has(paragraph)) continue;
    labelled.add(paragraph);
    paragraph.prepend(element('span', { class: 'page', part: 'page', 'data-label': translate('page', { page }) }));
  }
}

/** A change has the page on which it starts, and may go on over others. */
function pageOf(mark: HTMLElement, { kind, page }: DocumentChange): string | undefined {
  const start = document.createNodeIterator(mark, NodeFilter.SHOW_TEXT).nextNode()?.parentElement ?? mark;
  const holder = start.closest<HTMLElement>('[data-page]');
  // A deleted paragraph is drawn within the blocks of the new document.
  const isOwn = kind !== 'delete' || mark.closest(PARAGRAPHS)?.contains(holder);
  return (isOwn ? holder?.dataset.page : undefined) ?? page;
}
