import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { t } from './language.js';
import { attempt } from './messages.js';

export const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;

/** What its action throws is told to the user. */
export function button(id: string, label: unknown, action: () => unknown, isEnabled = true): TemplateResult {
  return html`<button id=${id} ?disabled=${!isEnabled} @click=${() => attempt(action)}>${label}</button>`;
}

/** The options of a `<select>`, from their labels by their values. */
export function choices(labels: Record<string, string>, chosen: string): TemplateResult[] {
  return Object.entries(labels).map(
    ([value, label]) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`,
  );
}

export function tabs<Value extends string>(
  { name, label }: { name: string; label: string },
  labels: Record<Value, string>,
  chosen: Value,
  choose: (value: Value) => void,
): TemplateResult {
  const tab = (value: Value): TemplateResult =>
    html`<label>
      <input
        type="radio"
        name=${name}
        value=${value}
        .checked=${live(value === chosen)}
        @change=${() => choose(value)}
      />
      ${labels[value]}
    </label>`;
  return html`<nav class="modes" aria-label=${label}>${(Object.keys(labels) as Value[]).map(tab)}</nav>`;
}

export function menu(label: string, items: unknown, atEnd = false): TemplateResult {
  const closeOnEscape = ({ key, currentTarget }: KeyboardEvent): void => {
    if (key === 'Escape') (currentTarget as HTMLDetailsElement).open = false;
  };
  return html`<details class=${atEnd ? 'menu end' : 'menu'} @keydown=${closeOnEscape}>
    <summary>${label}</summary>
    <div>${items}</div>
  </details>`;
}

export const marks = (): TemplateResult =>
  html`<del>${t('legend.removed')}</del> <ins>${t('legend.added')}</ins>
    <span class="moved">${t('legend.moved')}</span>`;

/** The marks that only the pages of PDFs have. */
export const pageMarks = (): TemplateResult =>
  html`<span><span class="moved">⇄1</span> ${t('legend.bothEnds')}</span>
    <span class="look">${t('legend.look')}</span>`;

export const stepKeys = (): TemplateResult => html`<span><kbd>n</kbd> <kbd>p</kbd> ${t('legend.steps')}</span>`;

export function changesLegend(more?: TemplateResult | ''): TemplateResult {
  return html`${marks()}
    <span><span class="moved">◀</span> <span class="moved">▶</span> ${t('legend.whereItWas')}</span>
    ${more} ${stepKeys()}`;
}

/** In a field or a menu, n and p would not step through the changes. */
export function focusResult(): void {
  document.querySelector<HTMLElement>('.result')!.focus({ preventScroll: true });
}

export function isInField(event: Event): boolean {
  const [target] = event.composedPath();
  return target instanceof Element && target.matches('textarea, select, input:not([type=checkbox], [type=radio])');
}
