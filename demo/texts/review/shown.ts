import type { DiffSelection, TextChange } from 'text-diff-element';
import type { DocumentChange } from 'text-diff-element/document-diff';
import type { PdfChange, PdfDiff } from 'text-diff-element/pdf-diff';
import type { PairElement } from '../../save/summary.js';
import { redraw, type Side, state } from '../../state/state.js';
import { reading, shownPdfs, showsDocuments } from '../pair.js';
import { carryDecisions } from './verdicts.js';

export type Change = TextChange | DocumentChange | PdfChange;

/** What the element has found, and where the user is in it. It stays until the next is there, so nothing flickers. */
export interface Shown {
  changes: readonly Change[];
  texts: Record<Side, string>;
  current: number;
  selection?: DiffSelection | null;
  /** The first of the changes that the list shows, where the user has paged to it. */
  listStart?: number;
}

/** The one in which changes can be decided on. */
export const reviewedElement = (): PairElement =>
  document.querySelector(showsDocuments() ? 'document-diff' : 'text-diff')!;

export const element = (): PairElement | PdfDiff =>
  shownPdfs() ? document.querySelector('pdf-diff')! : reviewedElement();

/** Data is compared in another form than it is written in, so a result would not be the user's file. Nor would one of pages. */
export function reviewedKind(): 'text' | 'documents' | undefined {
  const kind = reading();
  return kind === 'text' || (kind === 'documents' && !shownPdfs()) ? kind : undefined;
}

export const isReviewing = (): boolean => state.options.rejectButtons && reviewedKind() !== undefined;

/** To be called before each drawing. Once it resolves, the element has the decisions that are on its changes. */
export async function followElement(): Promise<void> {
  await Promise.resolve();
  const result = element();
  // Its changes of wording are listed while it searches for those of look.
  if (!shownPdfs()) await result.updateComplete;
  const changes = result.hidden ? undefined : result.changes;
  if (result !== element() || changes === state.shown?.changes) return;
  const texts = 'toHtml' in result ? result.texts! : { old: result.oldText, new: result.newText };
  state.shown = changes && { changes, texts, current: result.currentIndex };
  const kind = reviewedKind();
  if (kind && state.shown) carryDecisions(kind, state.shown);
  redraw();
}

export function tellShown(news: Partial<Shown>): void {
  state.shown &&= { ...state.shown, ...news };
  redraw();
}
