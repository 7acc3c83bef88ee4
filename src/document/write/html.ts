import { withBidiSpelledOut } from '../../layout/symbols.js';
import type { Form } from '../model.js';
import { markAttributes, type RedlineElement, type RedlineNode } from './nodes.js';

const VOID = /^(br|hr|img|input)$/;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' };

const escape = (text: string): string => text.replace(/[&<>"\r]/g, (character) => ENTITIES[character]);

/** The addresses to write for those that a document has. */
export interface Addresses {
  /** Nothing for an image that may not be loaded. */
  ofImage(address: string): string | undefined;
  ofLink(address: string): string;
}

/** An image that may not be loaded has its address in `data-src`, so that the HTML fetches nothing either. */
export function toHtml(nodes: readonly RedlineNode[], addresses: Addresses): string {
  let html = '';
  for (const node of nodes) {
    if (typeof node === 'string') {
      html += escape(node);
      continue;
    }
    html += `<${node.tag}`;
    for (const [name, value] of Object.entries(attributesOf(node))) html += attributeHtml(name, value, addresses);
    html += '>';
    if (VOID.test(node.tag)) continue;
    const content = toHtml(node.children, addresses);
    // The parser drops a newline that starts a `pre`.
    html += `${node.tag === 'pre' && content.startsWith('\n') ? '\n' : ''}${content}</${node.tag}>`;
  }
  return html;
}

function attributeHtml(name: string, value: string, addresses: Addresses): string {
  const written = (as: string, text: string): string => ` ${as}="${escape(text)}"`;
  if (name === 'href') return written(name, addresses.ofLink(value));
  if (name === 'title') return written(name, withBidiSpelledOut(value));
  if (name !== 'src') return written(name, value);
  const address = addresses.ofImage(value);
  return address === undefined ? written('data-src', value) : written(name, address);
}

function attributesOf(element: RedlineElement): Record<string, string> {
  if (!element.mark) return element.attributes;
  const all = { ...element.attributes, ...markAttributes(element) };
  const { reformat, kind } = element.mark;
  // A replaced image stands beside its successor, whole.
  const isReplacement = kind === 'insert' && element.tag === 'ins';
  if (reformat && !isReplacement) all['data-was'] = JSON.stringify(reformat.was.map(plainForm));
  return all;
}

const plainForm = ({ tag, attributes }: Form): Form => ({ tag, attributes });
