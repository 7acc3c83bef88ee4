import type { TextDiff } from 'text-diff-element';
import { toTrackedWord } from 'text-diff-element/word';
import { tell } from '../shell/messages.js';
import type { Mode } from '../shell/mode.js';
import { state } from '../state/state.js';
import { download, finishedResult, NO_RESULT } from './save.js';

const TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';
const SAVED = 'Saved as changes.docx. It carries the content and basic formatting, not the layout of the original.';
const IGNORED = ' Differences that you chose to ignore may not be tracked.';

export async function saveTrackedWord(mode: Mode): Promise<void> {
  const result = await finishedResult(mode);
  const changes = 'toHtml' in result ? result.toHtml() : (result as TextDiff).diff;
  if (changes === undefined) throw new Error(NO_RESULT);
  download(await toTrackedWord(changes), 'changes.docx', TYPE);
  const ignoresAny = Object.entries(state.options).some(([name, value]) => /^(ignore|asData)/.test(name) && value);
  tell(ignoresAny ? SAVED + IGNORED : SAVED);
}
