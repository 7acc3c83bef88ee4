import type { Form } from '../../src/document/model.js';
import { FORMATS } from '../../src/document/read/vocabulary.js';
import styles from './saved-redline.css?raw';

/** A redline for a page without script, where a change of format has to say in words what it was. */
export function savedRedline(redline: string): { body: string; styles: string } {
  const { body } = new DOMParser().parseFromString(`<!doctype html><div class="redline">${redline}</div>`, 'text/html');
  for (const changed of body.querySelectorAll<HTMLElement>('[data-was]')) {
    const was = JSON.parse(changed.dataset.was!) as Form[];
    changed.dataset.note = `was ${was.map(nameOf).join(', ') || 'plain'}`;
  }
  return { body: body.firstElementChild!.outerHTML, styles };
}

const BLOCK_NAMES: Record<string, string | undefined> = {
  p: 'a paragraph',
  li: 'an item',
  ol: 'numbered',
  ul: 'bulleted',
  td: 'a cell',
  th: 'a header cell',
  blockquote: 'a quotation',
  img: 'another image',
};

function nameOf({ tag, attributes }: Form): string {
  if (attributes.href) return `a link to ${attributes.href}`;
  const name = FORMATS.get(tag) ?? BLOCK_NAMES[tag] ?? tag.replace(/^h(\d)/, 'heading $1');
  const details = [attributes.value, attributes.start, attributes.type, attributes.align].filter(Boolean);
  return details.length > 0 ? `${name} (${details.join(', ')})` : name;
}
