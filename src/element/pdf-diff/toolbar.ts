import { html, type TemplateResult } from 'lit';
import { changeMap } from '../common/change-map.js';
import type { Navigation } from '../common/navigation.js';
import { checkbox, choice, stepButtons, type Stepping, toolbar, wordCounts } from '../common/toolbar.js';
import type { PdfTranslate } from './messages.js';
import { noteOnLook } from './notices.js';
import type { Result } from './result.js';

const VIEWS = ['pages', 'text'] as const;
const ZOOMS = [0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4];

export type View = (typeof VIEWS)[number];

interface Controlled extends Stepping {
  full: boolean;
  view: View;
  zoom: number;
}

/** As with HTML's own attributes, a bad value falls back to the default. */
export const viewOf = ({ view }: Controlled): View => (view === 'text' ? view : 'pages');
export const zoomOf = ({ zoom }: Controlled): number =>
  zoom > 0 ? Math.min(ZOOMS.at(-1)!, Math.max(ZOOMS[0], zoom)) : 1;

/** Where the reader is among the changes, if anywhere, and what a change of look is. */
export function positionIn(result: Result | undefined, navigation: Navigation, translate: PdfTranslate): string[] {
  const index = navigation.indexIn(result?.stops);
  if (!result || index === undefined) return [];
  const position = navigation.positionIn(result.stops, translate);
  const { change, look } = result.entries[index];
  const onPage = change.page === undefined ? position : translate('onPage', { position, page: change.page });
  return look ? [onPage, noteOnLook(look, translate)] : [onPage];
}

export function pdfToolbar(
  host: Controlled,
  result: Result | undefined,
  isSearching: boolean,
  navigation: Navigation,
  translate: PdfTranslate,
): TemplateResult {
  const count = result?.stops.length ?? 0;
  // "0 changes" has to wait for the search.
  const told = count > 0 || !isSearching ? result : undefined;
  const [position = told ? translate('changes', { count }) : '', note] = positionIn(result, navigation, translate);
  const view = viewOf(host);
  return toolbar(translate, [
    choice(
      translate('view'),
      VIEWS,
      view,
      (each) => translate(`${each}View`),
      (chosen) => (host.view = chosen),
    ),
    stepButtons(host, position, count > 0, translate),
    note ? html`<span class="said">${note}</span>` : '',
    wordCounts(told?.compared.counts, translate),
    view === 'pages'
      ? zoomButtons(host, translate)
      : checkbox(translate('showAll'), host.full, (checked) => navigation.keepPlace(() => (host.full = checked))),
    changeMap(result?.places ?? [], navigation.indexIn(result?.stops), (stop) => navigation.goTo(stop), translate),
  ]);
}

function zoomButtons(host: Controlled, translate: PdfTranslate): TemplateResult {
  const zoom = zoomOf(host);
  const button = (name: 'zoomOut' | 'zoomIn', symbol: string, next: number | undefined): TemplateResult =>
    html`<button
      type="button"
      title=${translate(name)}
      aria-label=${translate(name)}
      aria-disabled=${next === undefined}
      @click=${() => (host.zoom = next ?? zoom)}
    >
      ${symbol}
    </button>`;
  const [smaller, larger] = [ZOOMS.findLast((each) => each < zoom), ZOOMS.find((each) => each > zoom)];
  return html`<span class="zoom">${button('zoomOut', '−', smaller)}${button('zoomIn', '+', larger)}</span>`;
}
