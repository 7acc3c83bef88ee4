import { MergeView } from '@codemirror/merge';
import { EditorView } from '@codemirror/view';

window.showMergeView = (oldText, newText) => {
  const side = (doc) => ({ doc, extensions: [EditorView.lineWrapping] });
  return new MergeView({ a: side(oldText), b: side(newText), parent: document.body });
};
