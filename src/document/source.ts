// What HTML, Word and PDF are each turned into, to be read into the model: plain data, in the vocabulary of HTML.
import type { Form, Markup } from './model.js';
import { type Origin, shifted } from './origins.js';

export interface SourceText {
  readonly text: string;
  readonly origin?: Origin;
}

export interface SourceElement extends Form {
  readonly children: readonly SourceNode[];
  /** It counts where the element is compared whole, as an image is. */
  readonly origin?: Origin;
  /** Of a `span` that stands in for an element that is not known. */
  readonly writtenTag?: string;
  /** What the sanitiser took off it. */
  readonly removedAttributes?: readonly Markup[];
  /** It hands its look down to its content, and is no block, whatever its tag. */
  readonly onlyWraps?: boolean;
}

/** In the place of an element that the sanitiser took out with all that it held. */
export interface SourceRemoval {
  readonly removed: Markup;
}

export type SourceNode = SourceText | SourceElement | SourceRemoval;

export const isElement = (node: SourceNode): node is SourceElement => 'tag' in node;
export const isText = (node: SourceNode): node is SourceText => 'text' in node;

export type GivenAttributes = Record<string, string | number | undefined>;

/** Attributes without a value are left out. */
export function elementOf(tag: string, children: readonly SourceNode[], given: GivenAttributes = {}): SourceElement {
  const attributes: Record<string, string> = {};
  for (const [name, value] of Object.entries(given)) {
    if (value !== undefined) attributes[name] = String(value);
  }
  return { tag, attributes, children };
}

export function textIn(node: SourceNode): string {
  if (isElement(node)) return node.children.map(textIn).join('');
  return isText(node) ? node.text : '';
}

/** As `String.split`, by a pattern that captures all that it matches: every other part is a match. */
export function splitText(node: SourceText, separator: RegExp): SourceText[] {
  if (!separator.test(node.text)) return [node];
  let end = 0;
  return node.text.split(separator).map((text) => {
    const origin = shifted(node.origin, end);
    end += text.length;
    return { text, origin };
  });
}
