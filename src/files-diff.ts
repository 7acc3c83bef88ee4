import { define } from './element/define.js';
import { FilesDiff } from './element/files/files-diff.js';
import { TextDiff } from './element/text-diff.js';

define('text-diff', TextDiff);
define('files-diff', FilesDiff);

export { FilesDiff };
export type { FilesDiffEventMap } from './element/files/files-diff.js';
export type { FilesMessages } from './element/files/messages.js';

declare global {
  interface HTMLElementTagNameMap {
    'files-diff': FilesDiff;
  }
}
