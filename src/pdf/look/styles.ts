// How a letter looks, in terms that do not depend on where its line breaks.
import type { Trait } from '../../document/model.js';

export interface Style {
  /** Names differ where shapes do not, so this only keeps typefaces apart. */
  face: string;
  isBold?: boolean;
  isItalic?: boolean;
  isStruck: boolean;
  isUnderlined: boolean;
  isHidden: boolean;
  /** Of the direction of writing, as it is shown. */
  quarterTurns: number;
  /** 1 for a superscript, -1 for a subscript. */
  level: number;
  size: number;
  color: string;
  background: string;
}

export interface Restyle {
  readonly lost: Trait[];
  readonly gained: Trait[];
}

export const WHITE = '#ffffff';

/** In any channel. One program's black is another's #231f20. */
const MAX_SHADE = { color: 48, background: 12 };
const MAX_SIZE_RATIO = 1.07;
const SWITCHES = { isBold: 'bold', isItalic: 'italic', isStruck: 'struck', isUnderlined: 'underlined' } as const;

/** A pattern, which has no colour, is like any. */
export function isSameColor(a: string, b: string, tolerance = MAX_SHADE.background): boolean {
  const channel = (color: string, at: number): number => parseInt(color.slice(at, at + 2), 16);
  return a === b || !a || !b || [1, 3, 5].every((at) => Math.abs(channel(a, at) - channel(b, at)) <= tolerance);
}

/** Nothing if a reader would see no difference. */
export function restyleOf(old: Style, now: Style): Restyle | undefined {
  const restyle: Restyle = { lost: [], gained: [] };
  const note = (traitOf: (style: Style) => Trait | false): void => {
    restyle.lost.push(...[traitOf(old)].filter((trait) => trait !== false));
    restyle.gained.push(...[traitOf(now)].filter((trait) => trait !== false));
  };
  if (old.isHidden !== now.isHidden) note(({ isHidden }) => isHidden && { name: 'hidden' });
  if (!old.isHidden && !now.isHidden) {
    for (const [key, name] of Object.entries(SWITCHES) as [keyof typeof SWITCHES, Trait['name']][])
      if (old[key] !== undefined && now[key] === !old[key]) note((style) => style[key]! && { name });
    if (old.level !== now.level) note(({ level }) => level !== 0 && { name: level > 0 ? 'superscript' : 'subscript' });
    else if (Math.max(old.size / now.size, now.size / old.size) > MAX_SIZE_RATIO)
      note(({ size }) => ({ name: 'points', value: String(size) }));
    for (const name of ['color', 'background'] as const)
      if (!isSameColor(old[name], now[name], MAX_SHADE[name]))
        note((style) => (name === 'color' || style[name] !== WHITE) && { name, value: style[name] });
  }
  return restyle.lost.length + restyle.gained.length > 0 ? restyle : undefined;
}
