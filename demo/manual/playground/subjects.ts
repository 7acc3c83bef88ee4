export type Value = string | number | boolean;

/** An element to play with. */
export interface Subject {
  readonly entry: string;
  readonly load: () => Promise<unknown>;
  /** The properties that give it something to show. Files are those beside the manual's examples. */
  readonly inputs: Readonly<Record<string, string>>;
  readonly views: readonly string[];
  /** It has no classic script. */
  readonly needsBundler?: boolean;
}

export const SUBJECTS: Record<string, Subject> = {
  'text-diff': {
    entry: 'text-diff-element',
    load: () => import('text-diff-element'),
    inputs: { oldSrc: 'old.txt', newSrc: 'new.txt' },
    views: ['inline', 'unified', 'split'],
  },
  'document-diff': {
    entry: 'text-diff-element/document-diff',
    load: () => import('text-diff-element/document-diff'),
    inputs: { oldSrc: 'old.htm', newSrc: 'new.htm' },
    views: ['inline', 'split'],
  },
  'pdf-diff': {
    entry: 'text-diff-element/pdf-diff',
    load: () => import('text-diff-element/pdf-diff'),
    inputs: { oldSrc: 'lease-1.pdf', newSrc: 'lease-2.pdf', pdfjsUrl: 'pdfjs-dist/' },
    views: ['pages', 'text'],
    needsBundler: true,
  },
  'files-diff': {
    entry: 'text-diff-element/files-diff',
    load: () => import('text-diff-element/files-diff'),
    inputs: { src: 'changes.patch' },
    views: ['unified', 'split', 'inline', 'stat'],
  },
  'text-merge': {
    entry: 'text-diff-element/text-merge',
    load: () => import('text-diff-element/text-merge'),
    inputs: {
      base: 'The ferry leaves at noon. Tickets cost $5.',
      mine: 'The small ferry leaves at noon. Tickets cost $6.',
      theirs: 'The ferry leaves at one. Tickets cost $7.',
    },
    views: [],
  },
};

/** Attributes that bring texts, or need more than the element: a file to serve, or an editor. */
const NOT_OPTIONS = /(^|-)(text|html|src|url)$|^(for|undoable|patch|base|mine|theirs|dir|lang)$/;

export const attributeOf = (property: string): string => property.replace(/[A-Z]/g, '-$&').toLowerCase();
const propertyOf = (attribute: string): string => attribute.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** The options of an element that is defined, as it reports them itself. */
export function defaultsOf(tag: string): Record<string, Value> {
  const element = document.createElement(tag);
  const { observedAttributes } = customElements.get(tag) as unknown as { observedAttributes: string[] };
  const properties = observedAttributes.filter((name) => !NOT_OPTIONS.test(name)).map(propertyOf);
  const viewFirst = properties.toSorted((a, b) => Number(b === 'view') - Number(a === 'view'));
  return Object.fromEntries(viewFirst.map((name) => [name, Reflect.get(element, name) ?? '']));
}
