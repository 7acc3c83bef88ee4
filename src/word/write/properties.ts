// Formats as XML. Word insists on the schema's order of elements.
import type { Emphasis, List, ParagraphFormat, RunFormat } from './model.js';
import { setting, tag } from './xml.js';

/** In twentieths of a point. */
export const INDENT_STEP = 720;

const EMPHASES: [Emphasis, string][] = [
  ['bold', '<w:b/><w:bCs/>'],
  ['italic', '<w:i/><w:iCs/>'],
  ['strike', '<w:strike/>'],
  ['highlight', setting('w:highlight', 'yellow')],
  ['underline', setting('w:u', 'single')],
];

export function runProperties({ emphases, link }: RunFormat): string {
  const linkStyle = link ? 'Hyperlink' : undefined;
  const position = (['superscript', 'subscript'] as const).find((name) => emphases.has(name));
  return [
    setting('w:rStyle', emphases.has('code') ? 'VerbatimChar' : linkStyle),
    ...EMPHASES.filter(([name]) => emphases.has(name)).map(([, xml]) => xml),
    setting('w:vertAlign', position),
  ].join('');
}

export function paragraphProperties(format: ParagraphFormat, idOf: (list: List) => number): string {
  const { style, list, indent, alignment, isRightToLeft } = format;
  // In Word, "right" means the end of the line.
  const alignments = new Map<string | undefined, string>([
    ['center', 'center'],
    ['justify', 'both'],
    [isRightToLeft ? 'left' : 'right', 'right'],
  ]);
  return [
    setting('w:pStyle', style),
    list ? tag('w:numPr', {}, setting('w:ilvl', list.level), setting('w:numId', idOf(list))) : '',
    isRightToLeft ? tag('w:bidi') : '',
    indent ? tag('w:ind', { 'w:left': indent * INDENT_STEP }) : '',
    setting('w:jc', alignments.get(alignment)),
  ].join('');
}
