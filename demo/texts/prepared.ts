import type { DocumentDiff } from '../../src/document-diff.js';
import { complain } from '../shell/messages.js';
import type { Options } from '../state/stored-texts.js';
import type { Content } from '../inputs/text-box.js';
import { noChangeMessages } from './caveats.js';

/** Feeds `<document-diff>`, which is loaded when it is first needed. */
export class DocumentResult {
  /** Resolves once the element has the latest documents, or has been hidden since they could not be read. */
  ready: Promise<void> = Promise.resolve();
  private pair: readonly Content[] = [];
  private preparing?: AbortController;

  constructor(readonly element: DocumentDiff) {}

  /** The options that the element's own toolbar sets. */
  get toolbarOptions(): Pick<Options, 'view' | 'full'> {
    return { view: this.element.view, full: this.element.full };
  }

  setOptions({ view, full, ignoreCase, ignoreTypography, ignoreUnicodeForm, noMoves, colorMoves, dir }: Options): void {
    const shared = { full, ignoreCase, ignoreTypography, ignoreUnicodeForm, noMoves, colorMoves, dir };
    Object.assign(this.element, shared, { view: view === 'split' ? view : 'inline' });
  }

  /** An empty list hides the result. */
  show(pair: readonly Content[], labels: readonly string[]): void {
    if (pair[0] === this.pair[0] && pair[1] === this.pair[1]) return;
    this.pair = pair;
    this.preparing?.abort();
    this.preparing = new AbortController();
    if (pair.length === 0) this.hide();
    else this.ready = this.prepare(pair, labels, this.preparing.signal);
  }

  private hide(): void {
    if (!this.element.hidden) Object.assign(this.element, { hidden: true, oldHtml: '', newHtml: '' });
  }

  private async prepare(
    pair: readonly Content[],
    [oldName, newName]: readonly string[],
    signal: AbortSignal,
  ): Promise<void> {
    try {
      const [{ htmlOfPair }] = await Promise.all([
        import('./documents/html-of-pair.js'),
        import('../../src/document-diff.js'),
      ]);
      const [oldHtml, newHtml] = await htmlOfPair(pair, signal);
      signal.throwIfAborted();
      const messages = noChangeMessages(pair, true);
      Object.assign(this.element, { oldHtml, newHtml, oldName, newName, messages, hidden: false });
    } catch (error) {
      if (signal.aborted) return;
      this.hide();
      complain(error);
    }
  }
}
