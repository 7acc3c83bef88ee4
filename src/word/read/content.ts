import { escape } from '../escape.js';

/** A piece of a document, in both of the forms that it is read into. */
export interface Content {
  readonly html: string;
  readonly text: string;
}

export const NOTHING: Content = { html: '', text: '' };

export const plain = (text: string): Content => ({ html: escape(text), text });

export function joined(contents: readonly Content[], textSeparator = ''): Content {
  const texts = contents.map(({ text }) => text).filter(Boolean);
  return { html: contents.map(({ html }) => html).join(''), text: texts.join(textSeparator) };
}

export const joinedBlocks = (blocks: readonly Content[]): Content => joined(blocks, '\n\n');

type Attributes = Record<string, string | number | undefined>;

export function startTag(tag: string, attributes: Attributes = {}): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `<${tag}${given.map(([name, value]) => ` ${name}="${escape(String(value))}"`).join('')}>`;
}

export function wrapped(tag: string, { html, text }: Content, attributes?: Attributes): Content {
  return { html: `${startTag(tag, attributes)}${html}</${tag}>`, text };
}
