import type { Markup, Unshown } from '../model.js';

const NONE: readonly string[] = [];

/** Compares what is not shown around two things. It remembers its answers, as the same two come up for much text. */
export class MarkupComparer {
  readonly #answers = new Map<Unshown | undefined, Map<Unshown | undefined, readonly string[]>>();

  /** The names whose values differ. It is of no account which of several nested elements says what. */
  differingNames(a: Unshown | undefined, b: Unshown | undefined): readonly string[] {
    if (a === b) return NONE;
    if (!this.#answers.has(a)) this.#answers.set(a, new Map());
    const answers = this.#answers.get(a)!;
    if (!answers.has(b)) answers.set(b, this.#compare(a, b));
    return answers.get(b)!;
  }

  #compare(a: Unshown | undefined, b: Unshown | undefined): readonly string[] {
    if (a && b && isSameList(a.markup, b.markup, isSameMarkup)) return this.differingNames(a.outer, b.outer);
    const [inA, inB] = [valuesOf(a), valuesOf(b)];
    const names = new Set([...inA.keys(), ...inB.keys()]);
    return [...names].filter((name) => !isSameList(inA.get(name) ?? NONE, inB.get(name) ?? NONE, Object.is));
  }
}

export const isSameMarkup = (a: Markup, b: Markup): boolean => a[0] === b[0] && a[1] === b[1];

function isSameList<Item>(a: readonly Item[], b: readonly Item[], isSame: (a: Item, b: Item) => boolean): boolean {
  return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
}

function valuesOf(innermost: Unshown | undefined): Map<string, string[]> {
  const values = new Map<string, string[]>();
  for (let unshown = innermost; unshown; unshown = unshown.outer) {
    for (const [name, value] of unshown.markup) {
      if (!values.has(name)) values.set(name, []);
      values.get(name)!.push(value);
    }
  }
  return values;
}
