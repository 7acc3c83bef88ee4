// Sorts a page's shapes into those that belong to its text, and so reflow with it, and those that are things of their own.
import { firstIndex } from '../../engine/search.js';
import { isStepDue, type Steps } from '../../layout/steps.js';
import type { Shape } from './ink.js';
import type { Letter } from './letters.js';
import { areAlike, areNear, centreOf, goesOn, grown, heightOf, middleOf, type Rect, union, widthOf } from './rects.js';
import { isSameColor, type Style, WHITE } from './styles.js';

const MAX_RULE_WIDTH = 2.5;
const MAX_DASH = 14;
const MAX_SHADOW = 16;
/** A frame up to this size may be a box to tick. A larger one is a cell or a border. */
const MAX_TICK_BOX = 24;
/** In ems below the baseline. */
const STRIKE = { from: -0.55, to: -0.12 };
const UNDERLINE = { from: -0.12, to: 0.3 };
/** Of a rule's length. With less text over it, it is a table's or a form's. */
const MIN_UNDERLINED_SHARE = 0.7;
/** In ems. */
const MIN_RAISE = 0.12;

export interface Dressed {
  /** Of the letters whose glyphs were found. */
  readonly styles: Map<Letter, Style>;
  /** Ticks, signatures, images and the parts of figures. */
  readonly drawn: Shape[];
  /** Ruled lines and the edges of cells, which give way to the text in them. */
  readonly ruling: Rect[];
  /** All that is seen, but for the lines under and through letters. */
  readonly seen: Shape[];
}

export function* dressed(letters: readonly Letter[], shapes: readonly Shape[]): Steps<Dressed> {
  const styles = ownStyles(letters);
  const downwards = shapes.length > 0 ? [...styles.keys()].sort((a, b) => middleOf(a.rect) - middleOf(b.rect)) : [];
  const indexAt = (y: number): number => firstIndex(downwards.length, (at) => middleOf(downwards[at].rect) >= y);
  const lettersIn = ({ left, top, right, bottom }: Rect): Letter[] =>
    downwards
      .slice(indexAt(top), indexAt(bottom))
      .filter(({ rect }) => centreOf(rect) >= left && centreOf(rect) <= right);
  const panels: Shape[] = [];
  const others: Shape[] = [];
  const rules: Shape[] = [];
  for (const [index, shape] of shapes.entries()) {
    if (isStepDue(index)) yield;
    const { rect, kind, isBoxy } = shape;
    const [width, height] = [widthOf(rect), heightOf(rect)];
    if (Math.min(width, height) <= MAX_RULE_WIDTH && (isBoxy || Math.max(width, height) > MAX_TICK_BOX)) {
      const near = width > height ? lettersIn({ ...grown(rect, 40), left: rect.left, right: rect.right }) : [];
      if (!rule(rect, near, styles)) rules.push(shape);
    } else if (isBoxy && kind === 'stroke') {
      (Math.max(width, height) <= MAX_TICK_BOX ? others : rules).push(shape);
    } else {
      const held = isBoxy ? lettersIn(rect) : [];
      for (const letter of held) paint(shape, letter, styles.get(letter)!);
      (held.length > 0 ? panels : others).push(shape);
    }
  }
  const drawn: Shape[] = [];
  for (const [index, shape] of others.entries()) {
    if (isStepDue(index)) yield;
    const coversText = lettersIn(shape.rect).some(({ glyph }) => glyph!.pen.order < shape.order);
    const isOfPanel = isPadding(shape, panels) || isShadow(shape, panels);
    if (coversText || !(isOfPanel || isWhiteOnWhite(shape, drawn))) drawn.push(shape);
  }
  const seen = [...drawn, ...[...rules, ...panels].filter(({ color }) => color !== WHITE)];
  for (const shape of rules) {
    if (!isDash(shape)) continue;
    yield;
    const isAlone = !seen.some((other) => other !== shape && areNear(other.rect, shape.rect, MAX_RULE_WIDTH));
    if (isAlone) drawn.push(shape);
  }
  const own = new Set(drawn);
  return { styles, drawn, seen, ruling: shapes.flatMap((shape) => (own.has(shape) ? [] : edgesOf(shape.rect))) };
}

/** It may be a minus. */
const isDash = ({ rect, color }: Shape): boolean =>
  color !== WHITE && widthOf(rect) <= MAX_DASH && widthOf(rect) > 2 * heightOf(rect) && widthOf(rect) > MAX_RULE_WIDTH;

function edgesOf(rect: Rect): Rect[] {
  const { left, top, right, bottom } = rect;
  if (Math.min(widthOf(rect), heightOf(rect)) <= MAX_RULE_WIDTH) return [rect];
  return [{ right: left }, { bottom: top }, { left: right }, { top: bottom }].map((edge) => ({ ...rect, ...edge }));
}

function ownStyles(letters: readonly Letter[]): Map<Letter, Style> {
  const styles = new Map<Letter, Style>();
  let last: Letter | undefined;
  let line = { baseline: 0, size: 0 };
  for (const letter of letters) {
    const { glyph, rect, spot } = letter;
    if (!glyph) continue;
    const isLevel = spot.quarterTurns === 0;
    const size = glyph.pen.hasEms ? glyph.size : (spot.quarterTurns % 2 ? widthOf : heightOf)(rect);
    const isInLine = isLevel && last !== undefined && (last.spot === spot || goesOn(last.rect, rect));
    if (!isInLine || size > line.size * 1.1) line = { baseline: glyph.y, size };
    const raise = (line.baseline - glyph.y) / line.size;
    const { face, isBold, isItalic, isHidden, color } = glyph.pen;
    styles.set(letter, {
      face,
      isBold,
      isItalic,
      isHidden,
      color,
      quarterTurns: spot.quarterTurns,
      isStruck: false,
      isUnderlined: false,
      level: Math.abs(raise) < MIN_RAISE ? 0 : Math.sign(raise),
      size: Math.round(size * 10) / 10,
      background: WHITE,
    });
    last = letter;
  }
  return styles;
}

/** Tells whether it strikes out or underlines any. */
function rule(rect: Rect, near: readonly Letter[], styles: Map<Letter, Style>): boolean {
  const lettersAt = ({ from, to }: typeof STRIKE): Letter[] =>
    near.filter((letter) => {
      const depth = (middleOf(rect) - letter.glyph!.y) / heightOf(letter.rect);
      return letter.spot.quarterTurns === 0 && depth >= from && depth < to;
    });
  const struck = lettersAt(STRIKE);
  for (const letter of struck) styles.get(letter)!.isStruck = true;
  const over = lettersAt(UNDERLINE);
  const width = over.length > 0 ? widthOf(over.map((letter) => letter.rect).reduce(union)) : 0;
  const underlined = width >= MIN_UNDERLINED_SHARE * widthOf(rect) ? over : [];
  for (const letter of underlined) styles.get(letter)!.isUnderlined = true;
  return struck.length + underlined.length > 0;
}

function paint({ order, isOpaque, color }: Shape, { glyph }: Letter, style: Style): void {
  if (isOpaque && color && order > glyph!.pen.order) style.isHidden = true;
  else style.background = color;
}

/** The shading of an empty cell, or of the room around a cell's text. */
function isPadding({ isBoxy, kind, color, rect }: Shape, panels: readonly Shape[]): boolean {
  if (!isBoxy || kind !== 'fill') return false;
  return panels.some((panel) => panel.color === color && areNear(panel.rect, rect, MAX_RULE_WIDTH));
}

/** A box of text covers all of it but a rim. */
function isShadow({ kind, rect, order }: Shape, panels: readonly Shape[]): boolean {
  const covers = (panel: Shape): boolean =>
    panel.isOpaque && panel.order > order && areAlike(panel.rect, rect, MAX_SHADOW);
  return kind === 'image' && panels.some(covers);
}

function isWhiteOnWhite({ color, rect }: Shape, under: readonly Shape[]): boolean {
  return color !== '' && isSameColor(color, WHITE) && !under.some((shape) => areNear(shape.rect, rect));
}
