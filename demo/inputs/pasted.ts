import { isKeptAttribute, KNOWN_TAGS } from '../../src/document/read/vocabulary.js';
import { escapeHtml } from '../../src/format/escape.js';
import type { Original } from '../state/original.js';
import { parseHtml } from './html.js';

/** Word processors write most formats as styles. */
const STYLED: [tag: string, style: RegExp][] = [
  ['b', /(^|[\s;])font-weight:\s*(bold|[6-9]00)/],
  ['i', /(^|[\s;])font-style:\s*italic/],
  ['u', /text-decoration[\w-]*:[^;]*underline/],
  ['s', /text-decoration[\w-]*:[^;]*line-through/],
  ['sup', /vertical-align:\s*super/],
  ['sub', /vertical-align:\s*sub/],
];
const UNSEEN = new Set(['script', 'style', 'template', 'title', 'xml', 'noscript']);
const EMPTY = new Set(['br', 'hr', 'img', 'input', 'col', 'wbr']);
/** Each copy gets new ones, which would all differ. */
const UNSTABLE_ATTRIBUTES = new Set(['id', 'name', 'lang', 'width', 'height']);
const FORMATTING = /<(b|strong|i|em|u|s|strike|del|sup|sub|a|h[1-6]|li|table|img|blockquote)[ >]/;

/**
 * The formats of what was pasted, if it has any. Fonts and colours are dropped, and so is all that a word processor
 * adds about itself and its user.
 */
export function pastedOriginal(clipboardHtml: string): Original | undefined {
  // The site's policy forbids styles even in a document that is only parsed.
  const unstyled = clipboardHtml
    .replace(/<style\b.*?(<\/style>|$)/gis, '')
    .replace(/<[a-z][^<>]*>/gi, (tag) => tag.replace(/(\s)style=/i, '$1data-style='));
  const html = contentOf(parseHtml(unstyled).body);
  return FORMATTING.test(html) ? { kind: 'formatted', html, notices: [] } : undefined;
}

function contentOf(parent: Element): string {
  return Array.from(parent.childNodes, (node) => {
    if (node instanceof Text) return escapeHtml(node.data);
    return node instanceof Element ? cleaned(node) : '';
  }).join('');
}

function cleaned(element: Element): string {
  const tag = element.localName;
  const style = (element.getAttribute('data-style') ?? '').toLowerCase();
  if (UNSEEN.has(tag) || /display:\s*none/.test(style)) return '';
  // Word fills the gap after a list's label with no-break spaces, as many as its layout needs.
  if (/mso-list:\s*ignore/.test(style)) return `${escapeHtml(element.textContent.trim())} `;
  const holdsCells = /^t(able|head|body|foot|r)$/.test(tag);
  const formats = holdsCells ? [] : STYLED.filter(([, pattern]) => pattern.test(style));
  const content = formats.reduce((inner, [format]) => `<${format}>${inner}</${format}>`, contentOf(element));
  // Google Docs wraps all that it copies in a <b> that is not bold.
  const saysNothing = tag === 'span' || (tag === 'b' && /font-weight:\s*(normal|400)/.test(style));
  if (saysNothing || !KNOWN_TAGS.includes(tag)) return content;
  if (tag === 'p' && !element.textContent.trim() && !element.querySelector('img')) return '';
  const start = `<${tag}${attributesOf(element)}>`;
  return EMPTY.has(tag) ? start : `${start}${content}</${tag}>`;
}

function attributesOf({ localName, attributes }: Element): string {
  return [...attributes]
    .filter(({ name }) => isKeptAttribute(localName, name) && !UNSTABLE_ATTRIBUTES.has(name))
    .filter(({ value }) => !value.startsWith('file:'))
    .map(({ name, value }) => ` ${name}="${escapeHtml(value)}"`)
    .join('');
}
