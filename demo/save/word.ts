import { save } from '../../src/element/common/save.js';
import { tell } from '../shell/messages.js';
import { toTrackedWord } from '../../src/word.js';
import type { Workbench } from '../texts/texts.js';

const SAVED = 'Saved as changes.docx. It carries the content and basic formatting, not the layout of the original.';
const IGNORED = ' Differences that you chose to ignore may not be tracked.';

export async function saveTrackedWord(bench: Workbench): Promise<void> {
  await bench.documents.ready;
  const { result, textResult, documents } = bench;
  await result.updateComplete;
  if (result.hidden || (result === textResult && !textResult.diff)) throw new Error('There is no result to save yet.');
  const bytes = await toTrackedWord(result === textResult ? textResult.diff! : documents.element.toHtml());
  save(bytes, 'changes.docx', 'application/vnd.openxmlformats-officedocument.wordprocessingml.document');
  const ignoresAny = Object.entries(bench.state.options).some(([name, value]) => name.startsWith('ignore') && value);
  tell(ignoresAny ? SAVED + IGNORED : SAVED);
}
