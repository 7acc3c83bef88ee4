import type { Decided, Decisions, Verdict } from 'text-diff-element';
import { replace } from '../../inputs/box.js';
import { DOCUMENT_NAME } from '../../inputs/kinds.js';
import { download } from '../../save/save.js';
import { t } from '../../shell/language.js';
import { copy } from '../../shell/messages.js';
import { memoized, redraw, state } from '../../state/state.js';
import { type Change, followElement, isReviewing, reviewedElement, reviewedKind } from './shown.js';
import { storeDecisions } from './verdicts.js';

const NONE: Decisions = {};

/** With the option off, the changes are shown as they are, and the decisions wait. */
export function decisions(): Decisions {
  return isReviewing() ? state.review.decisions[reviewedKind()!] : NONE;
}

export function setDecisions({ decisions: made }: Pick<Decided, 'decisions'>): void {
  storeDecisions(reviewedKind()!, made);
  redraw();
}

const tallyOf = memoized((changes: readonly Change[] | undefined, made: Decisions) => {
  const counts: Record<Verdict | 'undecided', number> = { accepted: 0, rejected: 0, undecided: 0 };
  for (const change of changes ?? []) {
    if (!('rewrap' in change)) counts[made[change.id] ?? 'undecided']++;
  }
  return counts;
});

export const tally = (): ReturnType<typeof tallyOf> => tallyOf(state.shown?.changes, decisions());

export const hasDecisions = (): boolean => tally().accepted + tally().rejected > 0;

/** The new text or document without the rejected changes. */
export async function reviewed(): Promise<string> {
  await followElement();
  await reviewedElement().updateComplete;
  const { result } = reviewedElement();
  if (result === undefined) throw new Error(t('save.noResult'));
  return result;
}

export async function copyResult(): Promise<boolean> {
  if (reviewedKind() === 'text') return copy(await reviewed(), 'result');
  return (await import('./document-result.js')).copyDocument(await reviewed());
}

export async function saveResult(): Promise<void> {
  const { name = 'result.txt' } = state.boxes.new.content;
  if (reviewedKind() === 'text')
    return download(await reviewed(), name.replace(DOCUMENT_NAME, '.txt'), 'text/plain;charset=utf-8');
  const { pageOf } = await import('./document-result.js');
  download(pageOf(await reviewed()), `${name.replace(/\.\w+$/, '')}.html`, 'text/html');
}

/** To go on editing from what was decided. The rejected changes are gone then, and the accepted stay so. */
export async function adoptResult(): Promise<void> {
  const box = state.boxes.new;
  const text = await reviewed();
  const accepted = Object.entries(decisions()).filter(([, verdict]) => verdict === 'accepted');
  setDecisions({ decisions: Object.fromEntries(accepted) });
  replace(box, { text, name: box.content.name, edited: true });
}
