import { marked } from 'marked';
import { escapeHtml } from '../../inputs/html.js';
import { withLf } from '../../inputs/line-endings.js';

const FRONT_MATTER = /^---[ \t]*\n(\w[\w-]*:.*?)\n---[ \t]*(?:\n|$)/s;

/** GitHub's flavour. Raw HTML passes through, so the result is as untrusted as the source. */
export function markdownToHtml(source: string): string {
  const text = withLf(source);
  const [whole = '', fields] = FRONT_MATTER.exec(text) ?? [];
  const body = marked(text.slice(whole.length), { async: false });
  return fields ? `<pre>${escapeHtml(fields)}</pre>${body}` : body;
}
