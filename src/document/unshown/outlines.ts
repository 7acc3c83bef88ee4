// How blocks and cells are grouped. An edit disturbs that by itself, so it is compared only where there is none.
import type { Cell, Paragraph, Table } from '../model.js';
import { isWrapper } from '../read/harmless.js';

/** The outermost block that differs around two paragraphs, such as a quotation that now begins here. */
export function differingBlock(a: Paragraph, b: Paragraph): string | undefined {
  const [inA, inB] = [outlineOf(a), outlineOf(b)];
  for (let depth = 0; depth < Math.max(inA.length, inB.length); depth++) {
    if (inA[depth] !== inB[depth]) return `<${(inB[depth] ?? inA[depth]).split(' ')[0]}>`;
  }
  return undefined;
}

function outlineOf(paragraph: Paragraph): string[] {
  return paragraph.path
    .filter(({ tag, isStyled }) => isStyled === true || !isWrapper(tag))
    .map(({ tag, attributes, first, number }) => `${tag} ${first === paragraph} ${number} ${attributes.type ?? 1}`);
}

/** What differs in the grids of two tables that have the same rows. */
export function differingGrid(a: Table, b: Table): string | undefined {
  const spans = (table: Table, spanOf: (cell: Cell) => number): string =>
    table.rows.map(({ cells }) => cells.map(spanOf).join()).join(' ');
  const differsIn = (spanOf: (cell: Cell) => number): boolean => spans(a, spanOf) !== spans(b, spanOf);
  const sections = ({ rows }: Table): string => rows.map((row, at) => row.section === rows[at - 1]?.section).join();
  if (differsIn(({ columnSpan }) => columnSpan)) return 'colspan';
  if (differsIn(({ rowSpan }) => rowSpan)) return 'rowspan';
  return sections(a) === sections(b) ? undefined : '<tbody>';
}
