// Reduces a part to what Word shows once all tracked changes are accepted.
import { child, childrenNamed, type Xml } from './xml.js';

const REMOVED = /^w:(del|moveFrom|cellIns|numberingChange|\w+PrChange|tblPrExChange|tblGridChange)$/;
const ADDED = /^w:(ins|moveTo)$/;
/** What only holds content, and shows nothing of its own. */
const WRAPPER = /^w:(sdt|sdtContent|smartTag|customXml)$/;
const WRAPPER_PROPERTIES = /^w:(sdtPr|sdtEndPr|smartTagPr|customXmlPr)$/;

/** Changes the tree in place, and tells whether it had tracked changes. */
export function acceptChanges(root: Xml): boolean {
  let hasChanges = false;

  function accepted(element: Xml): Xml[] {
    const { name } = element;
    if (REMOVED.test(name) || isDeletedRowOrCell(element)) {
      hasChanges = true;
      return [];
    }
    if (WRAPPER_PROPERTIES.test(name)) return [];
    if (name === 'mc:AlternateContent') return alternativeIn(element)?.children.flatMap(accepted) ?? [];
    if (element.children.length > 0) {
      const joining = element.children.filter(joinsNext);
      const children = element.children.flatMap(accepted);
      element.children = joining.length > 0 ? joinParagraphs(children, new Set(joining)) : children;
    }
    hasChanges ||= ADDED.test(name);
    return ADDED.test(name) || WRAPPER.test(name) ? element.children : [element];
  }

  accepted(root);
  return hasChanges;
}

function isDeletedRowOrCell(element: Xml): boolean {
  if (element.name === 'w:tr') return child(element, 'w:trPr', 'w:del') !== undefined;
  return element.name === 'w:tc' && child(element, 'w:tcPr', 'w:cellDel') !== undefined;
}

/** Its paragraph mark is deleted, or it is a dropped capital, which Word keeps in a paragraph of its own. */
function joinsNext(element: Xml): boolean {
  if (element.name !== 'w:p') return false;
  const properties = child(element, 'w:pPr');
  const mark = child(properties, 'w:rPr');
  const dropCap = child(properties, 'w:framePr')?.attributes.dropCap ?? 'none';
  return Boolean(child(mark, 'w:del') ?? child(mark, 'w:moveFrom')) || dropCap !== 'none';
}

/** A paragraph's properties belong to its mark, so joined paragraphs have those of the last. */
function joinParagraphs(siblings: Xml[], joining: ReadonlySet<Xml>): Xml[] {
  const joined: Xml[] = [];
  let waiting: Xml[] = [];
  const contentOf = (paragraph: Xml): Xml[] => paragraph.children.filter(({ name }) => name !== 'w:pPr');
  const flush = (): void => {
    const content = waiting.flatMap(contentOf);
    const last = waiting.at(-1);
    const isShown = last && (!joining.has(last) || content.some(({ children }) => children.length > 0));
    if (isShown) joined.push({ ...last, children: [...childrenNamed(last, 'w:pPr'), ...content] });
    waiting = [];
  };
  for (const sibling of siblings) {
    if (sibling.name === 'w:tbl') flush();
    if (sibling.name !== 'w:p') joined.push(sibling);
    else waiting.push(sibling);
    if (sibling.name === 'w:p' && !joining.has(sibling)) flush();
  }
  flush();
  return joined;
}

/** Drawings are richer than their fallbacks. An emoji's fallback is its plain character. */
function alternativeIn(element: Xml): Xml | undefined {
  const choice = childrenNamed(element, 'mc:Choice').find(({ attributes }) => attributes.Requires !== 'w16se');
  return choice ?? child(element, 'mc:Fallback');
}
