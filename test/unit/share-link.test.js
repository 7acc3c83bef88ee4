import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { fragmentOf, textsOfFragment } from '../../demo/state/share-link.js';
import { DEFAULT_OPTIONS } from '../../demo/state/options.js';
import { author } from '../support/texts.js';

const STATE = {
  mode: 'texts',
  old: 'a <b>\r\n#?&',
  new: '北京 🐶 \ud800',
  patch: '',
  files: {},
  options: { ...DEFAULT_OPTIONS, view: 'split', context: 5 },
};
const linkTo = (json) => `#v1.${gzipSync(json).toString('base64url')}`;

it('carries any texts and the options in characters that a URL keeps', async () => {
  expect(fragmentOf(STATE)).toMatch(/^#v1\.[\w-]+$/);
  expect(await textsOfFragment(fragmentOf(STATE))).toEqual(STATE);
});

// Users hold links like this one. It must open for good, so it is never made afresh.
it('opens a link of format 1', async () => {
  expect(
    await textsOfFragment(
      '#v1.H4sIAAAAAAAAAx3LywnAIBBF0VbCW1vBbFOJ6JAIRsWZfECsIAWkxLQR4vLCuQ1b9gyC8qUCgxw9CHZyVmGQ-Bz13g8MilW3gvCzoiEnATUcYSApMfxLWFKuPFthkNade_8AG5KB72QAAAA',
    ),
  ).toMatchObject({
    mode: 'texts',
    old: 'a cat',
    new: 'a 狗',
    options: { view: 'split', ignoreCase: true, context: 3 },
  });
});

it('leaves other fragments alone', async () => expect(await textsOfFragment('#top')).toBeUndefined());

it('refuses texts too long for a link', () =>
  expect(() => fragmentOf({ ...STATE, old: author().text(400_000) })).toThrow(/too long/));

it.each([
  ['cut short', fragmentOf(STATE).slice(0, -3), /damaged/],
  [
    'with a letter changed',
    fragmentOf(STATE).replace(/(?<=.{40})./, (letter) => (letter === 'A' ? 'B' : 'A')),
    /damaged/,
  ],
  ['that holds something else', linkTo('{"mode":"texts","old":1}'), /damaged/],
  ['from a later format', '#v2.abc', /newer version/],
  ['that expands past the limit', linkTo(' '.repeat(9_000_000)), /more than 8 MB/],
])('explains a link %s', (_, fragment, message) => expect(textsOfFragment(fragment)).rejects.toThrow(message));

it('carries documents, and refuses one that does not fit its text', async () => {
  const pagination = { pages: [[0, 1]], doubts: [[2, '', '-']], body: [0, 9] };
  const originals = {
    old: { kind: 'pdf', pagination, notices: [] },
    new: { kind: 'word', html: '<p>co-operate</p>', notices: ['Left out: comments.'], leftOut: 'ab' },
  };
  const state = { ...STATE, old: 'cooperate', new: 'co-operate', originals };
  expect((await textsOfFragment(fragmentOf(state))).originals).toEqual(originals);
  await expect(textsOfFragment(fragmentOf({ ...state, old: 'co' }))).rejects.toThrow('damaged');
});
