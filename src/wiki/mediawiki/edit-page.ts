import { element } from '../../element/draw/dom.js';
import { asError } from '../../element/events.js';
import { notice, say, wikiDiff } from './panel.js';
import { revisionText } from './revisions.js';
import { wikiEditor } from './wiki-editor.js';

/** Adds a live "Changes" panel under the edit form's buttons, where its growing moves nothing that the writer uses. */
export async function enhanceEditPage(): Promise<void> {
  const box = document.querySelector<HTMLTextAreaElement>('#editform #wpTextbox1');
  if (!box?.form || document.getElementById('text-diff-panel')) return;
  const field = (name: string): string | undefined =>
    box.form!.querySelector<HTMLInputElement>(`input[name=${name}]`)?.value;
  const panel = element('details', { id: 'text-diff-panel', open: '' });
  panel.style.cssText = 'margin:0.8em 0;padding:0.5em 1em;border:1px solid #a2a9b1';
  panel.appendChild(element('summary', {}, say('panel'))).style.cssText = 'font-weight:bold;cursor:pointer';
  (box.form.querySelector('.editOptions') ?? box).after(panel);

  // After Preview the box holds the draft, so the saved text can only come from the API.
  const revision = Number(field('editRevId') ?? mw.config.get('wgCurRevisionId'));
  const section = field('wpSection');
  try {
    const oldText = revision > 0 && section !== 'new' ? await revisionText(revision, section) : '';
    panel.append(Object.assign(wikiDiff(box.dir === 'rtl'), { oldText, editor: wikiEditor(box), undoable: true }));
  } catch (error) {
    panel.append(notice(asError(error).message));
  }
}
