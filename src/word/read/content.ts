import type { Origin } from '../../document/origins.js';
import { elementOf, type GivenAttributes, type SourceNode } from '../../document/source.js';
import type { Xml } from './xml.js';

/** A piece of a document, in both of the forms that it is read into. */
export interface Content {
  readonly nodes: readonly SourceNode[];
  readonly text: string;
}

export const NOTHING: Content = { nodes: [], text: '' };

export const plain = (text: string): Content => (text ? { nodes: [{ text }], text } : NOTHING);

export function joined(contents: readonly Content[], textSeparator = ''): Content {
  const texts = contents.map(({ text }) => text).filter(Boolean);
  return { nodes: contents.flatMap(({ nodes }) => nodes), text: texts.join(textSeparator) };
}

export const joinedBlocks = (blocks: readonly Content[]): Content => joined(blocks, '\n\n');

export function wrapped(tag: string, { nodes, text }: Content, attributes?: GivenAttributes): Content {
  return { nodes: [elementOf(tag, nodes, attributes)], text };
}

/** Notes that the content was read from an element, which may stand in a run. */
export function placed({ nodes, text }: Content, part: string, element: Xml, run?: Xml): Content {
  const place = { part, start: element.start, end: element.end, run: run && { start: run.start, end: run.end } };
  // Only a text that was read letter for letter can be counted in.
  const isVerbatim = element.name.endsWith(':t') && text.length === element.text.length;
  const origin: Origin = { place, offset: isVerbatim ? 0 : undefined };
  return { nodes: nodes.map((node) => ({ ...node, origin })), text };
}
