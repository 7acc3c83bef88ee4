import type { ReactiveElement } from 'lit';
import { withBidiSpelledOut } from '../../layout/symbols.js';
import { element } from '../common/dom.js';
import type { Result as Flowing } from '../document-diff/result.js';
import { Content, type ContentSettings } from '../document-diff/content.js';
import type { PdfTranslate } from './messages.js';
import { noteOnLook } from './notices.js';
import type { Result } from './result.js';

const MAX_QUOTE_LENGTH = 200;

type Looks = Pick<ContentSettings, 'context' | 'marks' | 'messages'>;

/** The text as one redline, as `<document-diff>` draws it. A change of look is told in words, in its turn among the others. */
export class TextView {
  readonly content: Content;
  #drawn?: { entries: Result['entries']; messages: unknown; flowing: Flowing; numbers: number[] };

  constructor(
    private readonly host: ReactiveElement,
    private readonly translate: PdfTranslate,
  ) {
    this.content = new Content(host);
  }

  draw(given: Result | undefined, flowing: Flowing | undefined, looks: Looks): void {
    const result = flowing && given;
    const [container, rest] = this.host.renderRoot.querySelectorAll<HTMLElement>('.content');
    if (result?.entries !== this.#drawn?.entries || looks.messages !== this.#drawn?.messages) {
      // A copy, since the changes of wording have other numbers once those of look are among them.
      this.#drawn = result && {
        entries: result.entries,
        messages: looks.messages,
        flowing: { ...flowing! },
        numbers: result.stops.filter((index) => !result.entries[index].look),
      };
      const last = element('div', {});
      if (result) last.append(...this.#notesBetween(this.#drawn!.numbers.at(-1), result.entries.length));
      rest.replaceChildren(last);
    }
    this.content.draw(container, {
      ...looks,
      result: this.#drawn?.flowing,
      isSplit: false,
      remoteImages: false,
      translate: this.translate,
      decorate: (block) => this.#renumber(block),
    });
  }

  #renumber(block: HTMLElement): void {
    const { numbers } = this.#drawn!;
    for (const mark of block.querySelectorAll<HTMLElement>('[data-change]')) {
      const index = Number(mark.dataset.change);
      mark.dataset.change = String(numbers[index]);
      const first = (numbers[index - 1] ?? -1) + 1;
      if (first === numbers[index]) continue;
      const isTold = this.host.renderRoot.querySelector(`.content > :not(.stale) .told[data-change="${first}"]`);
      if (!isTold) (mark.closest('p') ?? mark).before(...this.#notesBetween(numbers[index - 1], numbers[index]));
    }
  }

  #notesBetween(after: number | undefined, end: number): HTMLElement[] {
    const { translate } = this;
    const start = (after ?? -1) + 1;
    return this.#drawn!.entries.slice(start, end).map(({ change, look }, at) => {
      const said = `${translate('page', { page: change.page! })}: ${noteOnLook(look!, translate)}`;
      const note = element('div', { class: 'told', part: 'look', dir: 'auto', 'data-change': start + at }, said);
      const quote =
        change.newText.length > MAX_QUOTE_LENGTH ? `${change.newText.slice(0, MAX_QUOTE_LENGTH)}…` : change.newText;
      if (quote) note.append(' ', element('q', { dir: 'auto' }, withBidiSpelledOut(quote)));
      return note;
    });
  }
}
