// Layouts that say the same must read the same, and no others.
import { describe, expect, it } from 'vitest';
import { rebuild } from '../../src/pdf/rebuild/rebuild.ts';
import { at, changesOf, column, KEYS, page, RENT, settled, side, textOf } from '../support/pages.js';

const byHeight = (...columns) => columns.flat().sort((a, b) => a.baseline - b.baseline);
const joined = (...columns) =>
  `${columns
    .flat()
    .map(({ text }) => text)
    .join(' ')}\n`;

it('keeps the text above a frame together, where the frame was drawn first', () => {
  const body = [
    at(50, 200, 'Terms'),
    column(['The tenant pays the rent on the first day of each month, and in', 'full.'], 50, 230),
    at(50, 280, 'Signed'),
  ];
  expect(textOf(page(at(250, 400, 'Note'), ...body))).toBe(`${textOf(page(...body))}Note\n`);
});

describe('columns that were drawn across', () => {
  const prose = (word, left, top) =>
    column(
      [...'abcde'].map((letter) => `${word} of some length ${letter}`),
      left,
      top,
    );

  it('are parted where their lines are not level, and where there are three', () => {
    const columns = [prose('first', 50, 200), prose('other', 200, 207), prose('third', 350, 200)];
    expect(textOf(page(byHeight(...columns.slice(0, 2))))).toBe(joined(...columns.slice(0, 2)));
    expect(textOf(page(byHeight(...columns)))).toBe(joined(...columns));
  });

  it('are parted where they are lists whose headings were drawn first', () => {
    const list = (left, ...items) =>
      column(
        items.map((item) => `• ${item}`),
        left,
        220,
      );
    const runs = [
      at(50, 180, 'Fruit'),
      at(300, 180, 'Tools'),
      list(50, 'Fig', 'Lime', 'Pear'),
      list(300, 'Awl', 'Saw', 'Vice'),
    ];
    expect(textOf(page(...runs))).toBe('Fruit\n• Fig\n• Lime\n• Pear\nTools\n• Awl\n• Saw\n• Vice\n');
  });

  it('are not those of a table', () => {
    const rows = byHeight(column(['Tea', 'Jam', 'Oil', 'Rye']), column(['5', '6', '7', '8'], 300));
    expect(textOf(page(rows))).toBe('Tea\t5\nJam\t6\nOil\t7\nRye\t8\n');
  });
});

describe('a figure', () => {
  const labels = (top) => ['0.5', '1.0', 'time'].map((text, index) => at(100, top + 20 * index, text, 7));

  it.each([
    ['with small labels', labels],
    ['with a caption', (top) => [at(100, top, 'm0'), at(50, top + 30, 'Figure 2: The rent over all of the years.')]],
    ['with a turned label', (top) => [{ ...at(300, 20, `Rent ${top > 0}`), quarterTurns: 1 }]],
  ])('%s makes no change by floating into a sentence', (_, figure) => {
    const after = [page(column(RENT), figure(250), column(KEYS, 50, 400))];
    const within = [page(at(50, 600, RENT[0])), page(figure(200), at(50, 300, RENT[1]), column(KEYS, 50, 400))];
    expect(changesOf(after, within)).toEqual([]);
  });

  it('is no displayed formula, which stays in its sentence', () => {
    expect(textOf(page(at(50, 200, RENT[0]), at(100, 230, 'x = y'), at(50, 260, RENT[1])))).toMatch(
      /first\sx = y\sday/,
    );
  });

  it("has its labels' shadows read once", () => {
    expect(textOf(page(column(['Attack', 'Vectors'], 50, 202), column(['Attack', 'Vectors'])))).toBe(
      'Attack\nVectors\n',
    );
  });
});

describe('small capitals', () => {
  it('read as lower case, also on a line that has no capital', () => {
    const runs = [
      at(50, 200, 'A'),
      at(55, 200, 'CME', 8),
      at(70, 200, 'L'),
      at(75, 200, 'TD', 8),
      at(50, 230, 'OF LEEDS', 8),
    ];
    expect(textOf(page(runs))).toMatch(/^Acme Ltd\sof leeds\n$/);
    expect(textOf(page(at(50, 200, 'A\uf763\uf76d\uf765')))).toBe('Acme\n');
  });

  it('are not an index, nor small print', () => {
    expect(textOf(page(at(50, 200, 'V'), at(55, 202, 'DD', 7)))).toBe('VDD\n');
    expect(textOf(page(at(50, 200, 'A'), at(55, 200, 'BC', 8), at(50, 230, 'Small', 8)))).toBe('ABC\nSmall\n');
  });
});

describe('dots', () => {
  it.each([
    ['in one run', [at(50, 200, 'Rent..................12')]],
    ['spaced', [at(50, 200, 'Rent'), at(75, 200, '. . . . . . .'), at(170, 200, '12')]],
    ['in many runs', [at(50, 200, 'Rent..'), at(80, 200, '.'), at(85, 200, '......'), at(115, 200, '12')]],
  ])('that lead to a number part two cells: %s', (_, runs) => {
    expect(textOf(page(runs))).toBe('Rent\t12\n');
  });

  it('stay where they are an ellipsis or a blank, whose length does not count', () => {
    expect(textOf(page(at(50, 200, 'Well.... No')))).toBe('Well.... No\n');
    const signed = (dots) => [page(at(50, 200, `Signed by the tenant: ${'.'.repeat(dots)}`))];
    expect(changesOf(signed(12), signed(30))).toEqual([]);
    expect(changesOf(signed(12), signed(0))).not.toEqual([]);
  });
});

describe('a formula', () => {
  /** Each part is followed by a gap in points. */
  function formula(...parts) {
    let left = 50;
    return side(
      page(
        at(50, 170, RENT[0]),
        parts.map(([text, gap = 0]) => {
          const run = at(left, 200, text);
          left = run.right + gap;
          return run;
        }),
      ),
    );
  }
  const areSame = (old, now) => new Set(settled(old, now)).size === 1;

  it('is the same with other thin spaces, unless they part numbers or letters', () => {
    expect(areSame(formula(['f', 2], ['(x)', 2], ['=', 2], ['y']), formula(['f'], ['(x)'], ['='], ['y']))).toBe(true);
    expect(areSame(formula(['x = 1,', 2], ['5']), formula(['x = 1,'], ['5']))).toBe(false);
    expect(areSame(formula(['x = a', 2], ['b']), formula(['x = a'], ['b']))).toBe(false);
  });

  it('keeps its exponent before its index, whichever starts further left', () => {
    const stack = (shift) => textOf(page(at(50, 200, 'y = x'), at(75.5, 196, 'n', 7), at(75.5 + shift, 202, 'i', 7)));
    expect([stack(-0.4), stack(0.4)]).toEqual(['y = xni\n', 'y = xni\n']);
  });

  it('has one bracket, however many pieces make it', () => {
    expect(textOf(page(column(['⎛', '⎜', '⎜', '⎝'])))).toBe('(\n');
  });
});

describe('a line that mixes directions', () => {
  /** Takes its runs from left to right, as pdf.js gives them. */
  function line(...texts) {
    let left = 50;
    return texts.map((text) => {
      const run = { ...at(left, 200, text), isReversed: /[א-ת]/.test(text) };
      left = run.right + 4;
      return run;
    });
  }

  it.each([
    [['היום שלך', 'Open Top 10', 'ראה את הפרויקט']],
    [['היום שלך', 'Open', 'Top', '10', 'הפרויקט', 'ראה את']],
    [['הפרויקט Open Top 10 היום שלך', 'ראה את']],
  ])('reads the same however it is cut: %j', (texts) => {
    expect(textOf(page(line(...texts)))).toBe('ראה את הפרויקט Open Top 10 היום שלך\n');
  });

  it('runs as its page does, though it is mostly an address', () => {
    const rest = { ...at(50, 260, 'שלום עולם '.repeat(6).trim()), isReversed: true };
    expect(textOf(page(line('שלך', 'example.org/a/long/path', 'את', 'ראה'), rest))).toMatch(/^ראה את example\S+ שלך/);
  });

  it('has its right-to-left words in their order within English', () => {
    expect(textOf(page(line('They greet us with', 'עולם', 'שלום', 'each day')))).toBe(
      'They greet us with שלום עולם each day\n',
    );
  });

  it('keeps an emoji whole', () => {
    expect(textOf(page(line('🙂', 'שלום')))).toBe('שלום 🙂\n');
  });

  it('has each part traced to its own box', () => {
    const { traces } = rebuild([page(line('אבג abc דהו'))], { withTraces: true });
    expect(traces.map(({ place }) => [place.text, place.box.left > 80, place.box.right < 75])).toEqual([
      ['אבג', true, false],
      ['abc', false, false],
      ['דהו', false, true],
    ]);
  });
});
