// MathML as Word's equations (OMML).
import { readMath } from '../read/math.js';
import { readXml } from '../read/xml.js';
import type { RunContent } from './model.js';
import { setting, tag, xmlText } from './xml.js';

/** For each layout, Word's element and the names of its arguments, in MathML's order. */
const LAYOUTS = new Map(
  Object.entries({
    mfrac: ['f', 'num', 'den'],
    msub: ['sSub', 'e', 'sub'],
    msup: ['sSup', 'e', 'sup'],
    msubsup: ['sSubSup', 'e', 'sub', 'sup'],
    munder: ['limLow', 'e', 'lim'],
    mover: ['limUpp', 'e', 'lim'],
    munderover: ['sSubSup', 'e', 'sub', 'sup'],
  }),
);

const STYLES = new Map<string | null, string>(Object.entries({ normal: 'p', bold: 'b', 'bold-italic': 'bi' }));

/** A changed equation is one line of text: pandoc drops one that is laid out and tracked, even on accepting it. */
export function equationOf(math: Element, isChanged: boolean): RunContent {
  const xml = tag('m:oMath', {}, childrenXml(math));
  return isChanged ? { kind: 'text', text: readMath(readXml(xml), false).text } : { kind: 'equation', xml };
}

const childrenXml = (parent: Element): string => Array.from(parent.children, convert).join('');

function convert(element: Element | undefined): string {
  if (!element) return '';
  const name = element.localName;
  const parts = Array.from(element.children);
  const [layout, ...argumentNames] = LAYOUTS.get(name) ?? [];
  if (layout) {
    const hasNoBar = element.getAttribute('linethickness') === '0';
    const written = argumentNames.map((argument, index) => tag(`m:${argument}`, {}, convert(parts[index])));
    return tag(`m:${layout}`, {}, hasNoBar && tag('m:fPr', {}, setting('m:type', 'noBar')), ...written);
  }
  switch (name) {
    case 'msqrt':
      return tag(
        'm:rad',
        {},
        tag('m:radPr', {}, setting('m:degHide', 1)),
        tag('m:deg'),
        tag('m:e', {}, childrenXml(element)),
      );
    case 'mroot':
      return tag('m:rad', {}, tag('m:deg', {}, convert(parts[1])), tag('m:e', {}, convert(parts[0])));
    case 'mtable':
      return tag('m:m', {}, childrenXml(element));
    case 'mtr':
      return tag('m:mr', {}, childrenXml(element));
    case 'mtd':
      return tag('m:e', {}, childrenXml(element));
    case 'mphantom':
      return '';
    default:
      return parts.length > 0 || !element.textContent ? childrenXml(element) : tokenXml(element);
  }
}

function tokenXml(token: Element): string {
  const style =
    token.localName === 'mtext' ? tag('m:nor') : setting('m:sty', STYLES.get(token.getAttribute('mathvariant')));
  const text = tag('m:t', { 'xml:space': 'preserve' }, xmlText(token.textContent));
  return tag('m:r', {}, style && tag('m:rPr', {}, style), text);
}
