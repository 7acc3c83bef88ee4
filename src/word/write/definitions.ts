// The styles and lists that the body refers to.
import type { List } from './model.js';
import { INDENT_STEP } from './properties.js';
import { NAMESPACES, setting, tag } from './xml.js';

/** In half points. */
const HEADING_SIZES = [36, 30, 26, 24, 22, 22];
const NUMBER_FORMATS = new Map(
  Object.entries({ bullet: 'bullet', a: 'lowerLetter', A: 'upperLetter', i: 'lowerRoman', I: 'upperRoman' }),
);

const font = (name: string): string => tag('w:rFonts', { 'w:ascii': name, 'w:hAnsi': name, 'w:cs': name });
const spacing = (before: number, after: number): string => tag('w:spacing', { 'w:before': before, 'w:after': after });
const border = (side: string): string => tag(`w:${side}`, { 'w:val': 'single', 'w:sz': 4, 'w:color': 'auto' });

function style(type: string, id: string, name: string, ...content: string[]): string {
  const attributes = { 'w:type': type, 'w:default': id === 'Normal' ? 1 : undefined, 'w:styleId': id };
  return tag('w:style', attributes, setting('w:name', name), ...content);
}

function paragraphStyle(id: string, name: string, paragraph: string, run = ''): string {
  return style(
    'paragraph',
    id,
    name,
    setting('w:basedOn', 'Normal'),
    tag('w:pPr', {}, paragraph),
    tag('w:rPr', {}, run),
  );
}

export function stylesXml(): string {
  const headings = HEADING_SIZES.map((size, index) => {
    const paragraph = tag('w:keepNext') + spacing(240, 120) + setting('w:outlineLvl', index);
    return paragraphStyle(`Heading${index + 1}`, `heading ${index + 1}`, paragraph, tag('w:b') + setting('w:sz', size));
  });
  const borders = tag('w:tblBorders', {}, ...['top', 'left', 'bottom', 'right', 'insideH', 'insideV'].map(border));
  const margins = tag(
    'w:tblCellMar',
    {},
    ...['left', 'right'].map((side) => tag(`w:${side}`, { 'w:w': 108, 'w:type': 'dxa' })),
  );
  const defaults = tag('w:rPrDefault', {}, tag('w:rPr', {}, font('Calibri'), setting('w:sz', 22)));
  return tag(
    'w:styles',
    NAMESPACES,
    tag('w:docDefaults', {}, defaults),
    style('paragraph', 'Normal', 'Normal', tag('w:pPr', {}, spacing(60, 100))),
    ...headings,
    paragraphStyle('PlainText', 'Plain Text', spacing(0, 0)),
    paragraphStyle('SourceCode', 'Source Code', '', font('Consolas')),
    paragraphStyle('Quote', 'Quote', tag('w:ind', { 'w:left': INDENT_STEP })),
    paragraphStyle('Caption', 'Caption Text', tag('w:keepNext')),
    paragraphStyle('Header', 'header', tag('w:pBdr', {}, border('bottom'))),
    paragraphStyle('Footer', 'footer', tag('w:pBdr', {}, border('top'))),
    paragraphStyle('Rule', 'Horizontal Line', tag('w:pBdr', {}, border('bottom'))),
    style(
      'character',
      'Hyperlink',
      'Hyperlink',
      tag('w:rPr', {}, setting('w:color', '0563C1'), setting('w:u', 'single')),
    ),
    style('character', 'VerbatimChar', 'Verbatim Char', tag('w:rPr', {}, font('Consolas'))),
    style(
      'table',
      'TableGrid',
      'Table Grid',
      tag('w:tblPr', {}, borders, margins),
      tag('w:tblStylePr', { 'w:type': 'firstRow' }, tag('w:rPr', {}, tag('w:b'))),
    ),
  );
}

/** Each list has a definition of its own, since lists that share one count together. */
export function numberingXml(lists: ReadonlyMap<List, number>): string {
  const definitions = [...lists].map(([list, id]) => {
    const levels = Array.from({ length: list.level + 1 }, (_, level) => levelXml({ ...list, level }));
    return tag('w:abstractNum', { 'w:abstractNumId': id }, ...levels);
  });
  const instances = [...lists.values()].map((id) => tag('w:num', { 'w:numId': id }, setting('w:abstractNumId', id)));
  return tag('w:numbering', NAMESPACES, definitions.join(''), instances.join(''));
}

function levelXml({ type, start, level }: List): string {
  return tag(
    'w:lvl',
    { 'w:ilvl': level },
    setting('w:start', start),
    setting('w:numFmt', NUMBER_FORMATS.get(type) ?? 'decimal'),
    setting('w:lvlText', type === 'bullet' ? '•' : `%${level + 1}.`),
    tag('w:pPr', {}, tag('w:ind', { 'w:left': (level + 1) * INDENT_STEP, 'w:hanging': INDENT_STEP / 2 })),
  );
}
