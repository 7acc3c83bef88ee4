import { html, type TemplateResult } from 'lit';
import { numbersOf } from './card.js';
import type { MergeTranslate } from './messages.js';
import type { Settlement } from './settlement.js';

/** What is left to do, and the key to the authors' marks. */
export function counts({ merge, openCount }: Settlement, translate: MergeTranslate): TemplateResult {
  const done = merge.conflicts.length > 0 ? 'allSettled' : 'noConflicts';
  const conflicts = openCount > 0 ? translate('openConflicts', { count: openCount }) : translate(done);
  const authors = (['mine', 'theirs', 'both'] as const).filter((author) =>
    merge.parts.some(({ source }) => source === author),
  );
  return html`<span class="counts">
    <span class="count ${openCount > 0 ? 'open' : ''}" role="status">${conflicts}</span>
    ${merge.joins.length > 0 ? html`<span>${translate('joins', { count: merge.joins.length })}</span>` : ''}
    ${authors.map((author) => html`<span class="author ${author}">${translate(author)}</span>`)}
  </span>`;
}

/** What a reader must know about a merge besides its changes. */
export function noticesOn({ merge, unsoundMoves, unusedWordings }: Settlement, translate: MergeTranslate): string[] {
  const notices = unsoundMoves.map((group) => translate('unsoundMove', { numbers: numbersOf(group) }));
  for (const wording of unusedWordings) notices.push(translate('unusedWording', { wording }));
  const isUnchanged = merge.moves.length === 0 && merge.parts.every(({ source }) => source === 'base');
  if (isUnchanged) notices.push(translate('unchanged'));
  if (merge.approximate) notices.push(translate('approximate'));
  return notices;
}
