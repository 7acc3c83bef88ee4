import { html, type TemplateResult } from 'lit';

export function noticeList(errors: readonly (string | undefined)[], notices: readonly string[]): TemplateResult {
  return html`${errors.map((error) => error && html`<p class="notice error" part="notice error" role="alert">${error}</p>`)}
    <div role="status">${notices.map((notice) => html`<p class="notice" part="notice">${notice}</p>`)}</div>`;
}
