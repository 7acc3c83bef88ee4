import { define } from './element/common/define.js';
import { TextDiff } from './element/text-diff/text-diff.js';

define('text-diff', TextDiff);

export { TextDiff };
export { type Editor, textFieldEditor } from './element/text-diff/editor.js';
export type { TextDiffEventMap } from './element/text-diff/events.js';
export type { Messages } from './element/text-diff/messages.js';
export type { Highlighter, SyntaxRange } from './element/text-diff/syntax.js';

declare global {
  interface HTMLElementTagNameMap {
    'text-diff': TextDiff;
  }
}
