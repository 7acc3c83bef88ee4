import { html, nothing, render, type TemplateResult } from 'lit';
import { button, menu } from '../shell/controls.js';
import { t } from '../shell/language.js';
import type { Mode, ResultElement } from '../shell/mode.js';
import { whenPrepared } from '../texts/prepared.js';
import { summaryOf } from './summary.js';

// The result as something to hand on.

/** The browser has taken a download's data by then. */
const DOWNLOAD_MS = 60_000;

export function download(content: BlobPart, name: string, type: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(URL.revokeObjectURL, DOWNLOAD_MS, link.href);
}

export async function finishedResult(mode: Mode): Promise<ResultElement> {
  await whenPrepared();
  const result = mode.element();
  if (result.hidden) throw new Error(t('save.noResult'));
  await customElements.whenDefined(result.localName);
  await result.updateComplete;
  return result;
}

async function printResult(mode: Mode): Promise<void> {
  const result = mode.element();
  if ('preparePrint' in result) await result.preparePrint();
  print();
}

/** With a mode's own items around those that all have. */
export function saveMenu(mode: Mode, own: { first?: unknown; middle?: unknown; last?: unknown } = {}): TemplateResult {
  const asPage = button('save-html', t('save.page'), async () => (await import('./pages.js')).savePage(mode));
  return menu(
    t('save.menu'),
    html`${own.first}${asPage}${own.middle}${button('print', t('save.print'), () => printResult(mode))}${own.last}`,
    true,
  );
}

/** Call it once the elements are on the page: they finish their work for a print first, as they listened first. */
export function setUpPrinting(currentMode: () => Mode): void {
  const summarise = (): void => {
    const mode = currentMode();
    const result = mode.element();
    // Unlike a saved page, a printout has only the files that pass the filter.
    const filter = 'filter' in result && result.filter.trim();
    const Printed = filter ? t('saved.filtered', { filter }) : undefined;
    const isOnPages = 'preparePrint' in result && result.view === 'pages';
    const summary = mode.facts && !result.hidden ? summaryOf({ ...mode.facts(), Printed }, isOnPages) : nothing;
    render(summary, document.querySelector<HTMLElement>('#print-summary')!);
  };
  addEventListener('beforeprint', summarise);
  matchMedia('print').addEventListener('change', summarise);
}
