import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import type { Conflict } from '../../merge/types.js';
import type { MergeTranslate } from './messages.js';
import { type Settlement, type Take, TAKES } from './settlement.js';
import { markedWordingNodes, withLeadingBreaks, wordingNodes } from './wordings.js';

const MAX_QUOTED_WORDS = 12;
const MAX_FIELD_ROWS = 10;
const FIELD_ROW_LENGTH = 70;

export interface CardActions {
  choose(index: number, take: Take): void;
  write(index: number, wording: string): void;
  reopen(index: number): void;
}

export const numbersOf = (indexes: readonly number[]): string => indexes.map((index) => index + 1).join(', ');

/** A conflict's three wordings and its choices. They stay once it is settled, so nothing moves under the pointer. */
export function card(
  settlement: Settlement,
  index: number,
  actions: CardActions,
  translate: MergeTranslate,
): TemplateResult {
  const conflict = settlement.merge.conflicts[index];
  const taken = settlement.takeAt(index);
  const others = settlement.groupAt(index).filter((end) => end !== index);
  const hasTwoWordings = conflict.mine !== '' && conflict.theirs !== '';
  const takes = TAKES.filter((take) => hasTwoWordings || !take.endsWith('First'));
  const button = (take: Take): TemplateResult =>
    html`<button
      type="button"
      data-key="${take}-${index}"
      aria-pressed=${take === taken}
      @click=${() => actions.choose(index, take)}
    >
      ${translate(take)}
    </button>`;

  return html`<p class="about">
      <b>${translate('conflict', { number: index + 1 })}</b>
      <span class="state">${translate(taken ? 'settled' : 'open')}</span>
      ${translate(conflict.reason ? `${conflict.reason}Doubt` : `${conflict.kind}Conflict`)}
      ${others.length > 0 ? translate('otherEnds', { numbers: numbersOf(others) }) : ''}
    </p>
    <dl>${guard([conflict], () => wordings(conflict, translate))}</dl>
    <div class="takes">
      ${takes.map(button)}
      <button type="button" data-key="back-${index}" aria-disabled=${!taken} @click=${() => actions.reopen(index)}>
        ${translate('takeBack')}
      </button>
    </div>
    ${taken === 'own' ? ownField(settlement.wordingAt(index), index, actions, translate) : nothing}
    ${warnings(settlement, index, translate)}`;
}

function wordings(conflict: Conflict, translate: MergeTranslate): TemplateResult[] {
  const { base } = conflict;
  const versions = base === '' ? (['mine', 'theirs'] as const) : (['base', 'mine', 'theirs'] as const);
  return versions.map((version) => {
    const wording = conflict[version];
    const empty = html`<i>${translate('nothing')}</i>`;
    const nodesOf = (rest: string): Node =>
      version === 'base' ? wordingNodes(rest) : markedWordingNodes(base.replace(/^[\r\n]+/, ''), rest);
    return html`<dt class=${version}>${translate(version)}</dt>
      <dd class="text ${version}">${wording === '' ? empty : withLeadingBreaks(wording, nodesOf)}</dd>`;
  });
}

function ownField(wording: string, index: number, actions: CardActions, translate: MergeTranslate): TemplateResult {
  const value = wording.replace(/\r\n?/g, '\n');
  const rows = value.split('\n').length + Math.ceil(value.length / FIELD_ROW_LENGTH);
  return html`<textarea
    dir="auto"
    data-key="field-${index}"
    rows=${Math.min(rows, MAX_FIELD_ROWS)}
    aria-label=${translate('own')}
    .value=${live(value)}
    @input=${(event: Event) => actions.write(index, (event.target as HTMLTextAreaElement).value)}
  ></textarea>`;
}

function warnings(settlement: Settlement, index: number, translate: MergeTranslate): TemplateResult[] {
  const check = settlement.checkAt(index);
  return (['lost', 'doubled'] as const).flatMap((fault) => {
    const all = check[fault];
    if (all.length === 0) return [];
    const words = all.slice(0, MAX_QUOTED_WORDS).join(' ') + (all.length > MAX_QUOTED_WORDS ? ' …' : '');
    return html`<p class="notice error" part="notice">${translate(fault, { words })}</p>`;
  });
}
