import { createElement, useState } from 'react';
import { createRoot } from 'react-dom/client';
import 'text-diff-element';
import { newText, oldText, summary } from './texts.js';

function App() {
  const [text, setText] = useState('');
  const view = createElement('text-diff', {
    oldText,
    newText,
    toolbar: true,
    'ondiff-ready': (event) => setText(summary(event)),
  });
  return createElement('div', null, view, createElement('output', null, text));
}

createRoot(document.getElementById('app')).render(createElement(App));
