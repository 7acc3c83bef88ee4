import type { Markup } from '../model.js';

/** What the sanitiser took out of a document, by where it stood. It is compared, and never written out. */
export interface Removals {
  /** By the empty text node in its place: an element that went with all that it held. */
  readonly elements: Map<Node, Markup>;
  /** By the `span` in its place: the tag of an unknown element whose content stayed. */
  readonly tags: Map<Node, string>;
  /** By the element that had them, or the `span` in its place. */
  readonly attributes: Map<Node, Markup[]>;
}
