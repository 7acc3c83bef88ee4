import { isList, listOf, paragraphFormatOf } from './formats.js';
import type { List, ParagraphFormat, Tracked } from './model.js';
import { type Form, formOf, oldFormsOf } from './notation.js';

export type Side = 'old' | 'new';

interface OpenList extends Record<Side, List> {
  readonly isDeleted: boolean;
  nextNumber: number;
}

interface OpenBlock {
  readonly form: Form;
  readonly list?: OpenList;
  /** Of an item: the versions in which a paragraph already bears its label. */
  readonly labelled: Set<Side>;
}

/** The blocks that are open around a place in a redline, and the format that they give a paragraph there. */
export class BlockPath {
  readonly #open: OpenBlock[] = [];
  /** The last list of the old document at each depth. */
  readonly #oldLists: List[] = [];

  /** `outer` are the cell or the body, which lend their alignment and direction. */
  constructor(private readonly outer: Record<Side, Form>) {}

  get isPreformatted(): boolean {
    return this.#open.some(({ form }) => form.tag === 'pre');
  }

  enter(element: Element, tracked: Tracked): void {
    const form = formOf(element);
    if (form.tag === 'li') this.#countItem(form, tracked);
    const list = isList(form) ? this.#openList(form, oldFormsOf(element)?.[0], tracked) : undefined;
    this.#open.push({ form, list, labelled: new Set() });
  }

  leave(): void {
    this.#open.pop();
  }

  /** To be called once for each version that a paragraph is in. */
  takeFormat(side: Side): ParagraphFormat {
    const item = this.#open.findLast(({ form }) => form.tag === 'li');
    const list = item && !item.labelled.has(side) ? this.#nearestList()?.[side] : undefined;
    item?.labelled.add(side);
    return paragraphFormatOf([this.outer[side], ...this.#open.map(({ form }) => form)], list);
  }

  /** For a paragraph that stood in other blocks. They tell only the kind of its list, so it joins the last such list. */
  oldFormatIn(path: readonly Form[]): ParagraphFormat {
    const lists = path.filter(isList);
    let list: List | undefined;
    if (lists.length > 0) {
      const own = listOf(lists.at(-1)!, lists.length - 1);
      const last = this.#oldLists[own.level];
      list = last?.type === own.type && last.start === own.start ? last : own;
      this.#oldLists.length = own.level;
      this.#oldLists.push(list);
    }
    return paragraphFormatOf([this.outer.old, ...path], list);
  }

  #nearestList(): OpenList | undefined {
    return this.#open.findLast(({ list }) => list)?.list;
  }

  #openList(form: Form, oldForm: Form | undefined, { inserted, deleted }: Tracked): OpenList {
    const depth = this.#open.filter(({ list }) => list).length;
    const list = listOf(form, depth);
    const oldList = oldForm ? listOf(oldForm, depth) : list;
    const isSame = oldList.type === list.type && oldList.start === list.start;
    const old = isSame ? list : oldList;
    if (!inserted) this.#oldLists[old.level] = old;
    return { new: list, old, nextNumber: list.start, isDeleted: deleted !== undefined };
  }

  /** Word can skip to a number only by starting another list. A deleted item's `value` merely says what it was. */
  #countItem({ attributes }: Form, { deleted }: Tracked): void {
    const list = this.#nearestList();
    if (!list || (deleted && !list.isDeleted)) return;
    const value = parseInt(attributes.value ?? '', 10);
    if (value >= 0 && value !== list.nextNumber) {
      const restarted = { ...list.new, start: value };
      if (list.old === list.new) list.old = restarted;
      list.new = restarted;
      list.nextNumber = value;
    }
    list.nextNumber++;
  }
}
