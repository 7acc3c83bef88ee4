// pdf.js has no way to ask what it left out of a page's text. So we listen where it runs, in a worker that is ours alone.

/** Text was lost or guessed at, because of a font or of the page's content. */
export type Fault = 'font' | 'damage';

/** `attached` comes with the first glyph, and proves that this version of pdf.js can be watched. */
export type Report = Fault | 'attached';

export interface Watch {
  isAttached: boolean;
  /** Since it was last cleared. */
  faults: Set<Fault>;
}

/** What pdf.js logs as it goes on past an error. Its other complaints, such as of a colour's state, lose no text. */
const COMPLAINTS: [Fault, RegExp][] = [
  ['font', /loadFont|Font ".*" is not available|readToUnicode|ensureStateFont|Invalid cMap/],
  ['damage', /ignoring (errors|XObject|sub-stream)|Invalid stream|flate stream|Unterminated|Unknown command/],
  ['damage', /getOperatorList - ignoring (Shading|annotation)/],
];
const ARABIC_OR_HEBREW_LIGATURE = /^(?:(?=\p{L})[\p{sc=Arabic}\p{sc=Hebrew}]){2,}$/u;

interface Glyph {
  unicode: string;
  width: number;
}

export function note(watch: Watch, report: Report): void {
  if (report === 'attached') watch.isAttached = true;
  else watch.faults.add(report);
}

export function watchPdfJs(report: (report: Report) => void): void {
  console.warn = console.info = (message: unknown): void => {
    const [fault] = COMPLAINTS.find(([, pattern]) => pattern.test(String(message))) ?? [];
    if (fault) report(fault);
  };
  let isAttached = false;
  const { defineProperty } = Object;
  // Before it first puts a glyph into a text, pdf.js notes on it whether it is a space, an accent or invisible.
  Object.defineProperty = (target, key, property) => {
    if (key === 'category' && isGlyph(target)) {
      if (!isAttached) report('attached');
      isAttached = true;
      mend(target, property.value);
    }
    return defineProperty(target, key, property);
  };
}

function isGlyph(target: unknown): target is Glyph {
  return typeof (target as Glyph).unicode === 'string' && typeof (target as Glyph).width === 'number';
}

function mend(glyph: Glyph, category: { isInvisibleFormatMark: boolean }): void {
  if (glyph.unicode === '\u00ad') {
    // Many fonts have one glyph for both hyphens, and name the soft one. One that takes no room is not drawn.
    glyph.unicode = glyph.width > 0 ? '-' : '';
    category.isInvisibleFormatMark = false;
  }
  // pdf.js will reverse right-to-left text letter by letter, and not glyph by glyph.
  if (ARABIC_OR_HEBREW_LIGATURE.test(glyph.unicode)) glyph.unicode = [...glyph.unicode].reverse().join('');
}
