// The elements and attributes that a redline may hold. Nothing else of a document is ever written out.
import type { TraitName } from '../model.js';

const words = (list: string): string[] => list.split(' ');

/** Blocks, and the tag that each is shown with. Those that could hide or cover something become plain. */
export const BLOCKS = new Map([
  ...words('p h1 h2 h3 h4 h5 h6 ul ol li dl dt dd blockquote pre div').map((tag) => [tag, tag] as const),
  ...words('section article aside header footer figure figcaption address').map((tag) => [tag, tag] as const),
  ...words('main nav center details summary dialog fieldset legend hgroup search').map((tag) => [tag, 'div'] as const),
  ['menu', 'ul'],
  ['dir', 'ul'],
]);

/** Inline elements, and what a reader sees of each. */
export const FORMATS = new Map<string, TraitName | undefined>([
  ...words('b strong').map((tag) => [tag, 'bold'] as const),
  ...words('i em cite dfn var').map((tag) => [tag, 'italic'] as const),
  ...words('u ins').map((tag) => [tag, 'underlined'] as const),
  ...words('s strike del').map((tag) => [tag, 'struck'] as const),
  ...words('code kbd samp tt').map((tag) => [tag, 'code'] as const),
  ...words('a abbr bdi bdo span').map((tag) => [tag, undefined] as const),
  ['sub', 'subscript'],
  ['sup', 'superscript'],
  ['mark', 'highlighted'],
  ['small', 'small'],
  ['big', 'large'],
  ['q', 'quoted'],
]);

export const RUBY_PARTS = new Set(words('ruby rb rt rp'));

export const MATH_PARTS = new Set([
  ...words('math mrow mi mn mo ms mtext mspace mfrac msqrt mroot mstyle merror mpadded mphantom menclose mfenced'),
  ...words('msub msup msubsup munder mover munderover mmultiscripts mprescripts mtable mtr mtd'),
]);

const MATH_ATTRIBUTES = new Set([
  ...words('display displaystyle mathvariant linethickness notation stretchy fence separator accent accentunder'),
  ...words('largeop movablelimits form open close separators columnalign columnspan rowspan dir'),
]);

const COMMON_ATTRIBUTES = new Set(words('id dir lang title data-page'));

const OWN_ATTRIBUTES = new Map([
  ['a', words('href name')],
  ['img', words('src alt width height')],
  ['input', words('type checked disabled')],
  ['ol', words('start type reversed')],
  ['li', words('value')],
  ['td', words('colspan rowspan align')],
  ['th', words('colspan rowspan align scope')],
  ...words('p div h1 h2 h3 h4 h5 h6').map((tag): [string, string[]] => [tag, ['align']]),
]);

export function isKeptAttribute(tag: string, name: string): boolean {
  if (MATH_PARTS.has(tag)) return MATH_ATTRIBUTES.has(name);
  return COMMON_ATTRIBUTES.has(name) || (OWN_ATTRIBUTES.get(tag)?.includes(name) ?? false);
}

/** Elements that are left out with all that they hold. Of other unknown ones, the content is read. */
export const OPAQUE_TAGS = new Set([
  ...words('script style template title noscript noembed noframes xmp plaintext xml base link meta'),
  ...words('svg canvas audio video source iframe frameset object embed map annotation annotation-xml'),
  ...words('select textarea datalist progress meter'),
]);

/** What a CDATA section is read as. */
export const CDATA_TAG = 'cdata';

/** Every element that the reader knows. */
export const KNOWN_TAGS = [
  ...BLOCKS.keys(),
  ...FORMATS.keys(),
  ...RUBY_PARTS,
  ...MATH_PARTS,
  ...words('table caption colgroup col thead tbody tfoot tr td th br hr img input wbr'),
];
