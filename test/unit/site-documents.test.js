import { expect, it } from 'vitest';
import { kindOf } from '../../demo/inputs/kinds.js';
import { markdownToHtml } from '../../demo/texts/documents/markdown-to-html.js';

it.each(['\n', '\r\n', '\r', '  \n'])('keeps front matter as it is written, with lines that end in %j', (ending) => {
  const source = ['---', 'title: <Lease>', '---', '# Rent', ''].join(ending);
  expect(markdownToHtml(source)).toMatch(/^<pre>title: &lt;Lease&gt; *<\/pre><h1>Rent<\/h1>/);
});

it.each([
  ['markdown', { name: 'NOTES.MD', text: 'Rent' }],
  ['html', { name: 'lease.htm', text: 'Rent' }],
  ['markdown', { text: 'The **rent** is due.' }],
  ['html', { text: '<p>The rent is due.' }],
  ['text', { text: 'Bring:\n- keys\n- rent' }],
  ['text', { name: 'setup.py', text: '# Rent' }],
])('takes for %s: %j', (kind, content) => {
  expect(kindOf(content)).toBe(kind);
});
