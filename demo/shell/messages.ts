import { element } from '../../src/element/common/dom.js';
import { asError } from '../../src/element/common/events.js';

export function find<Found extends HTMLElement = HTMLElement>(selector: string, within: ParentNode = document): Found {
  return within.querySelector<Found>(selector)!;
}

/** Puts a message above the result, in the place of the last. Warnings stay. */
export function tell(message = '', ...extras: Node[]): void {
  const box = find('#message');
  box.className = '';
  // Warnings are not touched, or a screen reader would say them again.
  for (const node of [...box.childNodes]) if (!(node instanceof Element && node.matches('.warning'))) node.remove();
  if (message) box.prepend(message, ...extras);
}

/** Sets the warnings on one topic, under the message. */
export function warn(warnings: readonly string[], topic = 'files'): void {
  const shown = [...find('#message').querySelectorAll(`.warning.${topic}`)];
  // A screen reader would say them again at each key.
  if (shown.map((each) => each.textContent).join() === warnings.join()) return;
  for (const each of shown) each.remove();
  find('#message').append(...warnings.map((warning) => element('div', { class: `warning ${topic}` }, warning)));
}

export function complain(error: unknown): void {
  tell(asError(error).message);
  find('#message').className = 'error';
}

export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    complain(error);
  }
}

/** False if the user has to do it. */
export async function copy(text: string, what: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    tell(`${what} copied.`);
    return true;
  } catch {
    const field = element('textarea', { readonly: '', 'aria-label': what }, text) as HTMLTextAreaElement;
    tell('The browser would not copy this for you. Copy it from here:', field);
    field.focus();
    field.select();
    return false;
  }
}

/** Fills a box from its template, and lets files be dropped on it. */
export function setUpBox(
  box: HTMLElement,
  template: string,
  onDrop: (dropped: DataTransfer) => unknown,
): HTMLInputElement {
  box.append(find<HTMLTemplateElement>(template).content.cloneNode(true));
  find('h2', box).textContent = box.dataset.label!;
  const picker = find<HTMLInputElement>('[type=file]', box);
  find('button', box).onclick = () => picker.click();
  box.ondragover =
    box.ondragleave =
    box.ondrop =
      (event) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        box.classList.toggle('dropping', event.type === 'dragover');
        if (event.type === 'drop') void attempt(() => onDrop(event.dataTransfer!));
      };
  return picker;
}
