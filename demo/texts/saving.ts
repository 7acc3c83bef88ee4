import { html, type TemplateResult } from 'lit';
import { DOCUMENT_NAME } from '../inputs/kinds.js';
import { embedButton } from '../save/embed.js';
import { download, saveMenu } from '../save/save.js';
import { button } from '../shell/controls.js';
import { t } from '../shell/language.js';
import { copy } from '../shell/messages.js';
import type { Mode } from '../shell/mode.js';
import { state } from '../state/state.js';
import { areWordFiles, pair, shownPdfs, showsCode, showsDocuments } from './pair.js';
import { copyResult, hasDecisions, reviewed, saveResult } from './review/decisions.js';
import { reviewedKind } from './review/shown.js';

const copyText = (): Promise<boolean> => copy(state.boxes.new.content.text, 'newText');

/** It is plain text, whatever it was read from. */
function saveText(): void {
  const { text, name = 'new.txt' } = state.boxes.new.content;
  download(text, name.replace(DOCUMENT_NAME, '.txt'), 'text/plain;charset=utf-8');
}

/** Of the changes that are not rejected, where those are changes of these very texts. */
async function saveAsPatch(): Promise<void> {
  const [old, now] = pair();
  const text = hasDecisions() && reviewedKind() === 'text' ? await reviewed() : now.text;
  const { savePatch } = await import('../save/patch.js');
  await savePatch(old, text === now.text ? now : { name: now.name, text, edited: true });
}

export function textsSaveMenu(mode: Mode): TemplateResult {
  const word = html`${t('save.word')}<small>${t(areWordFiles() ? 'save.wordOwnHint' : 'save.wordHint')}</small>`;
  return saveMenu(mode, {
    first: button('save-word', word, async () => (await import('../save/word.js')).saveTrackedWord(mode)),
    middle: [
      button('save-patch', t('save.patch'), saveAsPatch),
      hasDecisions()
        ? button('save-text', t('review.save'), saveResult)
        : button('save-text', t('save.newText'), saveText),
      hasDecisions()
        ? button('copy-text', t('review.copy'), copyResult)
        : button('copy-text', t('save.copyNewText'), copyText),
    ],
    last: embedOfResult(),
  });
}

function embedOfResult(): unknown {
  // Its code needs a bundler, and pdf.js.
  if (shownPdfs()) return '';
  if (showsDocuments()) return embedButton('document-diff', 'old-src="old.html" new-src="new.html" toolbar');
  return embedButton(
    'text-diff',
    `old-src="old.txt" new-src="new.txt" toolbar ${showsCode() ? 'mark-rewraps' : 'prose'}`,
  );
}
