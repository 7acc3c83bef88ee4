import { html, type TemplateResult } from 'lit';
import { setTheme } from '../state/kept.js';
import { type ModeName, state } from '../state/state.js';
import { goTo } from './address.js';
import { choices, isInField, tabs, valueOf } from './controls.js';
import { messages } from './messages.js';
import { currentMode, MODES } from './modes.js';

const THEMES = { '': 'Auto', light: 'Light', dark: 'Dark' };
const STEPS: Record<string, 'next' | 'previous' | undefined> = { n: 'next', j: 'next', p: 'previous', k: 'previous' };

export function page(): TemplateResult {
  const mode = currentMode();
  const labels = Object.fromEntries(Object.entries(MODES).map(([name, { label }]) => [name, label]));
  const ofEach = (part: 'inputs' | 'result'): TemplateResult[] =>
    Object.values(MODES).map((each) => html`<div ?hidden=${each !== mode}>${each[part]()}</div>`);
  return html`<header>
      <h1><del>text</del><ins>diff</ins></h1>
      ${tabs({ name: 'mode', label: 'What to compare' }, labels as Record<ModeName, string>, state.mode, goTo)}
      <p class="promise">Nothing you paste or open leaves your browser.</p>
      <select id="theme" aria-label="Colours" @change=${(event: Event) => setTheme(valueOf(event))}>
        ${choices(THEMES, state.theme)}
      </select>
    </header>
    <main>
      ${ofEach('inputs')}
      <div class="actions">${mode.actions()}</div>
      ${messages(mode)}
      <section class="result" aria-label="Result" tabindex="-1">
        <div id="print-summary"></div>
        ${ofEach('result')}
      </section>
    </main>
    <footer>
      <p class="legend">${mode.legend()}</p>
      <a href="./demo/editor.html">Beside a wiki editor</a>
    </footer>`;
}

export function listenToPage(): void {
  addEventListener('keydown', step);
  addEventListener('click', ({ target }) => {
    for (const menu of document.querySelectorAll<HTMLDetailsElement>('.menu'))
      menu.open &&= menu.contains(target as Node) && !(target as Element).closest('button');
  });
  // A file that misses its box would otherwise replace the page.
  for (const type of ['dragover', 'drop'] as const)
    addEventListener(type, (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
}

/** An element hears these keys only while it has the focus. */
function step(event: KeyboardEvent): void {
  const method = STEPS[event.key];
  if (!method || event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented || isInField(event)) return;
  const result = currentMode().element();
  if (result.hidden) return;
  event.preventDefault();
  // It may still be loading.
  void result[method]?.();
}
