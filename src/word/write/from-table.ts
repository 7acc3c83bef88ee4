import { type Block, type Cell, isTracked, type Paragraph, type Row, type Table, type Tracked } from './model.js';
import { trackedWithin } from './notation.js';

type ReadCell = (cell: Element, tracked: Tracked) => Block[];

/** In Word, a cell that spans rows is repeated, empty, in each of them. */
export function tableOf(table: Element, tracked: Tracked, readCell: ReadCell): Table {
  /** By column, the cells that reach into later rows. */
  const reaching = new Map<number, { cell: Cell; lastRow: number }>();
  const elements = Array.from((table as HTMLTableElement).rows);
  const rows = elements.map((element, index): Row => {
    const ofRow = withoutMoves(trackedWithin(element, trackedWithin(element.parentElement!, tracked)));
    const cells: Cell[] = [];
    let column = 0;
    const addContinued = (): void => {
      while ((reaching.get(column)?.lastRow ?? -1) >= index) {
        const { cell } = reaching.get(column)!;
        cells.push({ ...cell, blocks: [], verticalMerge: 'continue' });
        column += cell.columnSpan;
      }
    };
    for (const each of element.cells) {
      addContinued();
      const ofContent = withoutMoves(trackedWithin(each, ofRow));
      const blocks = readCell(each, ofContent);
      const cell: Cell = {
        inserted: ofRow.inserted ? undefined : ofContent.inserted,
        deleted: ofRow.deleted ? undefined : ofContent.deleted,
        blocks: isTracked(ofContent) ? blocks : withLastingEnd(blocks),
        columnSpan: each.colSpan,
        verticalMerge: each.rowSpan > 1 ? 'restart' : undefined,
      };
      cells.push(cell);
      reaching.set(column, { cell, lastRow: index + each.rowSpan - 1 });
      column += cell.columnSpan;
    }
    addContinued();
    return { ...ofRow, cells, isHeader: Array.from(element.cells).every(({ localName }) => localName === 'th') };
  });
  return { kind: 'table', rows: rows.filter(({ cells }) => cells.length > 0) };
}

const withoutMoves = ({ inserted, deleted }: Tracked): Tracked => ({
  inserted: inserted && {},
  deleted: deleted && {},
});

/** A cell's last mark cannot be removed. So it stands in for the last mark of each version, which is tracked instead. */
function withLastingEnd(blocks: Block[]): Block[] {
  const start = blocks.findLastIndex(({ kind }) => kind === 'table') + 1;
  const paragraphs = blocks.slice(start) as Paragraph[];
  const last = paragraphs.at(-1);
  if (!last || !isTracked(last)) return blocks;
  const lastOld = paragraphs.findLast(({ inserted }) => !inserted);
  const lastNew = paragraphs.findLast(({ deleted }) => !deleted);
  const changed: Paragraph[] = [];
  let carried: Paragraph['runs'] = [];
  for (const paragraph of paragraphs.slice(0, -1)) {
    const inserted = paragraph === lastOld ? {} : paragraph.inserted;
    const deleted = paragraph === lastNew ? {} : paragraph.deleted;
    const runs = [...carried, ...paragraph.runs];
    const isInNeither = inserted && deleted;
    carried = isInNeither ? runs : [];
    if (!isInNeither) changed.push({ ...paragraph, runs, inserted, deleted });
  }
  const format = (lastNew ?? last).format;
  const oldFormat = lastOld && (lastOld.oldFormat ?? lastOld.format);
  return [
    ...blocks.slice(0, start),
    ...changed,
    { kind: 'paragraph', runs: [...carried, ...last.runs], format, oldFormat },
  ];
}
