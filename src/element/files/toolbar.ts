import { html, type TemplateResult } from 'lit';
import { type View, VIEWS } from '../../layout/folds.js';
import { checkbox, choice } from '../toolbar.js';
import type { FilesSay } from './templates.js';

const FILES_VIEWS = [...VIEWS, 'stat'] as const;

interface Controlled {
  view: View | 'stat';
  context: number;
  ignoreWhitespace: boolean;
  filter: string;
}

export function filesToolbar(host: Controlled, say: FilesSay, download: () => void): TemplateResult {
  const input = (event: Event): HTMLInputElement => event.target as HTMLInputElement;
  const setContext = (event: Event): void => {
    if (input(event).value && input(event).validity.valid) host.context = input(event).valueAsNumber;
  };
  return html`<div class="toolbar" part="toolbar">
    ${choice(say('view'), FILES_VIEWS, host.view, say, (view) => (host.view = view))}
    <label>${say('context')}<input type="number" min="0" .value=${String(host.context)} @input=${setContext} /></label>
    ${checkbox(say('ignoreWhitespace'), host.ignoreWhitespace, (checked) => (host.ignoreWhitespace = checked))}
    <input
      type="search"
      placeholder=${say('filter')}
      aria-label=${say('filter')}
      .value=${host.filter ?? ''}
      @input=${(event: Event) => (host.filter = input(event).value)}
    />
    <button type="button" @click=${download}>${say('download')}</button>
  </div>`;
}
