// A comparison shows what a move has lost at its new end. Word can nest a deletion in an insertion, but LibreOffice
// then keeps the text whether the changes are accepted or rejected. So it is deleted at the old end instead.
import { type Block, type Paragraph, paragraphsIn, type Run, type Tracked } from './model.js';

/** One for each UTF-16 unit that came with a move. */
interface Arrival {
  readonly character: string;
  readonly isDeleted: boolean;
}

const OBJECT = '\ufffc';

const isInNeither = ({ inserted, deleted }: Tracked): boolean => Boolean(inserted && deleted);
const isBlank = (character: string): boolean => /\s/.test(character);
const textOf = ({ content }: Run): string => (content.kind === 'text' ? content.text : OBJECT);

/** In the result, nothing is both inserted and deleted. */
export function withDeletionsAtOldEnds(blocks: readonly Block[]): Block[] {
  const arrivals = arrivalsOf(paragraphsIn(blocks));

  function rewrite(flow: readonly Block[]): Block[] {
    const rewritten: Block[] = [];
    let runs: Run[] = [];
    for (const block of flow) {
      if (block.kind === 'table') {
        const rows = block.rows
          .filter((row) => !isInNeither(row))
          .map((row) => {
            const cells = row.cells.filter((cell) => !(cell.deleted && (cell.inserted ?? row.inserted)));
            return { ...row, cells: cells.map((cell) => ({ ...cell, blocks: rewrite(cell.blocks) })) };
          });
        if (rows.length > 0) rewritten.push({ ...block, rows });
        continue;
      }
      runs = runs.concat(
        block.runs.flatMap((run) => (isInNeither(run) ? [] : cutByFate(run, arrivals.get(run.deleted?.move)))),
      );
      if (isInNeither(block)) continue;
      rewritten.push({ ...block, runs });
      runs = [];
    }
    return rewritten;
  }

  return rewrite(blocks);
}

/** For each move, last first, so that they can be taken off the end. */
function arrivalsOf(paragraphs: readonly Paragraph[]): Map<string | undefined, Arrival[]> {
  const arrivals = new Map<string | undefined, Arrival[]>();
  for (const run of paragraphs.flatMap(({ runs }) => runs)) {
    const move = run.inserted?.move;
    if (move === undefined) continue;
    const ofMove = arrivals.get(move) ?? [];
    arrivals.set(move, ofMove);
    for (const character of textOf(run).split('')) ofMove.push({ character, isDeleted: run.deleted !== undefined });
  }
  for (const ofMove of arrivals.values()) ofMove.reverse();
  return arrivals;
}

/** Cuts a run at the old end of a move into what moved and what was deleted. */
function cutByFate(run: Run, arrivals: Arrival[] | undefined): Run[] {
  if (!arrivals || textOf(run) === '') return [run];
  const parts: { text: string; isDeleted: boolean }[] = [];
  for (const character of textOf(run).split('')) {
    const isDeleted = takeFate(character, arrivals);
    const last = parts.at(-1);
    if (last?.isDeleted === isDeleted) last.text += character;
    else parts.push({ text: character, isDeleted });
  }
  return parts.map(({ text, isDeleted }) => ({
    ...run,
    content: run.content.kind === 'text' ? { kind: 'text', text } : run.content,
    deleted: isDeleted ? {} : run.deleted,
  }));
}

/** The two ends have the same characters, but may differ in their blanks. */
function takeFate(character: string, arrivals: Arrival[]): boolean {
  const isNextBlank = (): boolean => isBlank(arrivals.at(-1)?.character ?? '');
  if (isBlank(character) && !isNextBlank()) return false;
  while (!isBlank(character) && isNextBlank()) arrivals.pop();
  return arrivals.pop()?.isDeleted ?? false;
}
