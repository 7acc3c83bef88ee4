/** What a redline's `data-was` lists. */
interface Form {
  tag: string;
  attributes: Record<string, string | undefined>;
}

/** The tags of each name. */
const NAMES = {
  bold: 'b strong',
  italic: 'i em cite dfn var',
  underlined: 'u ins',
  struck: 's strike del',
  code: 'code kbd samp tt',
  subscript: 'sub',
  superscript: 'sup',
  highlighted: 'mark',
  large: 'big',
  quoted: 'q',
  text: 'span',
  'a paragraph': 'p',
  'an item': 'li',
  numbered: 'ol',
  bulleted: 'ul',
  'a cell': 'td',
  'a header cell': 'th',
  'a quotation': 'blockquote',
  'another image': 'img',
};
const DETAILS = ['value', 'start', 'type', 'align', 'data-color', 'data-background', 'data-weight'];

/** A redline for a page without script, where a change of format has to say in words what it was. */
export function savedRedline(redline: string): string {
  const { body } = new DOMParser().parseFromString(`<!doctype html><div class="redline">${redline}</div>`, 'text/html');
  for (const changed of body.querySelectorAll<HTMLElement>('[data-was]')) {
    const was = JSON.parse(changed.dataset.was!) as Form[];
    changed.dataset.note = `was ${was.map(nameOf).join(', ') || 'plain'}`;
  }
  return body.firstElementChild!.outerHTML;
}

function nameOf({ tag, attributes }: Form): string {
  if (attributes.href) return `a link to ${attributes.href}`;
  if ('data-hidden' in attributes) return 'hidden';
  const [name = tag.replace(/^h(\d)/, 'heading $1')] =
    Object.entries(NAMES).find(([, tags]) => tags.split(' ').includes(tag)) ?? [];
  const details = DETAILS.map((detail) => attributes[detail]).filter(Boolean);
  return details.length > 0 ? `${name} (${details.join(', ')})` : name;
}
