// Finds what a page draws in pdf.js's list of its operators.
import type { Steps } from '../../layout/steps.js';
import { cutOf, plainName } from './font-names.js';
import { firstState, type Setting, type State } from './graphics-state.js';
import type { Glyph, Ink, Pen, Shape } from './ink.js';
import { type Matrix, multiplied, rectOf, type Stroke, strokesOf, transformed } from './paths.js';
import { areAlike, grown, heightOf, holds, intersection, type Rect, union, widthOf } from './rects.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Each operator has its own, and pdf.js types none.
type Arguments = any[];
type DrawnGlyph = number | { unicode: string; width: number; isSpace: boolean; vmetric?: number[] };

const OPERATORS_PER_STEP = 500;
const IDENTITY = [1, 0, 0, 1, 0, 0];
const UNIT_SQUARE = [0, 0, 1, 1];
/** Modes of drawing text. */
const FILLED_AND_STROKED = 2;
const INVISIBLE = 3;
const MIN_SLANT = 0.1;
/** pdf.js numbers the operators that paint a path in this order: strokes, fills, both, and neither. */
const PAINTING = { fill: 22, firstFillAndStroke: 24, lastFillAndStroke: 27 };

export function* inkOf(operators: readonly [name: string, args: Arguments][], setting: Setting): Steps<Ink> {
  const plotter = new Plotter(setting);
  for (const [index, [name, args]] of operators.entries()) {
    if (index % OPERATORS_PER_STEP === 0) yield;
    plotter.follow(name, args ?? []);
  }
  return { glyphs: plotter.glyphs, shapes: plotter.shapes, isWhole: true };
}

/** Keeps the state that a canvas would, and notes what it would paint. */
class Plotter {
  readonly glyphs: Glyph[] = [];
  readonly shapes: Shape[] = [];
  #state: State;
  readonly #saved: State[] = [];
  /** For each piece of marked content that is open: whether it is shown. */
  readonly #layers: boolean[] = [];
  #line: Matrix = IDENTITY;
  #text: Matrix = IDENTITY;
  #isClipping = false;
  #isAnnotation = false;
  #order = 0;

  constructor(private readonly setting: Setting) {
    this.#state = firstState(setting);
  }

  follow(name: string, args: Arguments): void {
    const state = this.#state;
    const [first, second] = args;
    this.#order++;
    switch (name) {
      case 'save':
        return void this.#saved.push({ ...state });
      case 'restore':
      case 'paintFormXObjectEnd':
      case 'endGroup':
        return void (this.#state = this.#saved.pop() ?? state);
      case 'transform':
        return void (state.transform = multiplied(state.transform, args));
      case 'paintFormXObjectBegin':
        this.#saved.push({ ...state });
        state.transform = multiplied(state.transform, first ?? IDENTITY);
        return second && this.#clipTo(rectOf(state.transform, second));
      case 'beginGroup':
        this.#saved.push({ ...state });
        return void (state.isInSheerGroup = Boolean(first.smask) || !this.#isOpaque(state.fillAlpha));
      case 'beginAnnotation':
        this.#isAnnotation = true;
        this.#state = firstState(this.setting);
        if (second) this.#clipTo(rectOf(this.setting.transform, second));
        return void (this.#state.transform = multiplied(multiplied(this.setting.transform, args[2]), args[3]));
      case 'beginMarkedContent':
      case 'beginMarkedContentProps':
        return void this.#layers.push(first !== 'OC' || this.setting.isVisible(second));
      case 'endMarkedContent':
        return void this.#layers.pop();
      case 'clip':
      case 'eoClip':
        return void (this.#isClipping = true);
      case 'constructPath':
        return this.#addPath(first, strokesOf(second[0] ?? [], state.transform));
      case 'shadingFill':
        return this.#add({ kind: 'fill', rect: state.clip, color: '', isBoxy: true, points: [] });
      case 'paintSolidColorImageMask':
        return this.#add({ kind: 'fill', rect: this.#unitRect, color: state.fill, isBoxy: true, points: [] });
      case 'paintImageXObject':
      case 'paintInlineImageXObject':
      case 'paintImageMaskXObject':
        return this.#add({ kind: 'image', rect: this.#unitRect, color: '', isBoxy: false, points: [] });
      case 'setGState':
        for (const [key, value] of first) this.#setParameter(key, value);
        return;
      case 'setLineWidth':
        return this.#setParameter('LW', first);
      case 'setFillRGBColor':
        return void (state.fill = first);
      case 'setStrokeRGBColor':
        return void (state.stroke = first);
      case 'setFillColorN':
        return void (state.fill = '');
      case 'setStrokeColorN':
        return void (state.stroke = '');
      default:
        return this.#followText(name, args);
    }
  }

  #followText(name: string, args: Arguments): void {
    const state = this.#state;
    const [first, second] = args;
    switch (name) {
      case 'beginText':
        return this.#startLine(IDENTITY);
      case 'setTextMatrix':
        return this.#startLine(first);
      case 'setLeadingMoveText':
        state.leading = -second;
        return this.#moveLine(first, second);
      case 'moveText':
        return this.#moveLine(first, second);
      case 'nextLine':
        return this.#moveLine(0, -state.leading);
      case 'setLeading':
        return void (state.leading = first);
      case 'setCharSpacing':
        return void (state.charSpacing = first);
      case 'setWordSpacing':
        return void (state.wordSpacing = first);
      case 'setHScale':
        return void (state.stretch = first / 100);
      case 'setTextRise':
        return void (state.rise = first);
      case 'setTextRenderingMode':
        return void (state.mode = first % 4);
      case 'setFont':
        return this.#setParameter('Font', args);
      case 'showText':
        return this.#addText(first);
    }
  }

  #setParameter(key: string, value: Arguments[number]): void {
    const state = this.#state;
    if (key === 'LW') state.lineWidth = value;
    else if (key === 'ca') state.fillAlpha = value;
    else if (key === 'CA') state.strokeAlpha = value;
    else if (key === 'BM') state.isBlended = value !== 'source-over';
    else if (key === 'SMask') state.isMasked = Boolean(value);
    else if (key === 'Font') [state.font, state.fontSize] = [this.setting.fontOf(value[0]), value[1]];
  }

  get #unitRect(): Rect {
    return rectOf(this.#state.transform, UNIT_SQUARE);
  }

  #clipTo(rect: Rect): void {
    this.#state.clip = intersection(this.#state.clip, rect);
  }

  #startLine(matrix: Matrix): void {
    this.#line = this.#text = matrix;
  }

  #moveLine(x: number, y: number): void {
    this.#startLine(multiplied(this.#line, [1, 0, 0, 1, x, y]));
  }

  #addPath(painting: number, strokes: readonly Stroke[]): void {
    const { fill, stroke, lineWidth, transform } = this.#state;
    const isFilled = painting >= PAINTING.fill && painting <= PAINTING.lastFillAndStroke;
    const isStroked = painting < PAINTING.fill || (isFilled && painting >= PAINTING.firstFillAndStroke);
    const whole = strokes.length > 0 ? strokes.map(({ rect }) => rect).reduce(union) : undefined;
    // One path may hold all the rules of a table, or the line through each row of a paragraph.
    const parts = strokes.every(({ isBoxy }) => isBoxy)
      ? strokes
      : [{ rect: whole!, isBoxy: false, points: strokes.flatMap(({ points }) => points) }];
    const reach = (lineWidth * Math.hypot(transform[0], transform[1])) / 2;
    // A box with a hole in it is a frame, and covers nothing.
    const isFrame = parts.length === 2 && parts.some(({ rect }) => areAlike(rect, whole!, 0.01));
    for (const part of parts) {
      if (isFilled) this.#add({ ...part, kind: isFrame ? 'stroke' : 'fill', color: fill });
      if (isStroked) this.#add({ ...part, kind: 'stroke', color: stroke, rect: grown(part.rect, reach) });
    }
    if (this.#isClipping && whole) this.#clipTo(whole);
    this.#isClipping = false;
  }

  #add(shape: Omit<Shape, 'order' | 'isOpaque'>): void {
    const { clip, fillAlpha, strokeAlpha } = this.#state;
    const rect = intersection(shape.rect, clip);
    const alpha = shape.kind === 'stroke' ? strokeAlpha : fillAlpha;
    if (!(widthOf(rect) >= 0 && heightOf(rect) >= 0) || alpha === 0 || this.#layers.includes(false)) return;
    this.shapes.push({ ...shape, rect, isOpaque: this.#isOpaque(alpha), order: this.#order });
  }

  #isOpaque(alpha: number): boolean {
    const { isBlended, isMasked, isInSheerGroup } = this.#state;
    return alpha === 1 && !isBlended && !isMasked && !isInSheerGroup;
  }

  #addText(drawn: readonly DrawnGlyph[]): void {
    const { font, fontSize, charSpacing, wordSpacing, stretch, rise, transform, clip } = this.#state;
    const matrix = multiplied(transform, this.#text);
    const unit = fontSize * (font.fontMatrix?.[0] ?? 0.001);
    const size = Math.abs(fontSize) * Math.hypot(matrix[2], matrix[3]);
    const pointAt = (along: number): number[] => (font.vertical ? [0, -along] : [along * stretch, rise]);
    const pen = this.#pen;
    let along = 0;
    for (const glyph of drawn) {
      if (typeof glyph === 'number') {
        along += ((font.vertical ? glyph : -glyph) * fontSize) / 1000;
        continue;
      }
      const advance = unit * (font.vertical && glyph.vmetric ? -glyph.vmetric[0] : glyph.width);
      if (glyph.unicode.trim()) {
        const [x, y, endX, endY] = transformed(matrix, [...pointAt(along), ...pointAt(along + advance)]);
        const isClipped = !holds(clip, (x + endX) / 2, y) && !holds(clip, (x + endX) / 2, y - size / 2);
        this.glyphs.push({
          text: glyph.unicode,
          x,
          y,
          endX,
          endY,
          size,
          pen: isClipped ? { ...pen, isHidden: true } : pen,
        });
      }
      along += advance + charSpacing + (glyph.isSpace ? wordSpacing : 0);
    }
    this.#text = multiplied(this.#text, [1, 0, 0, 1, ...(font.vertical ? [0, -along] : [along * stretch, 0])]);
  }

  get #pen(): Pen {
    const { font, mode, fill, fillAlpha } = this.#state;
    const face = plainName(font.name);
    const { isBold, isItalic } = cutOf(font.isType3Font ? '' : face);
    return {
      face,
      hasEms: !font.isType3Font,
      isBold: mode === FILLED_AND_STROKED || isBold,
      isItalic: Math.abs(this.#slant) > MIN_SLANT || isItalic,
      color: fill,
      isHidden: mode === INVISIBLE || fillAlpha === 0 || this.#layers.includes(false),
      isAnnotation: this.#isAnnotation,
      order: this.#order,
    };
  }

  /** The cosine of the angle between a letter's axes. Some programs make italics by shearing. */
  get #slant(): number {
    const [a, b, c, d] = multiplied(this.#state.transform, this.#text);
    return (a * c + b * d) / (Math.hypot(a, b) * Math.hypot(c, d));
  }
}
