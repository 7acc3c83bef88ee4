/** A seeded generator of numbers in [0, 1). */
function seeded(seed) {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

const SYLLABLES = 'ba co di fen gal hu ja ker lo mi nor pa quin ro sa tel ul va wen yo'.split(' ');

/** Writes text in which, as in a language, a few words are common and most are rare. */
export function author(seed = 7) {
  const next = seeded(seed * 7919);
  const between = (least, most) => least + Math.floor(next() * (most - least + 1));
  const word = () =>
    [...Math.floor(8000 ** next()).toString(20)].map((digit) => SYLLABLES[parseInt(digit, 20)]).join('');
  const sentence = () => `${Array.from({ length: between(6, 18) }, word).join(' ')}.`;
  const paragraph = () => Array.from({ length: between(2, 5) }, sentence).join(' ');
  const text = (length) => {
    let written = '';
    while (written.length < length) written += `${paragraph()}\n\n`;
    return written;
  };
  const edit = (original, rate) => original.replace(/[a-z]+/g, (each) => (next() < rate ? word() : each));
  const shuffle = (list) =>
    list
      .map((item) => ({ item, key: next() }))
      .sort((a, b) => a.key - b.key)
      .map(({ item }) => item);
  return { next, between, word, sentence, paragraph, text, edit, shuffle };
}

export const numberedLines = (count) =>
  Array.from({ length: count }, (_, line) => `line ${line + 1} of the list\n`).join('');

export const FERRY = 'The ferry leaves at noon from the eastern pier.\n';
export const TICKETS = 'Tickets are sold on board, and children under five travel free of charge.\n';
export const BICYCLES = 'Bicycles go on the lower deck, where the crew will tie them to the rail.\n';

/** One line moves down, with an edit in it. */
export const MOVED = [FERRY + TICKETS + BICYCLES, TICKETS + BICYCLES + FERRY.replace('noon', 'six')];
