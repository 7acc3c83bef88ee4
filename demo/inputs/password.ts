import { element } from '../../src/element/common/dom.js';

/** Undefined if the user declines, or no longer wants the file. */
export function askPassword(name: string, wasWrong: boolean, signal: AbortSignal): Promise<string | undefined> {
  const field = element('input', { type: 'password', autocomplete: 'off', required: '' }) as HTMLInputElement;
  const label = element('label', {}, `${name} is locked. Enter its password:`);
  label.append(field);
  const hint = wasWrong
    ? element('p', { role: 'alert' }, 'That password is wrong.')
    : element('p', { class: 'about' }, 'It is used in your browser, and is not kept.');
  const cancel = element('button', { type: 'button' }, 'Cancel');
  const form = element('form', { method: 'dialog' });
  form.append(label, hint, element('button', { value: 'open' }, 'Open'), ' ', cancel);
  const dialog = element('dialog', { 'aria-label': `Password of ${name}` }) as HTMLDialogElement;
  dialog.append(form);
  document.body.append(dialog);
  dialog.showModal();
  cancel.onclick = () => dialog.close();
  signal.addEventListener('abort', () => dialog.close());
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue === 'open' ? field.value : undefined);
    };
  });
}
