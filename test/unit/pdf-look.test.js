import { describe, expect, it } from 'vitest';
import { finish } from '../../src/layout/steps.ts';
import { counterpartOf, linksOf } from '../../src/pdf/look/links.ts';
import { aligned } from '../../src/pdf/look/page-pairs.ts';
import { differences, shiftBetween } from '../../src/pdf/look/pixels.ts';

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
  const found = (...given) => finish(differences(...given));

  it('differ by a full stop, unless it is masked', () => {
    expect(found(picture(RULE), picture(RULE, DOT), [])).toEqual([{ left: 48, top: 48, right: 56, bottom: 56 }]);
    expect(found(picture(RULE), picture(RULE, DOT), [{ left: 49, top: 49, right: 53, bottom: 53 }])).toEqual([]);
  });

  it('do not differ by a line that is smoothed over two rows', () => {
    expect(found(picture(RULE), picture([10, 10, 60, 2, 127]), [])).toEqual([]);
  });

  it('are laid over each other where one is shifted', () => {
    const [old, now] = [picture([20, 30, 30, 9]), picture([25, 27, 30, 9])];
    expect(finish(shiftBetween(old, now))).toEqual([5, -3]);
    expect(found(old, now, [], [5, -3])).toEqual([]);
  });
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
