// What an element hands down to its content, and the traits that it has by its attributes.
import type { Format, Trait } from '../model.js';
import { colorOf } from './colors.js';
import { oneOf, take } from './declarations.js';
import type { Surroundings } from './flow-builder.js';
import {
  withBackground,
  withColor,
  withHiding,
  withLines,
  withPosition,
  withSlant,
  withWeight,
} from './text-styles.js';
import { CDATA_TAG } from './vocabulary.js';
import type { Written } from './written.js';

/** Which blanks are shown as they are written. */
export type KeptBlanks = 'none' | 'newlines' | 'all';

export interface Look extends Surroundings {
  readonly keptBlanks: KeptBlanks;
  readonly direction: string;
  readonly alignment?: string;
  readonly isShaded?: boolean;
  /** By its block, as in a heading, and not by a format. */
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
  /** What a table and its rows say for their cells. */
  readonly ofCells?: { readonly alignment?: string; readonly background?: string };
}

export const PLAIN: Look = { formats: [], keptBlanks: 'none', direction: 'ltr' };

/** `rows` are a table, its sections and its rows; a `frame` holds text, but no mark can stand on it. */
export type Role = 'inline' | 'block' | 'cell' | 'rows' | 'frame' | 'embed';

const KEPT_BLANKS = new Map<string | undefined, KeptBlanks>([
  ['normal', 'none'],
  ['nowrap', 'none'],
  ['collapse', 'none'],
  ['pre-line', 'newlines'],
  ['preserve-breaks', 'newlines'],
  ['pre', 'all'],
  ['pre-wrap', 'all'],
  ['break-spaces', 'all'],
  ['preserve', 'all'],
]);

/** An element while it is read. */
export interface Reading {
  readonly tag: string;
  readonly role: Role;
  /** What can be shown is taken out of this, */
  readonly written: Written;
  /** and what is needed to draw that is put in here. */
  readonly attributes: Record<string, string>;
  readonly traits: Trait[];
  readonly outer: Look;
}

const isBox = (role: Role): boolean => role === 'block' || role === 'cell';
const canBeMarked = (role: Role): boolean => isBox(role) || role === 'inline';

/** Reads all but the styles of letters. */
export function readBox(reading: Reading): Look {
  const { tag, role, written, outer } = reading;
  readTooltip(reading);
  const direction = readDirection(reading);
  const alignment = readAlignment(reading, direction);
  const background = readBackground(reading);
  const isRows = role === 'rows';
  return {
    unshown: outer.unshown,
    formats: role === 'inline' ? withBackground(outer.formats, background) : outer.formats,
    keptBlanks: keptBlanksOf(tag, written) ?? outer.keptBlanks,
    direction,
    alignment: (isRows ? undefined : alignment) ?? (tag === 'th' ? 'center' : outer.alignment),
    isShaded: outer.isShaded === true || tag === 'mark' || background !== undefined,
    isBold: outer.isBold === true || /^(h[1-6]|th)$/.test(tag),
    isItalic: outer.isItalic === true || tag === 'address',
    ofCells: isRows ? { alignment, background } : undefined,
  };
}

function readTooltip({ role, written, attributes: { title }, traits }: Reading): void {
  const isShown = title && canBeMarked(role);
  if (isShown) traits.push({ name: 'tooltip', value: title });
  if (isShown || written.attributes.get('title') === '') written.attributes.delete('title');
}

function readDirection({ role, written, attributes, traits, outer }: Reading): string {
  const styled = isBox(role) ? take(written.styles, 'direction', oneOf('ltr', 'rtl')) : undefined;
  if (styled) attributes.dir = styled;
  const own = oneOf('ltr', 'rtl', 'auto')(attributes.dir?.toLowerCase());
  if (!own) return outer.direction;
  const isUsual = own === 'ltr' && outer.direction === 'ltr';
  if (!isUsual && canBeMarked(role)) traits.push({ name: 'direction', value: own });
  if (isUsual || canBeMarked(role)) written.attributes.delete('dir');
  return own;
}

/** Nothing where it is what the text would have anyway. */
function readAlignment(
  { tag, role, written, attributes, traits, outer }: Reading,
  direction: string,
): string | undefined {
  if (!isBox(role) && role !== 'rows') return undefined;
  const sides = direction === 'rtl' ? ['right', 'left'] : ['left', 'right'];
  const sideOf = (value: string): string | undefined =>
    sides[['start', 'end'].indexOf(value)] ?? oneOf('left', 'right', 'center', 'justify')(value);
  const alignment = take(written.styles, 'text-align', sideOf) ?? outer.ofCells?.alignment;
  if (!alignment || role === 'rows') return alignment;
  attributes.align = alignment;
  if (alignment === sides[0] && !outer.alignment && tag !== 'th') return undefined;
  traits.push({ name: 'aligned', value: alignment });
  return alignment;
}

function readBackground({ tag, role, written, attributes, traits, outer }: Reading): string | undefined {
  if (role === 'frame' || role === 'embed') return undefined;
  // White is what editors write for no colour, and it is none unless it covers one.
  const isClear = (color?: string): boolean => color === 'transparent' || (color === 'white' && !outer.isShaded);
  // A `mark` is drawn as one, even if its style takes its colour away.
  const readable = (value: string): string | undefined =>
    tag === 'mark' && isClear(colorOf(value)) ? undefined : colorOf(value);
  const own = take(written.styles, 'background', readable);
  const background = (isClear(own) ? undefined : own) ?? outer.ofCells?.background;
  if (background && isBox(role)) {
    attributes['data-background'] = background;
    traits.push({ name: 'background', value: background });
  }
  return background;
}

/** The style also stays among what is not shown, since it decides where lines may wrap. */
function keptBlanksOf(tag: string, { styles }: Written): KeptBlanks | undefined {
  const value = styles.get('white-space-collapse') ?? styles.get('white-space');
  return KEPT_BLANKS.get(value?.toLowerCase()) ?? (tag === 'pre' || tag === CDATA_TAG ? 'all' : undefined);
}

/** The formats of an element's text: those around it, its `own`, and those that are taken from its styles. */
export function readFormats(
  { role, written: { styles } }: Reading,
  own: Format | undefined,
  look: Look,
): readonly Format[] {
  const outer = look.formats;
  let formats = own ? [...outer, own] : outer;
  if (styles.size === 0) return formats;
  if (role === 'embed') return withHiding(formats, styles);
  formats = withLines(formats, outer, styles, own?.attributes.href !== undefined);
  if (role === 'inline') formats = withPosition(formats, outer, styles);
  formats = withWeight(formats, styles, look.isBold === true);
  formats = withSlant(formats, styles, look.isItalic === true);
  return withHiding(withColor(formats, styles), styles);
}
