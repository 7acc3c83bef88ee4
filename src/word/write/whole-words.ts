// pandoc puts a space where it removes a paragraph's mark. So where a mark would be removed from within a word, the rest
// of the word is tracked too: `goals[-, and¶more-]:` becomes `goals[-, and-]{+:+}[-¶more:-]`.
import { type Block, isTracked, type Run, type Tracked } from './model.js';

/** Longer than this, as in a script without spaces, it would be a change that distracts. */
const MAX_REST_LENGTH = 30;

export function withWholeWords(blocks: readonly Block[]): Block[] {
  return mend(mend(blocks, 'deleted', 'inserted'), 'inserted', 'deleted');
}

/** Mends the version that lacks what is `absent`, and that alone has what is `own`. */
function mend(blocks: readonly Block[], absent: keyof Tracked, own: keyof Tracked): Block[] {
  /** The runs of an earlier paragraph, whose mark is absent, and in which a word is unfinished. */
  let unfinished: Run[] | undefined;

  return blocks.map((block) => {
    if (block.kind === 'table') {
      unfinished = undefined;
      const rows = block.rows.map((row) => ({
        ...row,
        cells: row.cells.map((cell) => ({ ...cell, blocks: mend(cell.blocks, absent, own) })),
      }));
      return { ...block, rows };
    }
    const runs: Run[] = [];
    for (const run of block.runs) {
      const text = textOf(run);
      const rest = /^\S*/.exec(text)![0];
      if (!run[absent] && (rest === '' || rest.length > MAX_REST_LENGTH)) unfinished = undefined;
      if (!unfinished || run[absent]) {
        runs.push(run);
        continue;
      }
      const inVersion = (change: keyof Tracked): Run => {
        const format = change === 'deleted' ? (run.oldFormat ?? run.format) : run.format;
        return { content: { kind: 'text', text: rest }, format, [change]: run[change] ?? {} };
      };
      unfinished.push(inVersion(own));
      if (!isTracked(run)) runs.push(inVersion(absent));
      if (rest === text) continue;
      runs.push({ ...run, content: { kind: 'text', text: text.slice(rest.length) } });
      unfinished = undefined;
    }
    const last = runs.findLast((run) => !run[absent]);
    if (!block[absent]) unfinished = undefined;
    else if (last) unfinished = /\S$/.test(textOf(last)) ? runs : undefined;
    return { ...block, runs };
  });
}

const textOf = ({ content }: Run): string => (content.kind === 'text' ? content.text : '');
