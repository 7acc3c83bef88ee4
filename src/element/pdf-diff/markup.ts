// The boxes that the two views draw into.
import { html, nothing, type TemplateResult } from 'lit';
import { type Side, SIDES } from '../../pdf/look/rects.js';
import { sideHeadings } from '../common/headings.js';
import { choice } from '../common/toolbar.js';
import type { PdfTranslate } from './messages.js';
import { nameOf, type Names } from './notices.js';
import type { Views } from './views.js';

interface PagesLook {
  readonly hasPages: boolean;
  readonly isNarrow: boolean;
  showText(): void;
}

export function searchProgress(share: number, translate: PdfTranslate): TemplateResult {
  return html`<label class="progress" part="progress"
    >${translate('searching')}<progress value=${share || nothing}></progress
  ></label>`;
}

export function textBoxes(views: Views, names: Names, translate: PdfTranslate): TemplateResult {
  const { onPoint } = views.navigation;
  return html`<div class="flowing" ?hidden=${!views.result} @click=${views.onTextClick}>
    <p class="notice unprinted">${translate('notPrinted')}</p>
    ${names.old || names.new ? sideHeadings(names, false, translate) : ''}
    <div
      class="content inline"
      part="content"
      role="group"
      tabindex="0"
      aria-label=${translate('label')}
      @mouseover=${onPoint}
      @mouseout=${onPoint}
    ></div>
    <div class="content"></div>
  </div>`;
}

export function pageBoxes(views: Views, names: Names, look: PagesLook, translate: PdfTranslate): TemplateResult {
  return html`<div class="paged" ?hidden=${!look.hasPages}>
    <button type="button" class="unseen to-text" @click=${look.showText}>${translate('showText')}</button>
    ${look.isNarrow ? sideSwitch(views, names, translate) : sideHeadings(names, true, translate)}
    <div class="panes ${look.isNarrow ? 'narrow' : ''}" part="pages" data-lead=${views.lead}></div>
  </div>`;
}

function sideSwitch(views: Views, names: Names, translate: PdfTranslate): TemplateResult {
  const labelOf = (side: Side): string =>
    names[side] && names.old !== names.new ? `${translate(side)}: ${nameOf(side, names, translate)}` : translate(side);
  const choose = (side: Side): void => views.turnTo(side);
  return html`<div class="sides">${choice(translate('view'), SIDES, views.lead, labelOf, choose)}</div>`;
}
