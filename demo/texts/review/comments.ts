import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { valueOf } from '../../shell/controls.js';
import { t } from '../../shell/language.js';
import { redraw, state } from '../../state/state.js';
import type { Comment } from '../../state/stored-review.js';
import { shownPdfs } from '../pair.js';
import { element, type Shown, tellShown } from './shown.js';
import { clipped } from './words.js';

/** How much is kept of the text on either side of a comment's words. */
const CONTEXT_LENGTH = 24;

/** What a new comment would be on: the selected text, or else the current change. */
export function commentable(): Pick<Comment, 'side' | 'start' | 'quote'> | undefined {
  if (shownPdfs()) return undefined;
  const { selection, changes, current, texts } = state.shown ?? ({} as Partial<Shown>);
  const change = changes?.[current!];
  if (selection) {
    const side = selection.slot.startsWith('old') ? 'old' : 'new';
    return { side, start: selection[side]!.start, quote: selection[side]!.text };
  }
  if (!change) return undefined;
  const side = change.newText ? 'new' : 'old';
  const start = change[`${side}Start`];
  return { side, start, quote: texts![side].slice(start, change[`${side}End`]) };
}

function withContext(comment: Omit<Comment, 'before' | 'after'>): Comment {
  const { side, start, quote } = comment;
  const text = state.shown!.texts[side];
  const end = start + quote.length;
  const [before, after] = [text.substring(start - CONTEXT_LENGTH, start), text.slice(end, end + CONTEXT_LENGTH)];
  return { ...comment, before, after };
}

export async function addComment(): Promise<void> {
  state.review.comments.push(withContext({ ...commentable()!, text: '' }));
  tellShown({ selection: null });
  // The page draws the comment, then the element draws its slot.
  await new Promise((resume) => setTimeout(resume));
  await element().updateComplete;
  element().querySelector<HTMLElement>('.comment:last-of-type textarea')?.focus();
}

/** Where it was, or else the one place that has its words with what stood on at least one side of them. */
function startOf({ side, start, quote, before, after }: Comment): number | undefined {
  if (shownPdfs()) return undefined;
  const text = state.shown?.texts[side] ?? '';
  for (const [head, tail] of [
    [before, after],
    [before, ''],
    ['', after],
  ]) {
    const words = head + quote + tail;
    if (words === quote && before + after !== '') continue;
    const isInPlace = text.startsWith(words, start - head.length);
    const found = isInPlace ? start - head.length : text.indexOf(words);
    if (isInPlace || (found >= 0 && found === text.lastIndexOf(words))) return found + head.length;
  }
  return undefined;
}

function slotOf(comment: Comment): string | undefined {
  const start = startOf(comment);
  return start === undefined ? undefined : `${comment.side}:${start}-${start + comment.quote.length}`;
}

/** Those whose words these texts have, with nothing in them of the texts that they were written on. */
export function commentsInPlace(): Comment[] {
  const placed = state.shown ? state.review.comments.filter(slotOf) : [];
  return placed.map((comment) => withContext({ ...comment, start: startOf(comment)! }));
}

/** For when the texts trade places. */
export function swapComments(): void {
  for (const comment of state.review.comments) comment.side = comment.side === 'old' ? 'new' : 'old';
}

/** For the inside of the element. */
export function placedComments(): unknown {
  return repeat(state.review.comments.filter(slotOf), (comment) => comment, card);
}

/** Those whose words are gone are kept in view, with these words. */
export function adriftComments(): TemplateResult | '' {
  const adrift = state.shown ? state.review.comments.filter((comment) => !slotOf(comment)) : [];
  if (adrift.length === 0) return '';
  return html`<div id="adrift">
    <h2>${t('comment.adrift')}</h2>
    ${repeat(
      adrift,
      (comment) => comment,
      (comment) => html`<q dir="auto">${clipped(comment.quote, 200)}</q>${card(comment)}`,
    )}
  </div>`;
}

function card(comment: Comment): TemplateResult {
  const write = (event: Event): void => {
    comment.text = valueOf(event);
    redraw();
  };
  const remove = (): void => {
    state.review.comments = state.review.comments.filter((each) => each !== comment);
    element().focus({ preventScroll: true });
    redraw();
  };
  return html`<div class="comment" slot=${slotOf(comment) ?? nothing}>
    <textarea
      dir="auto"
      aria-label=${t('comment.label', { quote: clipped(comment.quote, 60) })}
      placeholder=${t('comment.add')}
      .value=${comment.text}
      @input=${write}
    ></textarea>
    <p dir="auto">${comment.text}</p>
    <button @click=${remove}>${t('comment.remove')}</button>
  </div>`;
}
