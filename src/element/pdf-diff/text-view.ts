import type { ReactiveElement } from 'lit';
import type { Foldable } from '../../document/folds.js';
import { foldablesAt } from '../../document/review/foldables.js';
import { withBidiSpelledOut } from '../../layout/symbols.js';
import { element } from '../common/dom.js';
import { drawnIn } from '../common/origins.js';
import type { Result as Flowing } from '../document-diff/result.js';
import { Content, type ContentSettings } from '../document-diff/content.js';
import type { PdfTranslate } from './messages.js';
import { noteOnLook } from './notices.js';
import type { Result } from './result.js';

const MAX_QUOTE_LENGTH = 200;

type Looks = Pick<ContentSettings, 'context' | 'marks' | 'messages'>;

/** A change of look, and the letter of the new text by whose paragraph it is told. */
interface Note {
  readonly index: number;
  readonly at: number;
  readonly isBefore: boolean;
}

interface Drawn {
  readonly entries: Result['entries'];
  readonly messages: unknown;
  readonly flowing: Flowing;
  /** Of each change of wording, its index among all. */
  readonly numbers: readonly number[];
  readonly notes: readonly Note[];
  readonly pinned: ReadonlySet<Foldable>;
}

/** The text as one redline, as `<document-diff>` draws it. A change of look is told in words, by the paragraph that has it. */
export class TextView {
  readonly content: Content;
  #drawn?: Drawn;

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
      this.#drawn = result && drawnOf(result, flowing, looks.messages);
      const withoutText = this.#drawn?.notes.filter(({ at }) => at < 0) ?? [];
      rest.replaceChildren(element('div', {}));
      for (const note of withoutText) rest.firstElementChild!.append(this.#tell(note));
    }
    this.content.draw(container, {
      ...looks,
      result: this.#drawn?.flowing,
      pinned: this.#drawn?.pinned,
      isSplit: false,
      remoteImages: false,
      translate: this.translate,
      decorate: (block) => this.#decorate(block),
    });
  }

  #decorate(block: HTMLElement): void {
    const { numbers, notes } = this.#drawn!;
    for (const mark of block.querySelectorAll<HTMLElement>('[data-change]'))
      mark.dataset.change = String(numbers[Number(mark.dataset.change)]);
    const parts = notes.length > 0 ? drawnIn(block).filter(({ side }) => side === 'new') : [];
    const lastAfter = new Map<Element, Element>();
    for (const note of notes) {
      const paragraph = parts
        .find(({ start, end }) => start <= note.at && note.at < end)
        ?.node.parentElement!.closest('p');
      if (!paragraph) continue;
      const told = this.#tell(note);
      if (note.isBefore) paragraph.before(told);
      else {
        (lastAfter.get(paragraph) ?? paragraph).after(told);
        lastAfter.set(paragraph, told);
      }
    }
  }

  #tell({ index }: Note): HTMLElement {
    const { change, look } = this.#drawn!.entries[index];
    const said = `${this.translate('page', { page: change.page! })}: ${noteOnLook(look!, this.translate)}`;
    const told = element('div', { class: 'told', part: 'look', dir: 'auto', 'data-change': index }, said);
    const { newText } = change;
    const quote = newText.length > MAX_QUOTE_LENGTH ? `${newText.slice(0, MAX_QUOTE_LENGTH)}…` : newText;
    if (quote) told.append(' ', element('q', { dir: 'auto' }, withBidiSpelledOut(quote)));
    return told;
  }
}

function drawnOf({ entries, stops, compared }: Result, flowing: Flowing, messages: unknown): Drawn {
  const text = compared.texts.new;
  const notes = stops.flatMap((index): Note[] => {
    if (!entries[index].look) return [];
    const { newStart, newEnd } = entries[index].change;
    let at = Math.min(newStart, text.length - 1);
    while (at >= 0 && /\s/.test(text[at])) at--;
    const startsParagraph = at === newStart && (text[at - 1] ?? '\n') === '\n';
    return [{ index, at, isBefore: newStart === newEnd && startsParagraph }];
  });
  const letters = notes.map(({ at }) => ({ start: at, end: at + 1 }));
  return {
    entries,
    messages,
    notes,
    // A copy, so that it is drawn again: the changes of wording have other numbers once those of look are among them.
    flowing: { ...flowing },
    numbers: stops.filter((index) => !entries[index].look),
    pinned: new Set(foldablesAt(flowing.redline, flowing.plain.new, letters)),
  };
}
