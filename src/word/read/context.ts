import type { Content } from './content.js';
import type { Fields } from './fields.js';
import type { LeftOut } from './left-out.js';
import type { Notes } from './notes.js';
import type { Numbering } from './numbering.js';
import type { Package } from './package.js';
import type { RelatedParts } from './related-parts.js';
import type { Styles } from './styles.js';
import type { Xml } from './xml.js';

/** What all parts of a file are read with. */
export interface FileContext {
  readonly package: Package;
  readonly styles: Styles;
  readonly numbering: Numbering;
  readonly notes: Notes;
  readonly leftOut: LeftOut;
  readonly related: RelatedParts;
  readonly comments: ReadonlyMap<string | undefined, Xml>;
}

/** For one flow of text: the body, a header, a note or a text box. */
export interface Context extends FileContext {
  /** The part whose relationships its ids refer to. */
  readonly part: string;
  readonly fields: Fields;
  /** Reads a flow within this one. */
  readonly readFlow: (container: Xml) => Content;
}
