import { describe, expect, it } from 'vitest';
import { changesOf, diff, revert } from '../../src/core.js';
import { RUNS } from '../support/arbitraries.js';
import { itShows } from '../support/it-shows.js';
import { FORMS, mistaken, recordsCase, REORDERINGS, written } from '../support/records.js';
import { notation, shown } from '../support/shown.js';
import { author } from '../support/texts.js';

const rows = (...names) => names.map((name) => `| ${name} | guest | yes |\n`).join('');
const sections = (...names) => names.map((name) => `[${name}]\ndebug = off\n\n`).join('');

describe('a record is known by its name', () => {
  itShows({
    'one goes and another comes': `${rows('lee')}[-${rows('eve')}-]${rows('kim')}{+${rows('noa')}+}`,
    'one goes and the next is edited': 'lee,guest,no\n[-eve,admin,no\n-]kim,[-guest-]{+admin+},no\n',
    'one is edited and the next goes':
      'Bo lets any [-guest-]{+admin+} in with a key.\n[-Uma lets any guest in with a key.\n-]',
    'fields, of which the next record has the same':
      'Who: ada\nDeck: [-1-]{+7+}\nMeal: fish\n\n[-Who: bo\nDeck: 2\nMeal: fish\n\n-]',
    'a new one has the old value of the last':
      '[ada]\nx = 1\ny = no\n\n{+[ivo]\nx = 2\ny = no\n\n+}[bo]\nx = [-2-]{+7+}\ny = no\n',
    'one is edited and another comes after it': 'lee,guest,no\nkim,[-guest-]{+admin+},no\n{+noa,guest,no\n+}',
    'the last object goes, with the comma before it':
      '[\n  {\n    "id": "ash",\n    "on": true\n  }[-,\n  {\n    "id": "elm",\n    "on": true\n  }-]\n]\n',
    'the last section goes, in a text without a last break': '[ash]\nx = 1\ny = 2[-\n[elm]\nx = 1\ny = 2-]',
  });

  it('two sections change places', () => {
    expect(shown(sections('dev', 'prod'), sections('prod', 'dev'))).toBe(`^${sections('prod')}«${sections('dev')}»`);
  });

  it('what follows the last section stays behind', () => {
    expect(shown(`${sections('dev', 'prod')}The end.`, `${sections('prod', 'dev')}The end.`)).toBe(
      `^${sections('prod')}«${sections('dev')}»The end.`,
    );
  });

  it('also without a blank line before it', () => {
    const list = (...names) => `${sections(...names).replaceAll('\n\n', '\n')}That is all there is to set.\n`;
    expect(shown(list('dev', 'prod'), list('prod', 'dev'))).toBe(
      '^[prod]\ndebug = off\n«[dev]\ndebug = off\n»That is all there is to set.\n',
    );
  });

  it('a row moves and is edited', () => {
    expect(shown(rows('lee', 'eve', 'kim'), rows('eve', 'kim') + rows('lee').replace('yes', 'no'))).toBe(
      `^${rows('eve', 'kim')}«| lee | guest | [-yes-]{+no+} |\n»`,
    );
  });

  it.each([{ detectMoves: false }, { minMoveWords: 4 }])('a move that %j forbids is still no renaming', (options) => {
    expect(shown(rows('lee', 'eve', 'kim'), rows('kim', 'eve', 'lee'), options)).toMatch(
      /^(?:(?:\[-|\{\+|-\]|\+\})*\|[^[{]*?\|\n)+(?:\+\}|-\])$/,
    );
  });
});

describe('what stays in place', () => {
  itShows({
    'a true renaming': `${rows('lee')}| [-eve-]{+noa+} | guest | yes |\n${rows('kim')}`,
    'a value that passes to another section':
      '[dev]\nhost = here\ndebug = [-verbose-]{+off+}\n\n[prod]\nhost = here\ndebug = [-off-]{+verbose+}\n',
    'a value that passes to another row': 'lee,[-admin-]{+guest+}\neve,[-guest-]{+admin+}\n',
    'a state that passes to another task': '[-TODO-]{+DONE+} water the ferns\n[-DONE-]{+TODO+} water the roses\n',
    'a tick that passes to another box': '- [[-x-]{+ +}] milk\n- [[- -]{+x+}] eggs\n',
    'winners that change years': '2019: [-Ada-]{+Ivo+} won\n2020: [-Ivo-]{+Ada+} won\n',
    'years that count up': '[-2019-]{+2020+},ash,planted\n[-2020-]{+2021+},elm,planted\n',
    'a rare word that goes to an unlike sentence':
      '[-Sadly-]{+Then+} the boat left early.\n[-Now-]{+Sadly+} nobody knows where to wait.\n',
  });
});

describe.each(Object.entries(FORMS))('%s', (_, form) => {
  it.each(Object.entries(REORDERINGS))('%s: no value is given to another record', (_, reorder) => {
    const { between } = author(RUNS.seed);
    for (let run = 0; run < RUNS.numRuns / 40; run++) {
      const { names, reordered } = recordsCase(form, reorder, between);
      const [before, after] = [written(form, names), written(form, reordered)];
      const result = diff(before.text, after.text);
      expect(mistaken(result, before, after), notation(result)).toEqual([]);
    }
  });
});

it('a long sorted table has moves and nothing else', () => {
  const names = Array.from({ length: 500 }, (_, index) => `n${(index * 7919) % 10_007}`);
  const result = diff(rows(...names), rows(...names.toSorted()));
  expect(new Set(changesOf(result).map(({ kind }) => kind))).toEqual(new Set(['move']));
});

it('a moved record is undone in one step', () => {
  const result = diff(sections('dev', 'test', 'prod'), sections('test', 'prod', 'dev'));
  expect(changesOf(result).map((change) => revert(result, change))).toEqual([result.oldText]);
});
