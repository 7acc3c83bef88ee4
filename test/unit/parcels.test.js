import { expect, it } from 'vitest';
import { parcelsOf, unpacked } from '../../src/element/work/parcels.ts';
import { finish } from '../../src/layout/steps.ts';

const crossed = (root) => finish(unpacked(structuredClone(parcelsOf(root))));

it('carries maps, sets, missing values and arrays that look like its own references', () => {
  const root = {
    map: new Map([[{ a: 1 }, new Set(['b', 2])]]),
    list: [[0], [], undefined, null, '[1]'],
    none: undefined,
  };
  expect(crossed(root)).toStrictEqual(root);
});

it('keeps an object one, also in a circle that spans parcels', () => {
  const root = { items: [] };
  for (let index = 0; index < 5000; index++) root.items.push({ root, before: root.items.at(-1) });
  expect(parcelsOf(root).contents.length).toBeGreaterThan(1);
  const copy = crossed(root);
  expect(copy.items).toHaveLength(5000);
  expect(copy.items.every(({ root, before }, index) => root === copy && before === copy.items[index - 1])).toBe(true);
});
