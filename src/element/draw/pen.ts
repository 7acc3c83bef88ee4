import { blanksIn } from '../../layout/blanks.js';
import type { Range } from '../../layout/clip.js';
import type { Piece } from '../../layout/columns.js';
import type { Fold } from '../../layout/folds.js';
import { movedBack, type Reading, type Side, textOn } from '../../layout/fragments.js';
import type { Say } from '../messages.js';
import type { Syntax } from '../syntax.js';
import { element } from './dom.js';

/** Where each drawn text node comes from, for copying. */
export const origins = new WeakMap<Node, { side: Side; text: string; start: number }>();

export interface Style {
  say: Say;
  syntax: Syntax;
  undoable: boolean;
  /** For a block that moved back, and one that moved forward. */
  marks: string[];
  open: (ranges: Range[]) => void;
}

const MAX_TOOLTIP_LENGTH = 1000;
const GOLDEN_ANGLE = 137.5;

/** Draws what all views have in common: changed text, moves, folds. */
export class Pen {
  constructor(
    readonly reading: Reading,
    readonly style: Style,
  ) {}

  /** Draws pieces in order, each run of a moved block's in one element. */
  pieces(parent: HTMLElement, pieces: readonly Piece[], column?: Side): void {
    let block = parent;
    let openMove: number | undefined;
    for (const piece of pieces) {
      const { kind, move } = piece.fragment;
      const side = column ?? (kind === 'delete' ? 'old' : 'new');
      const inside = kind === 'mark' ? undefined : move;
      if (inside !== openMove) {
        block = inside === undefined ? parent : parent.appendChild(this.#block(inside, piece, side, column));
        openMove = inside;
      }
      if (kind === 'mark') parent.append(this.mark(move!));
      else if (kind === 'equal') this.#colored(block, side, piece);
      else block.append(this.#edit(piece, side));
    }
  }

  /** The link that stands where a block was or, in a view of lines, at either end of it. */
  mark(move: number, end: Side = 'old', label?: string): HTMLElement {
    const { reading, style } = this;
    const { oldStart, oldEnd } = reading.moves[move];
    const isBack = movedBack(reading.moves[move]);
    const text = reading.oldText.slice(oldStart, Math.min(oldEnd, oldStart + MAX_TOOLTIP_LENGTH));
    return this.#tinted(move, {
      class: 'mark',
      part: 'move-mark',
      role: 'link',
      tabindex: 0,
      title: oldEnd - oldStart > text.length ? `${text}…` : text,
      'aria-label': label ?? style.say(isBack ? 'movedBack' : 'movedForward', { number: move + 1 }),
      'data-end': end,
      'data-symbol': label ?? style.marks[isBack ? 0 : 1],
      'data-key': `${end}${move}`,
    });
  }

  fold(fold: Fold, unit: 'hiddenWords' | 'hiddenLines'): HTMLElement {
    const { say, open } = this.style;
    const bar = element('div', { class: 'fold', part: 'fold' });
    const addButton = (key: string, label: string, title?: string): HTMLElement =>
      bar.appendChild(element('button', { type: 'button', title, 'data-key': key }, label));
    if (fold.end > fold.start || fold.size() > 0) {
      const step = fold.step();
      addButton('all', say(unit, { count: fold.size() }), say('showAll'));
      const more = step.length > 0 && addButton('more', say('showMore'));
      bar.onclick = ({ target }) => open(target === more ? step : [fold]);
    }
    const title = fold.title();
    if (title) bar.append(element('bdi', {}, title));
    return bar;
  }

  #block(move: number, piece: Piece, side: Side, column?: Side): HTMLElement {
    const { say, undoable } = this.style;
    const end = column ?? 'new';
    const change = end === 'new' && this.reading.moveChanges[move];
    const moved = this.reading.moves[move];
    const isFirst = end === 'new' && piece.start === moved[`${side}Start`];
    const isStop = isFirst && !column;
    const block = this.#tinted(move, {
      class: 'move',
      part: 'move',
      role: isStop && 'group',
      tabindex: isStop && 0,
      'aria-label': isStop && say('movedHere', { number: move + 1 }),
      'data-end': end,
      'data-change': change,
      'data-key': isStop && `new${move}`,
    });
    if (isFirst && undoable) block.append(this.#undoButton(change as number));
    return block;
  }

  #tinted(move: number, attributes: Parameters<typeof element>[1]): HTMLElement {
    const made = element('span', { ...attributes, 'data-move': move });
    made.style.setProperty('--hue', `${(140 + move * GOLDEN_ANGLE) % 360}`);
    return made;
  }

  #edit(piece: Piece, side: Side): HTMLElement {
    const { kind, edit, change, oldEnd, newEnd } = piece.fragment;
    const { say, undoable } = this.style;
    const made = element(kind === 'insert' ? 'ins' : 'del', {
      part: edit ? `${kind} edit` : kind,
      'data-change': change,
      'data-before': say(kind === 'insert' ? 'inserted' : 'deleted'),
      'data-after': say('end'),
    });
    const text = textOn(this.reading, side);
    let at = piece.start;
    let lastBreak: Node | null = null;
    for (const blank of blanksIn(text, piece)) {
      this.#colored(made, side, { start: at, end: blank.start });
      const isOdd = blank.kind === 'hidden' || blank.kind === 'wide';
      const title = isOdd && `U+${text.codePointAt(blank.start)!.toString(16).toUpperCase().padStart(4, '0')}`;
      const symbol = made.appendChild(element('span', { class: blank.kind, title }));
      this.#plain(symbol, side, blank);
      const isBreak = blank.kind === 'newline' || blank.kind === 'return';
      lastBreak = isBreak ? (blank.start === at && lastBreak) || symbol : null;
      at = blank.end;
    }
    this.#colored(made, side, { start: at, end: piece.end });
    const endsChange = kind === 'insert' ? piece.end === newEnd : !edit && piece.end === oldEnd;
    if (undoable && endsChange) made.insertBefore(this.#undoButton(change!), at === piece.end ? lastBreak : null);
    return made;
  }

  #undoButton(change: number): HTMLElement {
    const label = this.style.say('undo');
    return element('button', {
      type: 'button',
      class: 'undo',
      part: 'undo',
      title: label,
      'aria-label': label,
      'data-change': change,
    });
  }

  #colored(parent: HTMLElement, side: Side, range: Range): void {
    let at = range.start;
    for (const { start, end, type, color } of this.style.syntax.rangesIn(side, range)) {
      this.#plain(parent, side, { start: at, end: start });
      const token = parent.appendChild(element('span', { part: type && `syntax-${type}` }));
      if (color) token.style.color = color;
      this.#plain(token, side, { start: Math.max(at, start), end: (at = Math.min(end, range.end)) });
    }
    this.#plain(parent, side, { start: at, end: range.end });
  }

  #plain(parent: HTMLElement, side: Side, { start, end }: Range): void {
    if (end <= start) return;
    const text = textOn(this.reading, side);
    // Browsers do not break the line at a lone carriage return.
    const node = new Text(text.slice(start, end).replace(/\r(?!\n)/g, '\n'));
    origins.set(parent.appendChild(node), { side, text, start });
  }
}
