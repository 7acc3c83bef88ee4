import { type ElementPart, noChange, type ReactiveElement } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { t } from './language.js';
import { complain } from './messages.js';

const LOADERS = {
  'document-diff': () => import('text-diff-element/document-diff'),
  'files-diff': () => import('text-diff-element/files-diff'),
  'pdf-diff': () => import('text-diff-element/pdf-diff'),
  'text-merge': () => import('text-diff-element/text-merge'),
};

const loads = new Map<string, Promise<unknown>>();

/** Defines an element when it is first needed. Until then, it keeps the properties that it is given. */
export function load(tag: keyof typeof LOADERS): Promise<unknown> {
  const failed = (): void => complain(t('site.notLoaded'));
  if (!loads.has(tag)) loads.set(tag, LOADERS[tag]().catch(failed));
  return loads.get(tag)!;
}

type Values = Record<string, unknown>;

class Properties extends Directive {
  #given?: Values;

  render(): unknown {
    return noChange;
  }

  override update({ element }: ElementPart, [values, onChange]: [Values, ((changed: Values) => void)?]): unknown {
    if (!this.#given && onChange) void this.#watch(element, onChange);
    for (const [name, value] of Object.entries(values)) {
      if (value !== this.#given?.[name]) Reflect.set(element, name, value);
    }
    this.#given = values;
    return noChange;
  }

  async #watch(element: Element, onChange: (changed: Values) => void): Promise<void> {
    await customElements.whenDefined(element.localName);
    (element as ReactiveElement).addController({
      hostUpdated: () => {
        const own = Object.keys(this.#given!).map((name) => [name, Reflect.get(element, name)]);
        if (own.some(([name, value]) => value !== this.#given![name])) onChange(Object.fromEntries(own));
      },
    });
  }
}

/**
 * Gives an element those of the values that have changed, where Lit would set each object anew and so start work again.
 * `onChange` gets the element's own values whenever its toolbar has changed one.
 */
export const properties = directive(Properties) as <Own extends object>(
  values: Own,
  onChange?: (own: Own) => void,
) => unknown;
