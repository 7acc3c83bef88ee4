import type { Attributes, Embed, Trait, Tree } from '../model.js';
import { isElement, isText, type SourceElement, type SourceNode } from '../source.js';
import type { FormReader } from './forms.js';
import { FORMATS, MATH_PARTS, RUBY_PARTS } from './vocabulary.js';

const plainEmbed = (tag: string): Embed => ({ key: tag, traits: [], tree: { tag, attributes: {}, children: [] } });

export const LINE_BREAK = plainEmbed('br');
export const RULE = plainEmbed('hr');
/** Holds the place of an item that shows only its bullet or number. */
export const EMPTY_ITEM: Embed = { key: 'li', traits: [] };

export function imageOf(attributes: Attributes, forms: FormReader): Embed {
  const { src = '', alt, title, width, height } = attributes;
  const traits: Trait[] = [{ name: 'image', value: src }];
  if (alt) traits.push({ name: 'description', value: alt });
  if (title) traits.push({ name: 'tooltip', value: title });
  if (width ?? height) traits.push({ name: 'size', value: `${width ?? 'auto'} × ${height ?? 'auto'}` });
  const tree = { tag: 'img', attributes: forms.withBase(attributes, 'src'), children: [] };
  return { key: `img ${src}`, traits, tree };
}

/** A checkbox or a radio button. Other controls are left out. */
export function boxOf({ type: written, checked }: Attributes): Embed | undefined {
  const type = written?.toLowerCase();
  if (type !== 'checkbox' && type !== 'radio') return undefined;
  const name = checked === undefined ? 'unchecked' : 'checked';
  const attributes = { type, disabled: '', ...(name === 'checked' && { checked: '' }) };
  return {
    key: `${type} ${name}`,
    likeKey: type,
    traits: [{ name }],
    tree: { tag: 'input', attributes, children: [] },
  };
}

/** The characters that Word's check boxes are made of. */
export const WRITTEN_BOX = /([☐☑☒]\ufe0f?)/;

export function writtenBoxOf(box: string): Embed {
  return { key: box, likeKey: '☐', traits: [], tree: { tag: 'span', attributes: {}, children: [box] } };
}

/** A formula or a ruby: marks between its parts would break its layout. */
export function readCompound(element: SourceElement, forms: FormReader): Embed {
  const [tree] = treesOf(element, forms, element.tag === 'math') as Tree[];
  return { key: JSON.stringify(tree), traits: [], tree };
}

export function isCompoundPart(tag: string, isMath: boolean): boolean {
  return isMath ? MATH_PARTS.has(tag) : RUBY_PARTS.has(tag) || FORMATS.has(tag) || tag === 'img';
}

function treesOf(node: SourceNode, forms: FormReader, isMath: boolean): (Tree | string)[] {
  if (isText(node)) {
    const text = node.text.replace(/[ \t\n\f\r]+/g, ' ');
    return text === ' ' || text === '' ? [] : [text];
  }
  if (!isElement(node)) return [];
  const tag = node.tag;
  const attributes = forms.keptAttributesOf(node);
  const children = withTextsJoined(node.children).flatMap((child) => treesOf(child, forms, isMath));
  if (!isCompoundPart(tag, isMath)) return children;
  if (tag === 'img') return [imageOf(attributes, forms).tree!];
  const form = FORMATS.has(tag) ? forms.formatOf(tag, attributes) : { tag, attributes };
  return form ? [{ tag: form.tag, attributes: form.attributes, children }] : children;
}

/** Word cuts a text into runs where it likes. */
function withTextsJoined(nodes: readonly SourceNode[]): SourceNode[] {
  const joined: SourceNode[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (last && isText(last) && isText(node)) joined[joined.length - 1] = { text: last.text + node.text };
    else joined.push(node);
  }
  return joined;
}
