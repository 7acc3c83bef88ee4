import { html, type TemplateResult } from 'lit';
import { goTo } from '../shell/address.js';
import { choices, focusResult, valueOf } from '../shell/controls.js';
import { attempt } from '../shell/messages.js';
import { DEFAULT_OPTIONS } from '../state/options.js';
import { setOptions } from '../state/state.js';
import { boxesOf, putTexts } from '../state/stored-texts.js';
import { EXAMPLES } from './examples.js';

const LABELS = {
  '': 'Examples…',
  wiki: 'Wiki article',
  contract: 'Contract',
  formatted: 'Formatted contract',
  code: 'Code',
  chinese: 'Chinese',
  patch: 'Patch',
};

export async function showExample(name: string): Promise<void> {
  const { options, ...texts } = EXAMPLES[name] ?? (await import('./formatted-example.js')).FORMATTED_CONTRACT;
  const { view, syntax, kind, dir, asDocuments, asData } = DEFAULT_OPTIONS;
  putTexts(texts, boxesOf(texts.mode!));
  setOptions({ view, syntax, kind, dir, asDocuments, asData, ...options });
  goTo(texts.mode!);
}

export function examplesMenu(): TemplateResult {
  const show = (event: Event): void => {
    void attempt(() => showExample(valueOf(event)));
    focusResult();
  };
  return html`<select id="example" aria-label="Load an example" @change=${show}>
    ${choices(LABELS, '')}
  </select>`;
}
