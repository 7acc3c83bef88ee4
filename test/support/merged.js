import { expect, it } from 'vitest';
import { merge } from '../../src/merge.js';

/** A merge as it reads, with ⟨mine|theirs⟩ at each conflict. */
export function merged(base, mine, theirs, options) {
  const { text, conflicts } = merge(base, mine, theirs, options);
  return conflicts.reduceRight(
    (all, each) => `${all.slice(0, each.start)}⟨${each.mine}|${each.theirs}⟩${all.slice(each.end)}`,
    text,
  );
}

export function itMerges(examples) {
  it.each(Object.entries(examples))('%s', (_, [base, mine, theirs, expected]) => {
    expect(merged(base, mine, theirs)).toBe(expected);
    expect(merged(base, theirs, mine)).toBe(expected.replace(/⟨(.*?)\|(.*?)⟩/gs, '⟨$2|$1⟩'));
  });
}
