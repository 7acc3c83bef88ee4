import { endingsOf } from '../../merge/line-endings.js';
import type { Conflict, Merge } from '../../merge/types.js';
import { bothWordings } from './both.js';
import { checkMove, type MoveCheck } from './move-check.js';

export const TAKES = ['mine', 'theirs', 'mineFirst', 'theirsFirst', 'own'] as const;
export type Take = (typeof TAKES)[number];

/** How one conflict was settled. It is plain data, and names its conflict by wording, so that it outlasts edits elsewhere. */
export interface MergeChoice {
  base: string;
  mine: string;
  theirs: string;
  /** Counts from 0 among the conflicts that have these three wordings. */
  occurrence: number;
  /** Missing where the choice was taken back. */
  take?: 'mine' | 'theirs' | 'mineFirst' | 'theirsFirst' | 'own';
  /** The user's own wording, also where another choice has taken its place. */
  own?: string;
}

type Name = Omit<MergeChoice, 'take' | 'own'>;

const keyOf = ({ base, mine, theirs, occurrence }: Name): string => JSON.stringify([base, mine, theirs, occurrence]);

/** A merge, and what the user has chosen at its conflicts. Conflicts are known by their indexes. */
export class Settlement {
  readonly #takes = new Map<number, Take>();
  /** Kept through other choices, so that a stray click loses nothing that was typed. */
  readonly #ownWordings = new Map<number, string>();
  readonly #groups = new Map<number, number[]>();
  readonly #names: Name[];
  readonly #lineEnding: string;
  /** The user's own wordings among the choices that fitted no conflict. */
  unusedWordings: string[] = [];

  constructor(readonly merge: Merge) {
    this.#lineEnding = endingsOf(merge.text)[0] ?? '\n';
    this.#names = namesOf(merge.conflicts);
    merge.conflicts.forEach(({ group }, index) => {
      if (!this.#groups.has(group)) this.#groups.set(group, []);
      this.#groups.get(group)!.push(index);
    });
  }

  get openCount(): number {
    return this.merge.conflicts.length - this.#takes.size;
  }

  get choices(): MergeChoice[] {
    return this.#names.flatMap((name, index) => {
      const take = this.#takes.get(index);
      const own = this.#ownWordings.get(index);
      if (own === undefined) return take ? { ...name, take } : [];
      return take ? { ...name, take, own } : { ...name, own };
    });
  }

  /** The groups whose choices drop or repeat some of a moved block, each as the indexes of its conflicts. */
  get unsoundMoves(): number[][] {
    return [...this.#groups.values()].filter(([first]) => {
      const { lost, doubled } = this.checkAt(first);
      return lost.length + doubled.length > 0;
    });
  }

  /** The text with the choices made, and the conflicts that are still open in it. */
  outcome(): Pick<Merge, 'text' | 'conflicts'> {
    const conflicts: Conflict[] = [];
    let text = '';
    let at = 0;
    this.merge.conflicts.forEach((conflict, index) => {
      text += this.merge.text.slice(at, conflict.start);
      const start = text.length;
      text += this.wordingAt(index);
      if (!this.#takes.has(index)) conflicts.push({ ...conflict, start, end: text.length });
      at = conflict.end;
    });
    return { text: text + this.merge.text.slice(at), conflicts };
  }

  /** Replaces all choices. Those that fit no conflict are passed over. */
  restore(choices: readonly MergeChoice[]): void {
    const byKey = new Map(choices.filter(isChoice).map((choice) => [keyOf(choice), choice]));
    this.#takes.clear();
    this.#ownWordings.clear();
    const names = new Set(byKey.size > 0 ? this.#names.map(keyOf) : []);
    this.unusedWordings = [...byKey].flatMap(([key, { take, own }]) => (take === 'own' && !names.has(key) ? own! : []));
    if (byKey.size === 0) return;
    this.#names.forEach((name, index) => {
      const choice = byKey.get(keyOf(name));
      if (typeof choice?.own === 'string') this.#ownWordings.set(index, choice.own);
      if (choice?.take) this.#takes.set(index, choice.take);
    });
  }

  takeAt(index: number): Take | undefined {
    return this.#takes.get(index);
  }

  /** A conflict, with the other ends of its move if it has any. */
  groupAt(index: number): readonly number[] {
    return this.#groups.get(this.merge.conflicts[index].group)!;
  }

  checkAt(index: number): MoveCheck {
    const group = this.groupAt(index);
    if (group.length === 1) return { lost: [], doubled: [] };
    return checkMove(
      group.map((end) => this.merge.conflicts[end]),
      group.map((end) => this.wordingAt(end)),
    );
  }

  wordingAt(index: number): string {
    const conflict = this.merge.conflicts[index];
    const { mine, theirs } = conflict;
    switch (this.#takes.get(index)) {
      case 'theirs':
        return theirs;
      case 'mineFirst':
        return bothWordings(mine, theirs, this.merge.text, conflict, this.#lineEnding);
      case 'theirsFirst':
        return bothWordings(theirs, mine, this.merge.text, conflict, this.#lineEnding);
      case 'own':
        return this.#ownWordings.get(index)!;
      default:
        return mine;
    }
  }

  /** Taking a side settles every end of a move, which keeps the block where that side has it. */
  choose(index: number, take: Take): void {
    if (take === 'own' && !this.#ownWordings.has(index)) {
      this.#ownWordings.set(index, this.wordingAt(index) || this.merge.conflicts[index].theirs);
    }
    const settled = take === 'mine' || take === 'theirs' ? this.groupAt(index) : [index];
    for (const each of settled) this.#takes.set(each, take);
  }

  /** A textarea gives LF, whatever the text has. */
  write(index: number, wording: string): void {
    this.#ownWordings.set(index, wording.replace(/\r\n?|\n/g, this.#lineEnding));
    this.#takes.set(index, 'own');
  }

  reopen(index: number): void {
    for (const each of this.groupAt(index)) this.#takes.delete(each);
  }
}

function namesOf(conflicts: readonly Conflict[]): Name[] {
  const seen = new Map<string, number>();
  return conflicts.map(({ base, mine, theirs }) => {
    const key = keyOf({ base, mine, theirs, occurrence: 0 });
    const occurrence = seen.get(key) ?? 0;
    seen.set(key, occurrence + 1);
    return { base, mine, theirs, occurrence };
  });
}

function isChoice(choice: MergeChoice | null): boolean {
  if (!choice) return false;
  const { take, own } = choice;
  return take === undefined || take === 'own' ? typeof own === 'string' : TAKES.includes(take);
}
