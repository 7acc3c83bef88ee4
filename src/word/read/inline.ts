import { isSafeLink } from '../links.js';
import { type Content, joined, NOTHING, placed, plain, wrapped } from './content.js';
import type { Context } from './context.js';
import { readDrawing } from './drawings.js';
import { linkOf, targetOf } from './fields.js';
import { readMath } from './math.js';
import { type RunStyle, runStyleOf } from './run-style.js';
import type { ParagraphStyle } from './styles.js';
import { inUnicode } from './symbols.js';
import { child, descendants, textOf, type Xml } from './xml.js';

interface Piece extends Content {
  readonly tags: readonly string[];
  readonly link?: string;
}

const LINE_BREAK: Content = { ...wrapped('br', NOTHING), text: '\n' };
const CHARACTERS = new Map(Object.entries({ 'w:tab': '\t', 'w:ptab': '\t', 'w:noBreakHyphen': '\u2011' }));
/** What a run may hold that shows nothing. A note's own mark is written with the note. */
const UNSEEN = /^w:(rPr|lastRenderedPageBreak|softHyphen|(footnote|endnote|annotation)Ref|(continuationS|s)eparator)$/;

/** Reads the content of one paragraph. */
export class InlineReader {
  /** The text of its shapes, which HTML cannot have within a paragraph. */
  readonly boxes: Content[] = [];
  readonly bookmarks: string[] = [];

  constructor(
    private readonly context: Context,
    private readonly style: ParagraphStyle,
  ) {}

  read(parent: Xml | undefined): Content {
    const pieces = this.#piecesIn(parent, undefined);
    const links = stretches(pieces, ({ link }) => link).map((stretch) => {
      const content = withTags(stretch, 0);
      const href = stretch[0].link;
      if (href === undefined) return content;
      if (isSafeLink(href)) return wrapped('a', content, { href });
      this.context.leftOut.addHere('links to files and programs', href);
      return content;
    });
    return joined(links);
  }

  #piecesIn(parent: Xml | undefined, link: string | undefined): Piece[] {
    return parent?.children.flatMap((element) => this.#piecesOf(element, link)) ?? [];
  }

  #piecesOf(element: Xml, link: string | undefined): Piece[] {
    const { context } = this;
    const { attributes } = element;
    const whole = (content: Content, from = element): Piece => ({
      ...placed(content, context.part, from),
      tags: [],
      link,
    });
    switch (element.name) {
      case 'w:pPr':
        return [];
      case 'w:r':
        return this.#readRun(element, link);
      case 'w:hyperlink': {
        const id = attributes['r:id'];
        const address = id ? context.package.targetOf(context.part, id) : undefined;
        return this.#piecesIn(element, targetOf(address, attributes.anchor));
      }
      case 'w:fldSimple': {
        const standIn = context.fields.standInFor(attributes.instr ?? '');
        if (standIn) return [whole(plain(standIn))];
        if (element.children.length === 0) context.fields.noteWithoutResult(attributes.instr ?? '');
        return this.#piecesIn(element, linkOf(attributes.instr ?? '') ?? link);
      }
      case 'w:bdo':
        context.leftOut.addHere('the direction of some text', attributes.val ?? '');
        return this.#piecesIn(element, link);
      case 'w:bookmarkStart':
        // Names that start so are Word's own.
        if (attributes.name && !attributes.name.startsWith('_')) this.bookmarks.push(attributes.name);
        return [];
      case 'm:oMathPara':
        return descendants(element, 'm:oMath').map((math) => whole(readMath(math, true), math));
      case 'm:oMath':
        return [whole(readMath(element, false))];
      case 'w:subDoc':
      case 'w:contentPart':
        context.leftOut.add('embedded objects', context.related.describe(element, context.part));
        return [];
      default:
        return this.#piecesIn(element, link);
    }
  }

  #readRun(run: Xml, link: string | undefined): Piece[] {
    const { fields, leftOut, part, styles } = this.context;
    const style = runStyleOf(child(run, 'w:rPr'), this.style, styles);
    const pieces: Piece[] = [];
    for (const element of run.children) {
      if (UNSEEN.test(element.name)) continue;
      let content = NOTHING;
      if (element.name === 'w:fldChar') content = plain(fields.pass(element));
      else if (element.name === 'w:commentReference') this.#noteComment(element);
      else if (element.name === 'w:instrText' || fields.isInInstruction) fields.addInstruction(element.text);
      else if (style.isHidden) leftOut.add('hidden text', textOf(element));
      else content = this.#contentOf(element, style);
      if (content.nodes.length === 0) continue;
      leftOut.passText(content.text, style.look);
      const isNote = element.name.endsWith('noteReference');
      const { nodes, text } = placed(content, part, element, run);
      pieces.push({ nodes, text, tags: isNote ? ['sup'] : style.tags, link: fields.link ?? link });
    }
    return pieces;
  }

  #contentOf(element: Xml, style: RunStyle): Content {
    const { context } = this;
    const character = CHARACTERS.get(element.name);
    if (character) return plain(character);
    switch (element.name) {
      case 'w:t':
        return plain(inUnicode(element.text.replace(/[\r\n]+/g, ' '), style.font));
      case 'w:sym': {
        const { char = '', font } = element.attributes;
        return plain(inUnicode(String.fromCharCode(parseInt(char, 16) || 0xfffd), font));
      }
      case 'w:br':
      case 'w:cr':
        return LINE_BREAK;
      case 'w:footnoteReference':
      case 'w:endnoteReference': {
        const mark = context.notes.refer(element);
        return mark ? { ...plain(mark), text: `[${mark}]` } : NOTHING;
      }
      case 'w:ruby': {
        const base = this.read(child(element, 'w:rubyBase'));
        const reading = this.read(child(element, 'w:rt'));
        return { ...wrapped('ruby', joined([base, wrapped('rt', reading)])), text: `${base.text}(${reading.text})` };
      }
      case 'w:drawing':
      case 'w:pict':
      case 'w:object': {
        const { images, boxes } = readDrawing(element, context);
        for (const box of boxes) this.boxes.push(box);
        return joined(images);
      }
      default:
        context.leftOut.addHere('content of an unknown kind', context.related.describe(element, context.part));
        return NOTHING;
    }
  }

  #noteComment({ attributes }: Xml): void {
    const comment = this.context.comments.get(attributes.id);
    const texts = descendants(comment, 'w:t').map(({ text }) => text);
    this.context.leftOut.addHere('comments', texts.join(''));
  }
}

/** Cuts pieces into stretches that have the same key. */
function stretches(pieces: readonly Piece[], keyOf: (piece: Piece) => string | undefined): Piece[][] {
  const all: Piece[][] = [];
  for (const piece of pieces) {
    const last = all.at(-1);
    if (last && keyOf(last[0]) === keyOf(piece)) last.push(piece);
    else all.push([piece]);
  }
  return all;
}

/** Neighbours share their elements, so that the HTML does not depend on how Word has cut the text into runs. */
function withTags(pieces: readonly Piece[], depth: number): Content {
  const contents = stretches(pieces, ({ tags }) => tags[depth]).map((stretch) => {
    const tag = stretch[0].tags[depth];
    return tag ? wrapped(tag, withTags(stretch, depth + 1)) : joined(stretch);
  });
  return joined(contents);
}
