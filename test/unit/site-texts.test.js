import fc from 'fast-check';
import { expect, it } from 'vitest';
import { EXAMPLES } from '../../demo/inputs/examples.js';
import { afterEdit, withLf } from '../../demo/inputs/line-endings.js';
import { parseTexts } from '../../demo/state/stored-texts.js';
import { isCode } from '../../demo/inputs/text-kind.js';

it.each([
  EXAMPLES.code.old,
  'import os\n\ndef main():\n    """Lists the folder."""\n    for name in os.listdir():\n        print(name)\n',
  '{\n  "name": "a",\n  "size": 3\n}',
  'name: build\non:\n  push:\n',
  '<ul>\n<li>One</li>\n</ul>',
  'SELECT name\nFROM people\nWHERE age > 3',
  'var a=1;function b(c){return c+a}'.repeat(20),
])('is code: %j', (text) => expect(isCode({ text })).toBe(true));

it.each([
  '',
  EXAMPLES.contract.old,
  EXAMPLES.wiki.old,
  EXAMPLES.chinese.old,
  'The Supplier shall:\n(a) deliver the goods;\n(b) insure them (at its own cost);\n(c) tell the Client.',
  'Dear Ann,\nSubject: lunch\nSee you at noon.',
])('is prose: %j', (text) => expect(isCode({ text })).toBe(false));

it("goes by a file's name first", () => {
  expect(isCode({ name: 'a.md', text: EXAMPLES.code.old })).toBe(false);
  expect(isCode({ name: 'a.PY', text: 'pass' })).toBe(true);
});

it('keeps the endings of lines that were not edited', () => {
  expect(afterEdit('a\r\nb\nc\r\nd\r', 'a\nb\nc!\nnew\nd\n')).toBe('a\r\nb\nc!\r\nnew\r\nd\r');
  expect(afterEdit('a\r\nb\nc\r\n', 'a\nb!\nc\n')).toBe('a\r\nb!\nc\r\n');
});

it('keeps no endings that would read as another text', () => {
  const text = (...units) => fc.string({ unit: fc.constantFrom(...units) });
  fc.assert(
    fc.property(text('a', 'b', '\r', '\n'), text('a', 'b', '\n'), (before, value) => {
      expect(withLf(afterEdit(before, value))).toBe(value);
    }),
    { numRuns: 3000 },
  );
});

it('passes over names in a stored state that are none', () => {
  const files = { old: { name: 3 }, new: { name: 'b.txt' }, patch: null };
  expect(parseTexts(JSON.stringify({ mode: 'texts', old: '', new: '', patch: '', files })).files).toEqual({
    new: { name: 'b.txt', edited: false },
  });
});
