import { UNMOVED } from './blocks.js';
import type { Decision } from './decide.js';
import { applyEdits, type Edit, editsBy, type Move } from './edits.js';
import { findJoins, withFlags } from './joins.js';
import type { Plan } from './plan.js';
import { disputesIn, groupsOf, hasOpenDispute } from './disputes.js';
import type { Author, Conflict, Doubt, Join, Merge, MergedMove, MergePart } from './types.js';

/** Where a conflict has several reasons, the first of these is given. */
const DOUBTS: readonly Doubt[] = ['columns', 'parent', 'record', 'copies'];

/** Writes the merged text, and notes where each part of it came from. */
export function assemble(base: string, plan: Plan): Omit<Merge, 'approximate'> {
  const writer = new MergeWriter(base, plan);
  writer.writeBlock(UNMOVED);
  const { text, parts, conflicts, disputes } = writer;
  const groups = groupsOf(disputes);
  return {
    text,
    conflicts: conflicts.map((conflict, index) => ({ ...conflict, group: groups[index] })),
    parts,
    moves: writer.moves(),
    joins: withFlags(findJoins(text, parts), writer.flags),
  };
}

class MergeWriter {
  text = '';
  readonly parts: MergePart[] = [];
  readonly conflicts: Omit<Conflict, 'group'>[] = [];
  /** For each conflict, the disputes of its edits. */
  readonly disputes: string[][] = [];
  readonly flags: Join[] = [];
  private readonly arrivals = new Map<Move, Omit<MergedMove, 'mark'>>();
  private readonly marks = new Map<Move, number>();

  constructor(
    private readonly base: string,
    private readonly plan: Plan,
  ) {}

  moves(): MergedMove[] {
    return [...this.arrivals].map(([move, arrival]) => ({ ...arrival, mark: this.marks.get(move)! }));
  }

  writeBlock(block: Move | undefined): void {
    let at = block?.start ?? 0;
    for (const decision of this.plan.get(block)!) {
      if (decision.isConflict) {
        this.writeBase(at, decision.start);
        this.writeConflict(decision);
        at = decision.end;
        continue;
      }
      for (const edit of decision.edits) {
        this.writeBase(at, edit.start);
        const start = this.text.length;
        this.writeEdit(edit, decision.author);
        if (edit.flag && decision.author !== 'both')
          this.flags.push({ start, end: this.text.length, reason: edit.flag });
        at = edit.end;
      }
    }
    this.writeBase(at, block?.end ?? this.base.length);
  }

  private writeBase(start: number, end: number): void {
    if (start === end) return;
    const at = this.write(this.base.slice(start, end));
    this.parts.push({ start: at, end: this.text.length, source: 'base' });
  }

  private writeEdit(edit: Edit, author: Author): void {
    if (edit.leaves) {
      this.marks.set(edit.leaves, this.text.length);
    } else if (edit.arrives) {
      const start = this.text.length;
      this.writeBlock(edit.arrives);
      this.arrivals.set(edit.arrives, { start, end: this.text.length, by: author });
    } else {
      const start = this.write(edit.text);
      this.parts.push({
        start,
        end: this.text.length,
        source: author,
        replaced: this.base.slice(edit.start, edit.end),
      });
    }
  }

  private writeConflict({ start, end, edits }: Decision): void {
    const base = this.base.slice(start, end);
    const mine = applyEdits(this.base, start, end, editsBy('mine', edits));
    const theirs = applyEdits(this.base, start, end, editsBy('theirs', edits));
    const kind = hasOpenDispute(edits) ? 'move' : kindOf(base, mine, theirs);
    const at = this.write(mine);
    this.parts.push({ start: at, end: this.text.length, source: 'conflict' });
    const conflict = { start: at, end: this.text.length, kind, base, mine, theirs };
    const reason = DOUBTS.find((doubt) => edits.some((edit) => edit.conflict === doubt));
    this.conflicts.push(reason && kind !== 'move' ? { ...conflict, reason } : conflict);
    this.disputes.push(disputesIn(edits));
  }

  /** Returns where the text starts. */
  private write(text: string): number {
    const start = this.text.length;
    this.text += text;
    return start;
  }
}

function kindOf(base: string, mine: string, theirs: string): Conflict['kind'] {
  if (base.trim() === '') return 'insert';
  return mine.trim() === '' || theirs.trim() === '' ? 'delete' : 'edit';
}
