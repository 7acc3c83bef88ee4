import { diff } from '../../src/core.js';
import { readingOf, textOf } from '../../src/layout/fragments.js';

/** A diff as it reads: [-deleted-], {+inserted+}, «moved», and ^ where a block was. */
export function shown(oldText, newText, options) {
  return notation(diff(oldText, newText, options));
}

export function notation(result) {
  const { fragments } = readingOf(result);
  const blockOf = (fragment) => (fragment?.kind === 'mark' ? undefined : fragment?.move);
  const pieces = fragments.map((fragment, index) => {
    const text = textOf(result, fragment);
    const edge = (other, sign) => (blockOf(fragment) !== undefined && blockOf(other) !== fragment.move ? sign : '');
    const body = { equal: text, delete: `[-${text}-]`, insert: `{+${text}+}`, mark: '^' }[fragment.kind];
    return edge(fragments[index - 1], '«') + body + edge(fragments[index + 1], '»');
  });
  return pieces.join('');
}
