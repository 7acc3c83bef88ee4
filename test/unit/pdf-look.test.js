import { describe, expect, it } from 'vitest';
import { finish } from '../../src/layout/steps.ts';
import { cutOf, plainName } from '../../src/pdf/look/font-names.ts';
import { counterpartOf, linksOf } from '../../src/pdf/look/links.ts';
import { overlaid } from '../../src/pdf/look/overlay.ts';
import { differences } from '../../src/pdf/look/pixels.ts';
import { aligned } from '../../src/pdf/look/scans.ts';

const SIZE = 100;

/** White, with boxes as left, top, width, height and shade. */
function picture(...boxes) {
  const data = new Uint8ClampedArray(4 * SIZE * SIZE).fill(255);
  for (const [left, top, width, height, shade = 0] of boxes) {
    for (let y = top; y < top + height; y++) data.fill(shade, 4 * (y * SIZE + left), 4 * (y * SIZE + left + width));
  }
  return { data, width: SIZE, height: SIZE };
}

describe('two pictures', () => {
  const RULE = [10, 10, 60, 1];
  const DOT = [50, 50, 2, 2];
  const found = (...given) => finish(differences(...given)).rects;

  it('differ by a full stop, unless it is masked', () => {
    expect(found(picture(RULE), picture(RULE, DOT))).toEqual([{ left: 48, top: 48, right: 56, bottom: 56 }]);
    expect(found(picture(RULE), picture(RULE, DOT), { masks: [{ left: 49, top: 49, right: 53, bottom: 53 }] })).toEqual(
      [],
    );
  });

  it('do not differ by a line that is smoothed over two rows', () => {
    expect(found(picture(RULE), picture([10, 10, 60, 2, 127]))).toEqual([]);
  });

  it('are laid over each other where one is shifted and paler, and still differ by a dot', () => {
    const rows = (across, down, shade) =>
      [30, 50, 44].map((width, row) => [20 + across, 20 + 20 * row + down, width, 6, shade]);
    const [old, now] = [rows(0, 0, 0), rows(4, -3, 70)];
    expect(found(picture(...old), picture(...now))).not.toEqual([]);
    expect(found(...finish(overlaid(picture(...old), picture(...now))).pictures)).toEqual([]);
    const { pictures } = finish(overlaid(picture(...old), picture(...now, [78, 79, 4, 4, 70])));
    expect(found(...pictures)).toEqual([{ left: 72, top: 80, right: 80, bottom: 88 }]);
  });
});

it.each([
  ['ABCDEF+TimesNewRomanPS-BoldItalicMT', { isBold: true, isItalic: true }],
  ['Roboto-Medium', { isBold: false, isItalic: false }],
  ['NimbusRomNo9L-Medi', { isBold: true, isItalic: false }],
  ['SFIT1000', { isBold: false, isItalic: true }],
  ['CMBX12', { isBold: true, isItalic: false }],
  ['F1', {}],
])('tells the cut of the font %s', (name, cut) => {
  expect(cutOf(plainName(name))).toEqual(cut);
});

it('pairs pages past those that were added', () => {
  const looks = { old: 'ace', new: 'abcde' };
  const distanceOf = (pair) => Number(looks.old[pair.old] !== looks.new[pair.new]);
  const pairs = finish(aligned({ old: [0, 1, 2], new: [0, 1, 2, 3, 4] }, distanceOf));
  expect(pairs.map((pair) => pair.new)).toEqual([0, 2, 4]);
});

it('holds the old side still beside added pages, and drops a link that is out of order', () => {
  const candidates = [
    [0.5, 0.5],
    [1, 1],
    [0.1, 2],
    [1, 3],
    [1.5, 3.5],
  ].map(([old, now]) => ({ old, new: now }));
  const links = linksOf(candidates, { old: 2, new: 4 });
  expect([0.75, 2, 3.25, 4].map((position) => counterpartOf(links, 'new', position))).toEqual([0.75, 1, 1.25, 2]);
});
