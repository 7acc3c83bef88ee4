import { render } from 'lit';
import type { Range } from '../../layout/clip.js';
import type { Author, Doubt } from '../../merge/types.js';
import { element } from '../common/dom.js';
import { foldBar } from '../common/folds.js';
import { DEFAULT_MARKS, marksFrom, moveMark } from '../common/moves.js';
import { CHUNK_LENGTH } from '../text-diff/draw/chunks.js';
import { card, type CardActions } from './card.js';
import type { Item } from './chunks.js';
import type { MergeTranslate } from './messages.js';
import type { Passage } from './passages.js';
import type { Settlement } from './settlement.js';
import { textNodes, unbrokenNodes } from './text-nodes.js';
import { wordingNodes } from './wordings.js';

/** An author's edits that lie this close, in one line, are named once. */
const SHARED_NAME_DISTANCE = 60;

/** Draws the merged text, and keeps what it drew for each conflict up with the choices. */
export class MergeRenderer {
  readonly #places = new Map<number, HTMLElement>();
  readonly #cards = new Map<number, HTMLElement>();

  constructor(
    private readonly settlement: Settlement,
    private readonly actions: CardActions,
    private readonly translate: MergeTranslate,
    private readonly open: (ranges: Range[]) => void,
  ) {}

  readonly draw = (parent: HTMLElement, items: readonly Item[]): void => {
    let text: HTMLElement | undefined;
    items.forEach((item, index) => {
      if (item.kind === 'fold') {
        parent.append(foldBar(item, 'hiddenWords', this.translate, this.open));
        text = undefined;
      } else if (item.role.type === 'card') {
        parent.append(this.#card(item.role.conflict, item.stop));
        text = undefined;
      } else {
        text ??= parent.appendChild(element('div', { class: 'text' }));
        this.#holder(text, item).append(this.#passage(item, items.slice(index + 1, index + 3)));
      }
    });
  };

  refresh(conflicts: Iterable<number>): void {
    for (const index of conflicts) {
      this.#fillPlace(index);
      this.#fillCard(index);
    }
  }

  focusOwnWording(index: number): void {
    this.#cards.get(index)?.querySelector('textarea')?.focus();
  }

  #holder(text: HTMLElement, { move, isJoined }: Passage): HTMLElement {
    let holder = text;
    if (move !== undefined) {
      holder = holder.appendChild(element('span', { class: 'move', part: 'move', 'data-move': move }));
    }
    return isJoined ? holder.appendChild(element('span', { class: 'join', part: 'join' })) : holder;
  }

  #passage(passage: Passage, following: readonly Item[]): Node {
    const { role, stop, newStart, newEnd } = passage;
    const text = this.settlement.merge.text.slice(newStart, newEnd);
    switch (role.type) {
      case 'edit':
        return this.#edit(role.author, role.replaced, text, stop, !this.#goesOn(passage, role.author, following));
      case 'conflict':
        return this.#place(role.conflict);
      case 'departure':
      case 'arrival':
        return this.#moveMark(role.of, role.type === 'arrival', stop);
      case 'flag':
        return this.#flag(stop, role.reason);
      default:
        return textNodes(text, false);
    }
  }

  #goesOn({ newEnd }: Passage, author: Author, following: readonly Item[]): boolean {
    const next = following.find((item) => item.kind === 'fold' || item.role.type !== 'base');
    if (!next || next.kind === 'fold' || next.role.type !== 'edit' || next.role.author !== author) return false;
    const between = this.settlement.merge.text.slice(newEnd, next.newStart);
    return between.length <= SHARED_NAME_DISTANCE && !between.includes('\n');
  }

  #edit(author: Author, replaced: string, text: string, stop: number | undefined, isNamed: boolean): HTMLElement {
    const { translate } = this;
    const edit = element('span', { class: `edit ${author}`, part: author, 'data-change': stop });
    const name = translate(author);
    const add = (tag: 'ins' | 'del', content: string): void => {
      const before = translate(tag === 'ins' ? 'insertedBy' : 'deletedBy', { author: name });
      const part = tag === 'ins' ? 'insert' : 'delete';
      const made = edit.appendChild(element(tag, { part, 'data-before': before, 'data-after': translate('end') }));
      if (content.length > CHUNK_LENGTH) made.append(wordingNodes(content));
      else if (tag === 'del' && content.trim() === '') made.append(unbrokenNodes(content));
      else made.append(textNodes(content, true));
    };
    if (replaced) add('del', replaced);
    if (replaced && text) edit.append(element('span', { class: 'gap non-joiner' }));
    if (text) add('ins', text);
    if (!isNamed) return edit;
    // After a line break, the name would seem to belong to the next line.
    const tag = element('span', { class: 'tag', 'aria-hidden': 'true', 'data-label': name });
    const last = edit.lastElementChild;
    const endingBreaks = [...(last?.childNodes ?? [])].findLast((node) => node.textContent!.trim() !== '')?.nextSibling;
    (last ?? edit).insertBefore(tag, endingBreaks ?? null);
    return edit;
  }

  #moveMark(move: number, isArrival: boolean, stop: number | undefined): HTMLElement {
    const { text, moves } = this.settlement.merge;
    const { by, start, end, mark } = moves[move];
    const author = this.translate(by);
    const [back, forward] = marksFrom(DEFAULT_MARKS);
    const name = this.translate('moved', { author });
    const symbol = isArrival ? name : `${start < mark ? back : forward} ${name}`;
    const label = this.translate(isArrival ? 'movedTo' : 'movedAway', { number: move + 1, author });
    const link = moveMark(move, isArrival ? 'new' : 'old', symbol, label, text.slice(start, end));
    link.classList.add(by);
    if (isArrival) link.dataset.change = String(stop);
    return link;
  }

  #flag(stop: number | undefined, reason: Doubt | undefined): HTMLElement {
    const hint = this.translate(reason ? `${reason}Doubt` : 'joinHint');
    const attributes = { class: 'flag', role: 'img', title: hint, 'aria-label': hint, 'data-change': stop };
    // A join explains itself by the two edits in it. Other causes may be out of sight.
    return element('span', { ...attributes, 'data-label': this.translate('join'), 'data-why': reason && hint });
  }

  #place(index: number): HTMLElement {
    const place = element('span', {
      part: 'conflict',
      'data-number': index + 1,
      'data-before': this.translate('conflict', { number: index + 1 }),
    });
    this.#places.set(index, place);
    this.#fillPlace(index);
    return place;
  }

  #fillPlace(index: number): void {
    const place = this.#places.get(index);
    if (!place) return;
    place.className = `place ${this.settlement.takeAt(index) ?? 'open'}`;
    place.replaceChildren(wordingNodes(this.settlement.wordingAt(index)));
  }

  #card(index: number, stop: number | undefined): HTMLElement {
    const made = element('div', {
      class: 'card',
      part: 'choices',
      role: 'group',
      'aria-label': this.translate('conflict', { number: index + 1 }),
      'data-change': stop,
    });
    this.#cards.set(index, made);
    this.#fillCard(index);
    return made;
  }

  #fillCard(index: number): void {
    const holder = this.#cards.get(index);
    if (!holder) return;
    holder.classList.toggle('open', !this.settlement.takeAt(index));
    render(card(this.settlement, index, this.actions, this.translate), holder);
  }
}
