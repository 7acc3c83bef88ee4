import { isElement, type SourceNode, textIn } from '../../document/source.js';
import { type Content, joined, NOTHING, placed, plain, wrapped } from './content.js';
import type { Context, FileContext } from './context.js';
import { Fields } from './fields.js';
import { InlineReader } from './inline.js';
import { type Block, nestLists } from './lists.js';
import { shadingOf } from './run-style.js';
import { readTable } from './tables.js';
import { child, isOn, type Xml } from './xml.js';

const LAST_HTML_HEADING = 6;

/** Reads the body, a header or a note. `mark` goes before its first paragraph. */
export function readFlow(root: Xml, part: string, file: FileContext, mark?: Content): Content {
  const isOnEveryPage = root.name === 'w:hdr' || root.name === 'w:ftr';
  const newContext = (): Context => ({
    ...file,
    part,
    fields: new Fields(file.leftOut, isOnEveryPage),
    readFlow: (box) => nestLists(blocksIn(box, newContext())),
  });
  return nestLists(blocksIn(root, newContext(), mark));
}

function blocksIn(container: Xml, context: Context, mark?: Content): Block[] {
  const first = child(container, 'w:p');
  return container.children.flatMap((element): Block[] => {
    switch (element.name) {
      case 'w:p':
        return readParagraph(element, context, element === first ? mark : undefined);
      case 'w:tbl':
        return [
          placed(
            readTable(element, (cell) => readCell(cell, context)),
            context.part,
            element,
          ),
        ];
      case 'w:r':
      case 'm:oMath':
      case 'm:oMathPara':
        return readParagraph({ ...element, children: [element] }, context);
      case 'w:altChunk':
        context.leftOut.addHere('embedded documents', context.related.describe(element, context.part));
        return [];
      default:
        return blocksIn(element, context);
    }
  });
}

function readCell(cell: Xml, context: Context): Content {
  const shading = shadingOf(child(cell, 'w:tcPr', 'w:shd'));
  if (shading) context.leftOut.addLook(`cell ${shading}`);
  return nestLists(blocksIn(cell, context));
}

const isBlank = (node: SourceNode): boolean => (isElement(node) ? node.tag === 'br' : textIn(node).trim() === '');

/** Gives the paragraph, unless it shows nothing, and then the text of its shapes. */
function readParagraph(paragraph: Xml, context: Context, mark = NOTHING): Block[] {
  const style = context.styles.ofParagraph(paragraph);
  const reader = new InlineReader(context, style);
  const inline = joined([mark, reader.read(paragraph)]);
  context.fields.endParagraph();
  const isEmpty = inline.nodes.every(isBlank);
  const endsSection = child(style.own, 'w:sectPr') !== undefined;
  if (endsSection) context.notes.endSection();
  // Word prints no number for a paragraph that is only a section break.
  const label = isEmpty && endsSection ? undefined : context.numbering.next(style);
  // A hidden one uses up its number, which templates rely on to set the next.
  const isHidden = isOn(child(style.own, 'w:rPr', 'w:vanish'));
  if (isEmpty && (isHidden || !label?.text.trim())) return reader.boxes;

  const { headingLevel } = style;
  const isItem = label?.list !== undefined && headingLevel === undefined;
  const anchors = reader.bookmarks.map((id) => wrapped('a', NOTHING, { id }));
  const labelText = label?.text ?? '';
  const content = joined([...anchors, isItem ? { nodes: [], text: labelText } : plain(labelText), inline]);
  const attributes = { align: style.alignment, dir: style.isRightToLeft ? 'rtl' : undefined };
  if (headingLevel)
    return [wrapped(`h${Math.min(headingLevel, LAST_HTML_HEADING)}`, content, attributes), ...reader.boxes];

  const needsElement = !isItem || attributes.align || attributes.dir;
  const block = needsElement ? wrapped(isItem ? 'div' : 'p', content, attributes) : content;
  return [{ ...(style.isQuotation && !label ? wrapped('blockquote', block) : block), label }, ...reader.boxes];
}
