import type { Diff, DiffOptions } from 'text-diff-element/core';
import { compareWord, toTrackedWord } from 'text-diff-element/word';
import { button } from '../shell/controls.js';
import { t, translated } from '../shell/language.js';
import { tell } from '../shell/messages.js';
import type { Mode } from '../shell/mode.js';
import { wordFiles } from '../state/original.js';
import { state } from '../state/state.js';
import { areWordFiles, pair, shownPdfs } from '../texts/pair.js';
import { hasDecisions, reviewed, tally } from '../texts/review/decisions.js';
import { followElement } from '../texts/review/shown.js';
import { askAuthor } from './author.js';
import { download, finishedResult } from './save.js';
import type { PairElement } from './summary.js';

const TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';
/** Word refuses a template or a file with macros under another ending than its own. */
const OWN_ENDING = /\.(docm|dot[xm])$/i;

export async function saveTrackedWord(mode: Mode): Promise<void> {
  if (!areWordFiles()) return saveContent(mode);
  const [oldFile, newFile] = pair().map(({ original }) => wordFiles.get(original!));
  if (!oldFile || !newFile)
    return tell(
      t('save.wordGone'),
      button('save-content', t('save.wordAnyway'), () => saveContent(mode)),
    );
  const ending = OWN_ENDING.exec(state.boxes.new.content.name ?? '')?.[0];
  const name = `changes${ending ?? '.docx'}`;
  const author = await askAuthor();
  if (author === undefined) return;

  const view = (await finishedResult(mode)) as PairElement;
  await followElement();
  tell(t('save.wordWriting'));
  const texts = 'toHtml' in view ? view.texts : { old: view.oldText, new: view.newText };
  const review = hasDecisions() ? { texts, changes: view.changes, decisions: view.decisions } : undefined;
  const { bytes, notices } = await compareWord(oldFile, newFile, { ...optionsOf(view), author, review });
  download(bytes, name, ending ? 'application/octet-stream' : TYPE);
  const said = [t('save.wordCompared', { name }), review ? t('save.wordDecided') : [], notices.map(translated)];
  tell(said.flat().join(' '));
}

function optionsOf({
  ignoreCase,
  ignoreWhitespace,
  ignoreTypography,
  ignoreUnicodeForm,
  noMoves,
}: PairElement): DiffOptions {
  return { ignoreCase, ignoreWhitespace, ignoreTypography, ignoreUnicodeForm, detectMoves: !noMoves };
}

/** A new file, made from what is on screen. */
async function saveContent(mode: Mode): Promise<void> {
  const view = (await finishedResult(mode)) as PairElement;
  await followElement();
  const changes = tally().rejected > 0 ? await withoutRejected(view) : changesIn(view);
  if (changes === undefined) throw new Error(t('save.noResult'));
  download(await toTrackedWord(changes), 'changes.docx', TYPE);
  const ignoresAny = Object.entries(state.options).some(([name, value]) => /^(ignore|asData)/.test(name) && value);
  const said = [t('save.wordSaved'), ignoresAny ? t('save.wordIgnored') : [], shownPdfs() ? t('save.pdfText') : []];
  tell(said.flat().join(' '));
}

const changesIn = (view: PairElement): Diff | string | undefined => ('toHtml' in view ? view.toHtml() : view.diff);

/** Another element compares the old version with the result, off the page's thread where that takes long. */
async function withoutRejected(view: PairElement): Promise<Diff | string | undefined> {
  const result = await reviewed();
  const inputs =
    'toHtml' in view ? { oldHtml: view.oldHtml, newHtml: result } : { oldText: view.oldText, newText: result };
  const { detectMoves, ...ignoring } = optionsOf(view);
  const other = document.createElement(view.localName) as PairElement;
  Object.assign(other, inputs, ignoring, { noMoves: !detectMoves, hidden: true });
  document.body.append(other);
  try {
    await other.updateComplete;
    return changesIn(other);
  } finally {
    other.remove();
  }
}
