import { BlockPath } from './block-path.js';
import { equationOf } from './equations.js';
import { runFormatOf } from './formats.js';
import { tableOf } from './from-table.js';
import { type Block, isTracked, type ParagraphFormat, type Run, type RunContent, type Tracked } from './model.js';
import { BLOCK, type Form, formOf, oldFormsOf, trackedWithin } from './notation.js';
import { pictureOf } from './pictures.js';

/** What the elements around a node say of it. */
interface Scope extends Tracked {
  readonly formats: readonly Form[];
  readonly oldFormats?: readonly Form[];
}

const text = (value: string): RunContent => ({ kind: 'text', text: value });
const isShown = ({ content }: Run): boolean => content.kind !== 'bookmark';

/** Reads the body of a redline, or a cell. */
export function blocksOfRedline(root: Element, tracked: Tracked = {}): Block[] {
  return new FlowReader(root).read(tracked);
}

class FlowReader {
  readonly #blocks: Block[] = [];
  readonly #path: BlockPath;
  #runs: Run[] = [];
  /** The old paragraph goes on in the next one. */
  #isSplit = false;
  /** The runs of the new paragraph that came before its last join. */
  #joined: Run[] = [];
  /** The blocks that the paragraph stood in, where they differ. */
  #oldPath?: readonly Form[];

  constructor(private readonly root: Element) {
    const form = formOf(root);
    this.#path = new BlockPath({ new: form, old: oldFormsOf(root)?.at(-1) ?? form });
  }

  read(tracked: Tracked): Block[] {
    this.#readChildren(this.root, { ...tracked, formats: [] });
    this.#endParagraph();
    return this.#blocks;
  }

  #readChildren(parent: Element, scope: Scope): void {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (node instanceof Element) this.#readElement(node, { ...scope, ...trackedWithin(node, scope) });
      else if (node instanceof Text)
        this.#add(text(this.#path.isPreformatted ? node.data : node.data.replace(/[\t\n\r]+/g, ' ')), scope);
    }
  }

  #readElement(element: Element, scope: Scope): void {
    const tag = element.localName;
    if (BLOCK.test(tag)) return this.#readBlock(element, scope);
    switch (tag) {
      case 'table':
        return this.#readTable(element, scope);
      case 'hr':
        this.#endParagraph();
        this.#blocks.push({
          kind: 'paragraph',
          runs: [],
          format: { style: 'Rule' },
          inserted: scope.inserted,
          deleted: scope.deleted,
        });
        return;
      case 'br':
        return this.#add(text('\n'), scope);
      case 'img':
        return this.#readImage(element, scope);
      case 'input':
        return this.#add(text(element.hasAttribute('checked') ? '☒' : '☐'), scope);
      case 'math':
        return this.#add(equationOf(element, isTracked(scope)), scope);
      case 'ruby':
        for (const content of rubiesOf(element)) this.#add(content, scope);
        return;
      default:
        return this.#readInline(element, scope);
    }
  }

  #readBlock(element: Element, scope: Scope): void {
    this.#endParagraph();
    this.#path.enter(element, scope);
    if (!/^[uo]l$/.test(element.localName)) this.#oldPath = oldFormsOf(element);
    if (element.id) this.#add({ kind: 'bookmark', name: element.id }, { formats: [] });
    const count = this.#blocks.length;
    this.#readChildren(element, scope);
    this.#endParagraph();
    if (element.localName === 'li' && this.#blocks.length === count) {
      this.#add(text(''), scope);
      this.#endParagraph();
    }
    this.#path.leave();
  }

  #readTable(table: Element, scope: Scope): void {
    this.#endParagraph();
    // Word tracks rows as inserted and deleted, never as moved.
    const tracked = { inserted: scope.inserted && {}, deleted: scope.deleted && {} };
    const caption = table.querySelector(':scope > caption');
    if (caption) this.#readElement(caption, { formats: [], ...trackedWithin(caption, tracked) });
    const block = tableOf(table, tracked, blocksOfRedline);
    if (block.rows.length > 0) this.#blocks.push(block);
  }

  #readImage(image: Element, scope: Scope): void {
    const picture = pictureOf(formOf(image));
    const oldForms = oldFormsOf(image);
    if (!oldForms) return this.#add(picture, scope);
    this.#add(pictureOf(oldForms.at(-1)!), { ...scope, formats: oldForms, deleted: {} });
    this.#add(picture, { ...scope, inserted: {} });
  }

  #readInline(element: Element, scope: Scope): void {
    const form = formOf(element);
    const isSpan = form.tag === 'span';
    if (isSpan && !element.hasChildNodes()) return this.#readBoundary(element);
    if (element.id) this.#add({ kind: 'bookmark', name: element.id }, { formats: [] });
    const oldForms = oldFormsOf(element);
    // A paragraph without an element of its own tells its old blocks by a span.
    const isBare = element.getAttributeNames().every((name) => name === 'data-diff' || name === 'data-was');
    const isOldPath = isSpan && isBare && oldForms?.every(({ tag }) => BLOCK.test(tag));
    if (isOldPath) this.#oldPath = oldForms;
    const oldFormats = (isOldPath ? undefined : oldForms) ?? scope.oldFormats;
    const inner = { ...scope, formats: [...scope.formats, form], oldFormats };
    if (form.tag === 'q') this.#add(text('“'), inner);
    this.#readChildren(element, inner);
    if (form.tag === 'q') this.#add(text('”'), inner);
  }

  /** A split or a join. One at the new end of a move says nothing about the old paragraphs at this place. */
  #readBoundary(element: Element): void {
    if (element.closest('ins[data-move], span[data-diff=insert][data-move]')) return;
    const kind = element.getAttribute('data-diff');
    if (kind === 'insert') this.#isSplit = true;
    if (kind !== 'delete') return;
    const format = this.#takeOldFormat();
    this.#blocks.push({ kind: 'paragraph', runs: this.#runs, format, deleted: {} });
    this.#joined = this.#joined.concat(this.#runs);
    this.#runs = [];
  }

  /** A redline does not tell what stood after a join. Most often it was another of the same kind, unless that is a heading. */
  #takeOldFormat(): ParagraphFormat {
    const last = this.#blocks.at(-1);
    if (this.#joined.length > 0 && last?.kind === 'paragraph')
      return last.format.style?.startsWith('Heading') ? {} : last.format;
    const format = this.#path.takeFormat('old');
    return this.#oldPath ? this.#path.oldFormatIn(this.#oldPath) : format;
  }

  #add(content: RunContent, { formats, oldFormats, inserted, deleted }: Scope): void {
    const format = runFormatOf(formats);
    const oldFormat = oldFormats && runFormatOf(oldFormats);
    if (!oldFormat || oldFormat.link === format.link) {
      this.#runs.push({ content, format, oldFormat, inserted, deleted });
      return;
    }
    // Word cannot track a link's target, so the old link is deleted and the new one inserted.
    this.#runs.push({ content, format: oldFormat, inserted, deleted: {} }, { content, format, inserted: {}, deleted });
  }

  #endParagraph(): void {
    const runs = this.#runs;
    const shown = runs.filter(isShown);
    if (shown.length === 0) return;
    const isOld = !this.#isSplit && shown.some(({ inserted }) => !inserted);
    const isNew = [...this.#joined, ...shown].some((run) => isShown(run) && !run.deleted);
    const newFormat = isNew ? this.#path.takeFormat('new') : undefined;
    const oldFormat = isOld || !isNew ? this.#takeOldFormat() : undefined;
    this.#blocks.push({
      kind: 'paragraph',
      runs,
      format: newFormat ?? oldFormat!,
      oldFormat,
      inserted: isOld
        ? undefined
        : { move: this.#isSplit ? undefined : shown.findLast((run) => run.inserted?.move)?.inserted?.move },
      deleted: isNew ? undefined : { move: shown.at(-1)!.deleted?.move },
    });
    this.#runs = [];
    this.#joined = [];
    this.#isSplit = false;
    this.#oldPath = undefined;
  }
}

function rubiesOf(ruby: Element): RunContent[] {
  const contents: RunContent[] = [];
  let base = '';
  for (const node of ruby.childNodes) {
    if (node.nodeName === 'RT') {
      contents.push({ kind: 'ruby', base, reading: node.textContent! });
      base = '';
    } else if (node.nodeName !== 'RP') {
      base += node.textContent;
    }
  }
  return base ? [...contents, text(base)] : contents;
}
