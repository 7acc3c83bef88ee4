import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { choices, menu, valueOf } from '../shell/controls.js';
import type { Options } from '../state/options.js';
import { setOptions, state } from '../state/state.js';

// The page's fields for options. Each has its option's name.

type NameOf<Value> = { [Name in keyof Options]: Options[Name] extends Value ? Name : never }[keyof Options];

const TYPOGRAPHY = 'Curly and straight quotes, kinds of dash, ellipses and no-break spaces';

function checkbox(name: NameOf<boolean>, label: string, title?: string): TemplateResult {
  const toggle = (): void => setOptions({ [name]: !state.options[name] });
  const field = html`<input type="checkbox" name=${name} .checked=${live(state.options[name])} @change=${toggle} />`;
  return html`<label title=${title ?? nothing}>${field}${label}</label>`;
}

function count(name: NameOf<number>, label: string, max: number): TemplateResult {
  const set = ({ target }: Event): void => {
    const { validity, valueAsNumber } = target as HTMLInputElement;
    if (validity.valid && !Number.isNaN(valueAsNumber)) setOptions({ [name]: valueAsNumber });
  };
  const field = html`<input
    type="number"
    name=${name}
    min="0"
    max=${max}
    .value=${state.options[name]}
    @input=${set}
  />`;
  return html`<label>${field}${label}</label>`;
}

function select(name: NameOf<string>, label: string, labels: Record<string, string>): TemplateResult {
  return html`<label>
    <select name=${name} @change=${(event: Event) => setOptions({ [name]: valueOf(event) })}>
      ${choices(labels, state.options[name])}
    </select>
    ${label}
  </label>`;
}

export function optionFields({ forTexts, seemsCode }: { forTexts: boolean; seemsCode: boolean }): unknown[] {
  const ifTexts = (...fields: TemplateResult[]): TemplateResult[] => (forTexts ? fields : []);
  const kinds = { '': `Auto: ${seemsCode ? 'code' : 'prose'}`, prose: 'Prose', code: 'Code' };
  return [
    checkbox('ignoreCase', 'Ignore case'),
    checkbox('ignoreTypography', 'Ignore typography', TYPOGRAPHY),
    menu('More options', [
      ifTexts(select('kind', 'Kind of text', kinds), checkbox('rejectButtons', 'A button to reject each change')),
      checkbox('colorMoves', 'A colour for each move'),
      checkbox('noMoves', 'Show moves as removed and added'),
      checkbox('ignoreUnicodeForm', 'Ignore Unicode form'),
      ifTexts(
        checkbox('strictLineEndings', 'Tell CRLF from LF'),
        checkbox('noWrap', 'Don’t wrap long lines'),
        checkbox('syntax', 'Colour as code'),
        count('context', 'Lines of context', 9999),
        count('tabSize', 'Tab width', 32),
      ),
      select('dir', 'Direction of text', { '': 'By paragraph', ltr: 'Left to right', rtl: 'Right to left' }),
    ]),
  ];
}
