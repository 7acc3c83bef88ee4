import type { Original } from '../state/original.js';
import { BLOCK, escapeHtml, parseHtml } from './html.js';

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
const EMPTY = new Set(['br', 'hr', 'img', 'input', 'wbr']);
const KEPT_TAG =
  /^(b|strong|i|em|cite|dfn|var|u|ins|s|strike|del|code|kbd|samp|tt|a|abbr|bd[io]|su[bp]|mark|small|big|q|ruby|r[bpt]|table|caption|t(head|body|foot|[rdh])|[bh]r|img|input|wbr)$/;
/** Not ids, sizes or languages: each copy gets new ones, which would all differ. */
const KEPT_ATTRIBUTE = /^(href|src|alt|title|dir|align|type|checked|start|reversed|value|(col|row)span|scope)$/;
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
  const saysNothing = tag === 'b' && /font-weight:\s*(normal|400)/.test(style);
  const isKept = BLOCK.test(tag) || KEPT_TAG.test(tag) || element instanceof MathMLElement;
  if (saysNothing || !isKept) return content;
  if (tag === 'p' && !element.textContent.trim() && !element.querySelector('img')) return '';
  const start = `<${tag}${attributesOf(element)}>`;
  return EMPTY.has(tag) ? start : `${start}${content}</${tag}>`;
}

function attributesOf(element: Element): string {
  return [...element.attributes]
    .filter(({ name }) =>
      element instanceof MathMLElement ? !/^(id|class|data-)/.test(name) : KEPT_ATTRIBUTE.test(name),
    )
    .filter(({ value }) => !value.startsWith('file:'))
    .map(({ name, value }) => ` ${name}="${escapeHtml(value)}"`)
    .join('');
}
