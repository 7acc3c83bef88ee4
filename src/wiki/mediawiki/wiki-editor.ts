import { type Editor, joinEdits, textFieldEditor } from '../../element/editor.js';

/** Toolbars and other editors change the text without an event that all of them share. */
const POLL_MS = 400;

/** The edit box through `textSelection`, which whatever editor stands in for the box has taken over. */
export function wikiEditor(box: HTMLTextAreaElement): Editor {
  const call = (command: string, argument?: unknown): unknown => $(box).textSelection(command, argument);
  const contents = (): string => call('getContents') as string;
  // MediaWiki adds a line break to the box, and takes all blanks off the end when it saves.
  const read = (): string => {
    const text = contents();
    let end = text.length;
    while (end > 0 && ' \t\r\n'.includes(text[end - 1])) end--;
    return text.slice(0, end);
  };
  const select = (start: number, end: number): void => {
    box.focus({ preventScroll: true });
    call('setSelection', { start, end });
  };

  return {
    read,

    subscribe(listener) {
      const stop = new AbortController();
      let last = read();
      let isComposing = false;
      const check = (event?: Event): void => {
        if (event?.type.startsWith('composition')) isComposing = event.type === 'compositionstart';
        const text = isComposing ? last : read();
        if (text !== last) listener();
        last = text;
      };
      for (const type of ['input', 'compositionstart', 'compositionend'])
        box.form?.addEventListener(type, check, { signal: stop.signal });
      const timer = setInterval(check, POLL_MS);
      return () => {
        stop.abort();
        clearInterval(timer);
      };
    },

    replace(edits) {
      // With no other editor there, our own way of writing is the same, but takes long texts without a stall.
      if (box.readOnly || !$(box).data('jquery.textSelection')) return textFieldEditor(box).replace(edits);
      const { start, end, text } = joinEdits(contents(), edits);
      select(start, end);
      call('replaceSelection', text);
    },

    select(start, end) {
      select(start, end);
      call('scrollToCaretPosition', { force: true });
      box.scrollIntoView({ block: 'nearest' });
    },
  };
}
