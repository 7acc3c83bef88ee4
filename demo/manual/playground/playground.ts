import { html, nothing, render, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { LANGUAGES } from '../../shell/languages.js';
import { copyButton } from '../copy-button.js';
import { type Setup, STACKS } from './code.js';
import './playground.css';
import { attributeOf, defaultsOf, SUBJECTS, type Value } from './subjects.js';

/** The element on show is the state: its own toolbar changes options too. */
interface Shown {
  readonly element: HTMLElement;
  readonly defaults: Record<string, Value>;
}

const CHOICES: Record<string, readonly string[]> = { loading: ['eager', 'lazy'] };

const copy = copyButton();
let shown: Shown;
let stack = Object.keys(STACKS)[0];

async function show(tag: string): Promise<void> {
  const { load, inputs } = SUBJECTS[tag];
  await load();
  const element = document.createElement(tag) as HTMLElementTagNameMap['text-diff'];
  for (const [name, value] of Object.entries(inputs))
    Reflect.set(element, name, /(src|url)$/i.test(name) ? `examples/${value}` : value);
  if (shown?.element.lang) element.lang = shown.element.lang;
  element.addController({ hostUpdated: draw });
  shown = { element, defaults: defaultsOf(tag) };
  draw();
}

async function speak(language: string): Promise<void> {
  await LANGUAGES[language].load?.();
  shown.element.lang = language;
  draw();
}

const valueOf = (name: string): Value => Reflect.get(shown.element, name) ?? '';

function currentSetup(): Setup {
  const { element, defaults } = shown;
  const changed = Object.keys(defaults).filter((name) => valueOf(name) !== defaults[name]);
  return {
    tag: element.localName,
    language: element.lang === 'en' ? '' : element.lang,
    values: Object.fromEntries(changed.map((name) => [name, valueOf(name)])),
  };
}

function menu(
  label: string,
  choices: readonly string[],
  value: Value,
  choose: (value: string) => void,
): TemplateResult {
  const change = (event: Event): void => choose((event.target as HTMLSelectElement).value);
  return html`<label>
    ${label}
    <select name=${label} @change=${change}>
      ${choices.map((choice) => html`<option .selected=${choice === value}>${choice}</option>`)}
    </select>
  </label>`;
}

function control([name, usual]: [string, Value]): TemplateResult {
  const { element } = shown;
  const label = attributeOf(name);
  const set = (value?: Value): boolean => Reflect.set(element, name, value);
  const choices = name === 'view' ? SUBJECTS[element.localName].views : CHOICES[name];
  if (choices) return menu(label, choices, valueOf(name), set);

  const read = ({ target }: Event): void => {
    const { checked, value, valueAsNumber, validity } = target as HTMLInputElement;
    if (typeof usual === 'boolean') set(checked);
    else if (typeof usual === 'number') set(value && validity.valid ? valueAsNumber : usual);
    else set(value || usual || undefined);
  };
  if (typeof usual === 'boolean')
    return html`<label
      ><input type="checkbox" name=${label} .checked=${valueOf(name)} @input=${read} />${label}</label
    >`;
  const isCount = typeof usual === 'number';
  return html`<label>
    ${label}
    <input
      type=${isCount ? 'number' : 'text'}
      min=${isCount ? 0 : nothing}
      name=${label}
      placeholder=${usual}
      @input=${read}
    />
  </label>`;
}

function draw(): void {
  const setup = currentSetup();
  const options = Object.entries(shown.defaults);
  const isSwitch = ([, usual]: [string, Value]): boolean => typeof usual === 'boolean';
  const chooseStack = (name: string): void => {
    stack = name;
    draw();
  };
  render(
    html`<p>
        Choose options, and copy the code. <a href="reference/${setup.tag}.html">The reference</a> explains each.
      </p>
      <div class="controls">
        ${menu('Element', Object.keys(SUBJECTS), setup.tag, show)}
        ${menu('Language', Object.keys(LANGUAGES), setup.language || 'en', speak)}
      </div>
      ${keyed(setup.tag, html`<div class="controls">${options.filter((option) => !isSwitch(option)).map(control)}</div>`)}
      <div class="controls">${options.filter(isSwitch).map(control)}</div>
      <div class="example stage">${shown.element}</div>
      <div class="controls">${menu('Code for', Object.keys(STACKS), stack, chooseStack)}</div>
      <div class="listing">
        <pre><code>${STACKS[stack](setup).join('\n')}</code></pre>
        ${copy}
      </div>`,
    document.getElementById('playground')!,
  );
}

void show('text-diff');
