// Styles of text become the elements that say the same, so `font-weight: bold` is `b` to all that follows.
import type { Attributes, Format, Trait, TraitName } from '../model.js';
import { colorOf } from './colors.js';
import { type Declarations, oneOf, take } from './declarations.js';

type Formats = readonly Format[];

const NORMAL_WEIGHT = 400;
const LEAST_BOLD_WEIGHT = 600;
const BOLD_WEIGHT = 700;
const WEIGHTS = new Map([
  ['normal', NORMAL_WEIGHT],
  ['bold', BOLD_WEIGHT],
  ['bolder', BOLD_WEIGHT],
]);

const LINES = [
  ['underline', 'u', 'underlined'],
  ['line-through', 's', 'struck'],
] as const;

/** Within another of its family, each of these does more: a superscript in a superscript stands higher. */
const FAMILIES: readonly (readonly TraitName[])[] = [['subscript', 'superscript'], ['small', 'large'], ['quoted']];

/** The trait that an element of this name has within the formats. */
export function traitWithin(formats: Formats, name: TraitName): Trait {
  const family = FAMILIES.find((names) => names.includes(name));
  const outer = family && formats.flatMap(({ traits }) => traits).findLast((trait) => family.includes(trait.name));
  return outer ? { name, value: `${outer.value ?? ''} ${outer.name}` } : { name };
}

export function withWeight(formats: Formats, styles: Declarations, isInBoldBlock: boolean): Formats {
  const weight = take(styles, 'font-weight', (value) => WEIGHTS.get(value) ?? (Number(value) || undefined));
  if (weight === undefined) return formats;
  const plain = without(formats, 'bold', 'weight');
  const isUsual = weight === BOLD_WEIGHT || (weight === NORMAL_WEIGHT && !isInBoldBlock);
  const value = String(weight);
  const weighted = isUsual ? plain : within(plain, 'span', { name: 'weight', value }, { 'data-weight': value });
  return weight >= LEAST_BOLD_WEIGHT ? within(weighted, 'b', { name: 'bold' }) : weighted;
}

export function withSlant(formats: Formats, styles: Declarations, isInItalicBlock: boolean): Formats {
  const slant = take(styles, 'font-style', oneOf('italic', 'oblique', ...(isInItalicBlock ? [] : ['normal'])));
  if (!slant) return formats;
  const upright = without(formats, 'italic');
  return slant === 'normal' ? upright : within(upright, 'i', { name: 'italic' });
}

/** A style replaces the lines of its own element, which are those after `outer`. It cannot lift those around it. */
export function withLines(formats: Formats, outer: Formats, styles: Declarations, isLink: boolean): Formats {
  const values = styles.get('text-decoration')?.toLowerCase().split(' ');
  if (!values) return formats;
  const lines = LINES.filter(([value]) => values.includes(value));
  const isAllShown = values.length === lines.length || values.join() === 'none';
  // A link is drawn with its line, whatever it says.
  if (isAllShown && !(isLink && !values.includes('underline'))) styles.delete('text-decoration');
  const plain = withoutOwn(formats, outer, 'underlined', 'struck');
  return lines.reduce((inner, [, tag, name]) => within(inner, tag, { name }), plain);
}

export function withPosition(formats: Formats, outer: Formats, styles: Declarations): Formats {
  // On the baseline, a `sup` is still small.
  const isSmall = formats !== outer && /^su[bp]$/.test(formats[outer.length]?.tag);
  const position = take(styles, 'vertical-align', oneOf('sub', 'super', ...(isSmall ? [] : ['baseline'])));
  if (!position) return formats;
  const level = withoutOwn(formats, outer, 'subscript', 'superscript');
  if (position === 'baseline') return level;
  const [tag, name] = position === 'sub' ? (['sub', 'subscript'] as const) : (['sup', 'superscript'] as const);
  return within(level, tag, traitWithin(level, name));
}

/** Black is what editors write for no colour, but a link is not black by itself. */
export function withColor(formats: Formats, styles: Declarations): Formats {
  const value = take(styles, 'color', colorOf);
  if (!value) return formats;
  const plain = without(formats, 'color');
  const isUsual = value === 'black' && !formats.some(({ attributes }) => 'href' in attributes);
  return isUsual ? plain : within(plain, 'span', { name: 'color', value }, { 'data-color': value });
}

export function withBackground(formats: Formats, value: string | undefined): Formats {
  if (!value) return formats;
  return within(without(formats, 'background'), 'mark', { name: 'background', value }, { 'data-background': value });
}

export function withHiding(formats: Formats, styles: Declarations): Formats {
  const ways = [take(styles, 'display', oneOf('none')), take(styles, 'visibility', oneOf('hidden'))];
  if (!ways.some(Boolean)) return formats;
  return within(without(formats, 'hidden'), 'span', { name: 'hidden' }, { 'data-hidden': '' });
}

function within(formats: Formats, tag: string, trait: Trait, attributes: Attributes = {}): Formats {
  return [...formats, { tag, attributes, traits: [trait] }];
}

/** An element that loses its trait stays as a `span` if it has more to say, such as a tooltip. */
function without(formats: Formats, ...names: TraitName[]): Formats {
  const isNamed = ({ name }: Trait): boolean => names.includes(name);
  if (!formats.some(({ traits }) => traits.some(isNamed))) return formats;
  return formats.flatMap((format) => {
    if (!format.traits.some(isNamed)) return [format];
    const traits = format.traits.filter((trait) => !isNamed(trait));
    const hasMore = traits.length > 0 || format.attributes['data-page'] !== undefined;
    return hasMore ? [{ tag: 'span', attributes: format.attributes, traits }] : [];
  });
}

function withoutOwn(formats: Formats, outer: Formats, ...names: TraitName[]): Formats {
  return formats === outer ? formats : [...outer, ...without(formats.slice(outer.length), ...names)];
}
