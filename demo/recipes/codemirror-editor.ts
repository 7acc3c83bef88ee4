import { isolateHistory } from '@codemirror/commands';
import { StateEffect } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Editor } from 'text-diff-element';

/** An `editor` for `<text-diff>` over a CodeMirror 6 view. */
export function codeMirrorEditor(view: EditorView): Editor {
  const listeners = new Set<() => void>();
  const notify = EditorView.updateListener.of(
    ({ docChanged }) => docChanged && listeners.forEach((listener) => listener()),
  );
  view.dispatch({ effects: StateEffect.appendConfig.of(notify) });
  return {
    read: () => view.state.doc.toString(),
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    replace(edits) {
      const changes = edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text }));
      view.dispatch({ changes, annotations: isolateHistory.of('full') });
      view.focus();
    },
    select(start, end) {
      view.dispatch({ selection: { anchor: start, head: end }, scrollIntoView: true });
      view.focus();
    },
  };
}
