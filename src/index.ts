import { define } from './element/define.js';
import { TextDiff } from './element/text-diff.js';

define('text-diff', TextDiff);

export { TextDiff };
export type { Editor } from './element/editor.js';
export type { TextDiffEventMap } from './element/events.js';
export type { Messages } from './element/messages.js';
export type { Highlighter, SyntaxRange } from './element/syntax.js';

declare global {
  interface HTMLElementTagNameMap {
    'text-diff': TextDiff;
  }
}
