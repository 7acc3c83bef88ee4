import { html, render } from 'lit';

/** Undefined if the user declines, or no longer wants the file. */
export function askPassword(name: string, wasWrong: boolean, signal: AbortSignal): Promise<string | undefined> {
  const dialog = document.body.appendChild(document.createElement('dialog'));
  dialog.setAttribute('aria-label', `Password of ${name}`);
  const hint = wasWrong
    ? html`<p role="alert">That password is wrong.</p>`
    : html`<p class="about">It is used in your browser, and is not kept.</p>`;
  const form = html`<form method="dialog">
    <label>${name} is locked. Enter its password:<input type="password" autocomplete="off" required /></label>
    ${hint}
    <button value="open">Open</button> <button type="button" @click=${() => dialog.close()}>Cancel</button>
  </form>`;
  render(form, dialog);
  dialog.showModal();
  signal.addEventListener('abort', () => dialog.close());
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue === 'open' ? dialog.querySelector('input')!.value : undefined);
    };
  });
}
