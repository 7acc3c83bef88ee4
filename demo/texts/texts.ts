import { html, type TemplateResult } from 'lit';
import { put } from '../inputs/box.js';
import { replacingControls, showExample } from '../inputs/replacing.js';
import { textBox } from '../inputs/text-box.js';
import { warningsOn, warningsOnPair } from '../inputs/warnings.js';
import { pairFacts } from '../save/summary.js';
import { copyLink } from '../shell/address.js';
import { button, changesLegend, marks, pageMarks, stepKeys } from '../shell/controls.js';
import { resultDirection } from '../shell/direction.js';
import { t } from '../shell/language.js';
import type { Mode } from '../shell/mode.js';
import { changed, memoized, setOptions, state } from '../state/state.js';
import { caveatsOn } from './caveats.js';
import { optionFields } from './options.js';
import {
  chosenReading,
  isUnparsed,
  looks,
  pair,
  reading,
  seemsCode,
  shownFormat,
  shownPdfs,
  showsCode,
  showsDocuments,
} from './pair.js';
import { prepare } from './prepared.js';
import { documentResult, pdfResult, textResult } from './result.js';
import { reviewBar } from './review/bar.js';
import { changeList } from './review/change-list.js';
import { adriftComments, swapComments } from './review/comments.js';
import { element, followElement, isReviewing } from './review/shown.js';
import { textsSaveMenu } from './saving.js';

function legend(): TemplateResult {
  if (shownPdfs()) return html`${marks()} ${pageMarks()} ${stepKeys()}`;
  const formats = html`<span><span class="reformatted">${t('legend.format')}</span>: ${t('legend.formatHint')}</span>`;
  const keys = html`<span><kbd>a</kbd> <kbd>r</kbd> ${t('legend.decide')}</span>`;
  return html`${changesLegend(reading() === 'documents' ? formats : '')} ${isReviewing() ? keys : ''}`;
}

const boxes = [state.boxes.old, state.boxes.new];
const encodingWarnings = memoized(warningsOnPair);

function swap(): void {
  const [old, now] = pair();
  put(state.boxes.old, now);
  put(state.boxes.new, old);
  swapComments();
}

function caveats(): string[] {
  // The element gives its own.
  if (shownPdfs()) return [];
  const format = shownFormat();
  return format ? [t(`${format}.ignored`)] : caveatsOn(pair(), showsDocuments());
}

/** Offers another reading than as text. Only one can be chosen. */
function offer(id: string, name: 'asDocuments' | 'asData', label: string | undefined): TemplateResult | '' {
  const toggle = (): void => {
    setOptions({ asDocuments: false, asData: false, [name]: !state.options[name] });
    changed();
  };
  const field = html`<input type="checkbox" name=${name} .checked=${state.options[name]} @change=${toggle} />`;
  return label ? html`<label id=${id} class="offer">${field}${label}</label>` : '';
}

export const texts: Mode = {
  label: 'texts.label',
  title: 'texts.title',
  element,
  problem: () => (isUnparsed() ? t('data.asText', { problem: state.prepared!.problem! }) : state.prepared?.problem),
  warnings: () => [...pair().flatMap(warningsOn), ...encodingWarnings(...pair()), ...caveats()],
  facts: () => pairFacts(element(), caveats()),

  update() {
    // The choice was made for other texts.
    if (state.options.asDocuments && !looks().documentsLabel) setOptions({ asDocuments: false });
    if (state.options.asData && !looks().format) setOptions({ asData: false });
    // A box that is empty only until its file has been read would show as a deletion of everything.
    const isAwaited = boxes.some(({ content, opening }) => opening && !content.text);
    prepare(isAwaited || shownPdfs() ? 'text' : chosenReading(), ...pair());
    void followElement();
  },

  inputs() {
    const look = { isCode: showsCode(), dir: state.options.dir, keepsFormatting: true };
    return html`<div class="inputs">
      ${textBox('old', { ...look, label: t('texts.old'), hint: t('texts.oldHint'), partner: state.boxes.new })}
      ${textBox('new', { ...look, label: t('texts.new'), hint: t('texts.newHint'), partner: state.boxes.old })}
    </div>`;
  },

  actions: () =>
    html`${button('swap', `⇄ ${t('action.swap')}`, swap)} ${replacingControls(boxes)}
      ${offer('as-documents', 'asDocuments', looks().documentsLabel)}
      ${offer('as-data', 'asData', looks().format && t(`${looks().format!}.label`))}
      ${optionFields({ forTexts: !showsDocuments(), seemsCode: seemsCode() })}
      <span class="spacer"></span>
      ${button('share', t('action.copyLink'), copyLink)} ${textsSaveMenu(texts)}`,

  result: () =>
    html`<div class="reviewed">
      ${changeList()}
      <div dir=${resultDirection()}>
        ${pdfResult()} ${documentResult()} ${textResult()}
        <div class="empty" ?hidden=${reading() !== 'text'}>
          <p>${t('texts.empty')}</p>
          ${button('try', t('texts.try'), () => showExample('wiki'))}
        </div>
        ${adriftComments()} ${reviewBar()}
      </div>
    </div>`,

  legend,
};
