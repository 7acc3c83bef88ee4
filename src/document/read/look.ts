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
  readonly background?: string;
  /** In a heading or a header cell. */
  readonly isBold?: boolean;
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

/** Takes from `written` what can be shown of the element itself. `attributes` gets what is needed to draw that. */
export function readBox(
  tag: string,
  role: Role,
  written: Written,
  outer: Look,
  attributes: Record<string, string>,
): { traits: Trait[]; look: Look } {
  const traits: Trait[] = [];
  const isBox = role === 'block' || role === 'cell';
  const isMarked = isBox || role === 'inline';
  const handed = role === 'cell' || role === 'rows' ? outer.ofCells : undefined;

  const title = written.attributes.get('title');
  if (isMarked && attributes.title) traits.push({ name: 'tooltip', value: attributes.title });
  if (title === '' || (isMarked && attributes.title)) written.attributes.delete('title');

  const styled = isBox ? take(written.styles, 'direction', oneOf('ltr', 'rtl')) : undefined;
  if (styled) attributes.dir = styled;
  const own = oneOf('ltr', 'rtl', 'auto')(attributes.dir?.toLowerCase());
  const isTurned = own !== undefined && (own !== 'ltr' || outer.direction !== 'ltr');
  if (isTurned && isMarked) traits.push({ name: 'direction', value: own });
  if (own && (isMarked || !isTurned)) written.attributes.delete('dir');
  const direction = own ?? outer.direction;

  const canAlign = isBox || role === 'rows';
  const sides = direction === 'rtl' ? ['right', 'left'] : ['left', 'right'];
  const sideOf = (value: string): string | undefined =>
    sides[['start', 'end'].indexOf(value)] ?? oneOf('left', 'right', 'center', 'justify')(value);
  const alignment = (canAlign ? take(written.styles, 'text-align', sideOf) : undefined) ?? handed?.alignment;
  if (isBox && alignment) {
    attributes.align = alignment;
    const isUsual = alignment === sides[0] && !outer.alignment && tag !== 'th';
    if (!isUsual) traits.push({ name: 'aligned', value: alignment });
  }

  const color = canAlign || role === 'inline' ? take(written.styles, 'background', colorOf) : undefined;
  // White is what editors write for no colour, and it is none unless it covers one.
  const isClear = color === 'transparent' || (color === 'white' && !outer.background && !handed?.background);
  const background = (isClear ? undefined : color) ?? handed?.background;
  if (isBox && background) {
    attributes['data-background'] = background;
    traits.push({ name: 'background', value: background });
  }
  if (tag === 'mark' && isClear) written.styles.set('background', color);

  const isAligned = traits.some(({ name }) => name === 'aligned');
  const look: Look = {
    ...outer,
    direction,
    alignment: isAligned ? alignment : outer.alignment,
    background: role === 'rows' ? outer.background : (background ?? outer.background),
    isBold: outer.isBold === true || /^(h[1-6]|th)$/.test(tag),
    ofCells: role === 'rows' ? { alignment, background } : undefined,
    keptBlanks: keptBlanksOf(tag, written) ?? outer.keptBlanks,
    formats: role === 'inline' ? withBackground(outer.formats, background) : outer.formats,
  };
  return { traits, look };
}

/** The style also stays among what is not shown, since it decides where lines may wrap. */
function keptBlanksOf(tag: string, { styles }: Written): KeptBlanks | undefined {
  const value = styles.get('white-space-collapse') ?? styles.get('white-space');
  return KEPT_BLANKS.get(value?.toLowerCase()) ?? (tag === 'pre' || tag === CDATA_TAG ? 'all' : undefined);
}

/** The formats of an element's text: those around it, its `own`, and those that are taken from its styles. */
export function readFormats(role: Role, own: Format | undefined, { styles }: Written, look: Look): readonly Format[] {
  const outer = look.formats;
  let formats = own ? [...outer, own] : outer;
  if (styles.size === 0) return formats;
  if (role === 'embed') return withHiding(formats, styles);
  formats = withLines(formats, outer, styles, own?.attributes.href !== undefined);
  if (role === 'inline') formats = withPosition(formats, outer, styles);
  formats = withWeight(formats, styles, look.isBold === true);
  return withHiding(withColor(withSlant(formats, styles), styles), styles);
}
