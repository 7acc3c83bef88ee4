import { describe, expect, it } from 'vitest';
import { merge } from '../../src/merge.js';
import { RUNS } from '../support/arbitraries.js';
import { itMerges, merged } from '../support/merged.js';
import { FORMS, recordsCase, REORDERINGS, written } from '../support/records.js';
import { author } from '../support/texts.js';

const eitherWay = ([base, one, other]) => [merge(base, one, other), merge(base, other, one)];

function itConflicts(examples, reason) {
  it.each(Object.entries(examples))('%s', (_, texts) => {
    for (const { conflicts } of eitherWay(texts)) expect(conflicts.map((each) => each.reason)).toContain(reason);
  });
}

function itFlags(examples, reason) {
  it.each(Object.entries(examples))('%s', (_, texts) => {
    for (const { conflicts, joins } of eitherWay(texts)) {
      expect(conflicts).toEqual([]);
      expect([...new Set(joins.map((each) => each.reason))]).toEqual(reason ? [reason] : []);
    }
  });
}

const ASH = '- prune the old ash\n';
const ELM = '- water the elm by the gate\n- feed the roses in May\n';

describe('an added line follows what it hangs from', () => {
  itMerges({
    'an item': [ASH + ELM, ELM + ASH, `${ASH}  - borrow a saw\n${ELM}`, `${ELM}${ASH}  - borrow a saw\n`],
    'a comment': [
      '# the boats\nferry\n\n# the roads to town\nbus\ntram\n',
      '# the roads to town\nbus\ntram\n\n# the boats\nferry\n',
      '# the boats\nferry\nbarge\n\n# the roads to town\nbus\ntram\n',
      '# the roads to town\nbus\ntram\n\n# the boats\nferry\nbarge\n',
    ],
    'the line below a new comment': [
      'open(the, gate);\nsweep(all, the, yard);\nlock(the, big, shed);\n',
      'sweep(all, the, yard);\nlock(the, big, shed);\nopen(the, gate);\n',
      '// It sticks.\nopen(the, gate);\nsweep(all, the, yard);\nlock(the, big, shed);\n',
      'sweep(all, the, yard);\nlock(the, big, shed);\n// It sticks.\nopen(the, gate);\n',
    ],
    'but a sibling stays': [ASH + ELM, ELM + ASH, `${ASH}- mow\n${ELM}`, `- mow\n${ELM}${ASH}`],
  });
});

describe('and conflicts if that is gone', () => {
  itMerges({
    'with the whole block as the wording': [
      'ash:\n  age: 3\nelm:\n  age: 9\nfir:\n  age: 1\n',
      'ash:\n  age: 3\nfir:\n  age: 1\n',
      'ash:\n  age: 3\nelm:\n  age: 9\n  sick: yes\nfir:\n  age: 1\n',
      'ash:\n  age: 3\n⟨|elm:\n  age: 9\n  sick: yes\n⟩fir:\n  age: 1\n',
    ],
  });
  itConflicts(
    {
      'an item': [ELM + ASH, ELM, `${ELM}${ASH}  - borrow a saw\n`],
      'a wiki item': ['* Ash\n* Elm\n* Fir\n', '* Ash\n* Fir\n', '* Ash\n* Elm\n** sick\n* Fir\n'],
      'a reply': ['Hi.\n:Why?\nBye.\n', 'Hi.\nBye.\n', 'Hi.\n:Why?\n::Because.\nBye.\n'],
      'a heading alone': [
        '## Ash\n- a\n\n## Elm\n- b\n- c\n',
        '## Ash\n- a\n- b\n- c\n',
        '## Ash\n- a\n\n## Elm\n- b\n- c\n- d\n',
      ],
      'a comment': [
        'ash\n# sick ones\nelm\n# new ones\nfir\n',
        'ash\n# new ones\nfir\n',
        'ash\n# sick ones\nelm\noak\n# new ones\nfir\n',
      ],
      'the line below a new decorator': [
        'one()\ndef ash(): pass\ntwo()\n',
        'one()\ntwo()\n',
        'one()\n@cached\ndef ash(): pass\ntwo()\n',
      ],
      'or another key has come between': [
        'ash:\n  a: 1\n  b: 2\n',
        'ash:\n  a: 1\nelm:\n  b: 2\n',
        'ash:\n  a: 1\n  b: 2\n  c: 3\n',
      ],
    },
    'parent',
  );
});

describe('a number and its unit conflict', () => {
  const changing = (text) =>
    [0, 1, 2].map((side) =>
      text.replace('#', side === 1 ? '8' : '5').replace(/<(.*)\/\/(.*)>/, side === 2 ? '$2' : '$1'),
    );
  itConflicts({
    degrees: changing('Heat to # °<C//F> first.'),
    'degrees without a space': changing('Heat to #°<C//F> first.'),
    'an entity': changing('It is #&nbsp;<km//mi> away.'),
    'a no-break space': changing('Это #\u00a0<км//миль> отсюда.'),
    'a template': changing('It is {{convert|#|<km//mi>}} away.'),
    "a template's parameters": changing('{{box |length=# |unit=<km//mi>}}'),
    'a range': changing('It takes #–10 <days//weeks> now.'),
    'a rate': changing('Up to # km/<h//s> here.'),
    'a hyphen': changing('a #-<metre//foot> pole'),
    'a currency before it': changing('Pay <USD//EUR> # now.'),
    'a magnitude that is added': changing('Pay # <//million >coins now.'),
    'an abbreviation between them': changing('Kostet # Mio. <Euro//Dollar>.'),
    'a magnitude between them': changing('It cost # million <pounds//euros> then.'),
    'a bracket between them': changing('within five (#) <days//weeks> of it'),
    'a wrapped line': changing('The fee is #\n<EUR//USD> a head.'),
    'a field for the unit': changing('wait: #\nunit: <seconds//minutes>\n'),
    Chinese: changing('面积#平方<公里//英里>。'),
    Thai: changing('ยาว # <เมตร//ฟุต> เท่านั้น'),
    Arabic: ['المسافة ٥ كم فقط', 'المسافة ٨ كم فقط', 'المسافة ٥ ميل فقط'],
    'Han numerals': ['期限三十天。', '期限六十天。', '期限三十年。'],
  });
  itMerges({ 'but two cells do not': ['|a|b|\n|5|km|\n', '|a|b|\n|8|km|\n', '|a|b|\n|5|mi|\n', '|a|b|\n|8|mi|\n'] });
});

describe('edits that touch in a script without spaces conflict', () => {
  itConflicts({
    Chinese: ['我们支持这项计划。', '我们不支持这项计划。', '我们取消这项计划。'],
    Japanese: ['彼は計画を進める。', '彼は新計画を進める。', '彼は工事を進める。'],
    Thai: ['เขาชอบแมว', 'เขาไม่ชอบแมว', 'เขาเกลียดแมว'],
  });
});

describe('a new row conflicts with other columns', () => {
  const CSV = 'tree,age,site\nash,3,north\nelm,9,south\n';
  const wiki = (...rows) =>
    `{|\n${rows.map((cells, row) => cells.map((cell) => `${row ? '|' : '!'} ${cell}\n`).join('')).join('|-\n')}|}\n`;
  itConflicts(
    {
      'one more': [CSV, 'tree,kind,age,site\nash,a,3,north\nelm,b,9,south\n', `${CSV}fir,1,east\n`],
      'in another order': [CSV, 'tree,site,age\nash,north,3\nelm,south,9\n', `${CSV}fir,1,east\n`],
      'another separator': [CSV, CSV.replaceAll(',', ';'), `${CSV}fir,1,east\n`],
      Markdown: [
        '| a | b |\n|---|---|\n| 1 | 2 |\n',
        '| b |\n|---|\n| 2 |\n',
        '| a | b |\n|---|---|\n| 1 | 2 |\n| 3 | 4 |\n',
      ],
      'bare bars': ['a|b\n1|2\n', 'a|c|b\n1|0|2\n', 'a|b\n1|2\n3|4\n'],
      LaTeX: ['a & b \\\\\n1 & 2 \\\\\n', 'b & a \\\\\n2 & 1 \\\\\n', 'a & b \\\\\n1 & 2 \\\\\n3 & 4 \\\\\n'],
      'a second column': ['tree\nash\nelm\nfir\n', 'tree,age\nash,3\nelm,9\nfir,1\n', 'tree\nash\noak\nelm\nfir\n'],
      wikitext: [
        wiki(['Tree', 'Age'], ['Ash', 3]),
        wiki(['Tree', 'Site', 'Age'], ['Ash', 'north', 3]),
        wiki(['Tree', 'Age'], ['Ash', 3], ['Elm', 9]),
      ],
      'and so does an edited cell, where columns changed places': [
        'who,in,out\nbo,no,no\n',
        'who,out,in\nbo,no,no\n',
        'who,in,out\nbo,yes,no\n',
      ],
    },
    'columns',
  );
  itFlags(
    { 'a reworded heading is only flagged': [CSV, CSV.replace('age', 'height'), `${CSV}fir,1,east\n`] },
    'columns',
  );
});

describe('a cell under a reworded heading', () => {
  const base = 'tree,years\nash,3\nelm,9\n';
  const tagged = 'tree & age <i>in</i> years\nash & 3\nelm & 9\n';
  itFlags(
    { 'also one with tags in it': [tagged, tagged.replace('years', 'days'), tagged.replace('9', '8')] },
    'columns',
  );
  itFlags({ 'is flagged': [base, base.replace('years', 'months'), base.replace('9', '8')] }, 'columns');
  itFlags({
    'a first row of values is no head': ['Ash,low\nElm,low\n', 'Ash,tall\nElm,low\n', 'Ash,low\nElm,low\nFir,low\n'],
  });
});

describe('a join of paragraphs conflicts with the loss of one', () => {
  const [first, second, last] = ['The tide is in.', 'The boats are out.', '## Fees'];
  const joined = `Intro.\n\n${first} ${second}\n\n${last}\n`;
  const paragraphs = (...all) => `Intro.\n\n${all.join('\n\n')}\n`;
  itConflicts({
    'the first': [paragraphs(first, second, last), joined, paragraphs(second, last)],
    'the second': [paragraphs(first, second, last), joined, paragraphs(first, last)],
  });
});

describe('a join or a split conflicts with what leans on the old lines', () => {
  const TWO = 'The tide is in.\n\nThe boats are out.\n';
  const ONE = 'The tide is in. The boats are out.\n';
  itConflicts({
    'a heading between them': [TWO, ONE, TWO.replace('The boats', '== Boats ==\nThe boats')],
    'a bullet': [TWO, ONE, TWO.replace('The boats', '- The boats')],
    'a comment at the end of the first': [
      'moor(bow,\n     stern)\n',
      'moor(bow, stern)\n',
      'moor(bow,  # first\n     stern)\n',
    ],
    'a line that is commented out': [
      'tie();\nlift(); drop();\n',
      'tie();\nlift();\ndrop();\n',
      'tie();\n// lift(); drop();\n',
    ],
  });
});

describe('copies', () => {
  const lines = (...all) => `${all.join('\n')}\n`;
  itConflicts(
    {
      'each side removes another of two': [
        lines('import os', 'a', 'b', 'import os'),
        lines('a', 'b', 'import os'),
        lines('import os', 'a', 'b'),
      ],
    },
    'copies',
  );
  itFlags(
    {
      'each side removes another of three': [
        lines('ring', 'a', 'ring', 'b', 'ring'),
        lines('a', 'ring', 'b', 'ring'),
        lines('ring', 'a', 'ring', 'b'),
      ],
      'a word of a list': [
        'Buy tea, figs, oats, figs, salt.\n',
        'Buy tea, oats, figs, salt.\n',
        'Buy tea, figs, oats, salt.\n',
      ],
    },
    'copies',
  );
  itFlags(
    {
      'the same short line at two places': [
        lines('a', 'b', 'c'),
        lines('a', 'x = 1', 'b', 'c'),
        lines('a', 'b', 'c', 'x = 1'),
      ],
    },
    'repeat',
  );
});

describe('the same key at two places', () => {
  itFlags(
    { 'is flagged': ['a: 1\nb: 2\nc: 3\n', 'a: 1\nwait: 30\nb: 2\nc: 3\n', 'a: 1\nb: 2\nc: 3\nwait: 60\n'] },
    'repeat',
  );
  itFlags({
    'but not in two sections': [
      '[a]\nx = 1\n[b]\nx = 2\n',
      '[a]\nx = 1\nwait = 3\n[b]\nx = 2\n',
      '[a]\nx = 1\n[b]\nx = 2\nwait = 6\n',
    ],
  });
});

describe('an entry under another heading is flagged', () => {
  const base = '== Open ==\n* Mend the gate\n* Paint the shed\n';
  const added = `${base}* Sweep the yard\n`;
  itFlags(
    {
      'a heading that came between': [base, base.replace('* Paint', '\n== Done ==\n* Paint'), added],
      'a heading of LaTeX': [
        '\\section{In}\nCats.\nDogs.\n',
        '\\section{In}\nCats.\n\\section{Out}\nDogs.\n',
        '\\section{In}\nCats.\nDogs.\nBats.\n',
      ],
      'a key that was renamed': ['dev:\n  port: 1\n', 'prod:\n  port: 1\n', 'dev:\n  port: 1\n  mock: true\n'],
      'a heading that was reworded': [base, base.replace('Open', 'Done'), added],
    },
    'heading',
  );
  itFlags({ 'but not under the same one': [base, `Notes.\n\n${base.replace('gate', 'fence')}`, added] });
});

describe('among look-alikes', () => {
  const base = '[ash]\nwater = no\n\n[elm]\nwater = no\n';
  itFlags(
    { 'an edit under a new name is flagged': [base, base.replace('elm', 'oak'), base.replace(/no\n$/, 'yes\n')] },
    'record',
  );
  itFlags(
    { 'so is the removal of a line there': [base, base.replace('elm', 'oak'), base.replace(/water = no\n$/, '')] },
    'record',
  );
  it('edits to different records are joined', () => {
    expect(merged(base, base.replace('no', 'yes'), base.replace(/no\n$/, 'often\n'))).toBe(
      '[ash]\nwater = yes\n\n[elm]\nwater = often\n',
    );
  });
});

/** One side reorders and may edit a record too. The other edits one record. */
function mergeCase(form, reorder, between) {
  const { names, reordered, edits } = recordsCase(form, reorder, between);
  const [target] = Object.keys(edits);
  const second = names[between(0, names.length - 1)];
  const ownEdits = second !== target && between(0, 2) === 0 ? { [second]: 'value' } : {};
  const texts = [written(form, names), written(form, reordered, ownEdits), written(form, names, edits)];
  const right = reordered.includes(target) ? written(form, reordered, { ...ownEdits, ...edits }).text : undefined;
  return { texts: texts.map(({ text }) => text), right };
}

describe.each(Object.entries(FORMS))('%s', (_, form) => {
  it('a merge is right or a conflict, and mostly right', () => {
    const { between } = author(RUNS.seed);
    let [possible, finished] = [0, 0];
    for (const reorder of Object.values(REORDERINGS)) {
      for (let run = 0; run < RUNS.numRuns / 40; run++) {
        const { texts, right } = mergeCase(form, reorder, between);
        const { text, conflicts } = eitherWay(texts)[run % 2];
        if (conflicts.length === 0) expect(text, JSON.stringify(texts)).toBe(right);
        if (right) possible++;
        if (conflicts.length === 0) finished++;
      }
    }
    expect(finished / possible).toBeGreaterThan(0.7);
  });
});

/** Records whose values are sometimes their own, and so compete with their names. */
const WITH_FIELDS = {
  INI: (name, fields) => `[${name}]\n${fields.map(([key, value]) => `${key} = ${value}\n`).join('')}\n`,
  cards: (name, fields) =>
    `START:CARD\r\nWHO:${name}\r\n${fields.map((field) => `${field.join(':')}\r\n`).join('')}STOP:CARD\r\n`,
  'documents of YAML': (name, fields) =>
    `---\nmeta:\n  who: ${name}\nplan:\n${fields.map((field) => `  ${field.join(': ')}\n`).join('')}`,
  sections: (name, fields) => `## ${name}\n\n${fields.map(([key, value]) => `- Our ${key} is ${value}.\n`).join('')}\n`,
  XML: (name, fields) =>
    `<guest>\n  <who>${name}</who>\n${fields.map(([key, value]) => `  <${key}>${value}</${key}>\n`).join('')}</guest>\n`,
};

it.each(Object.entries(WITH_FIELDS))('%s: after several steps a merge is right, flagged or a conflict', (_, write) => {
  const { between } = author(RUNS.seed);
  const pick = (list) => list[between(0, list.length - 1)];
  const record = (name) => ({
    name,
    fields: [
      ['deck', pick(['top', 'top', 'low'])],
      ['cabin', between(1, 3)],
      ['meal', 'fish'],
    ],
  });
  const textOf = (list) => list.map(({ name, fields }) => write(name, fields)).join('');
  const STEPS = [
    (list) => list.splice(between(0, list.length - 1), 0, ...list.splice(between(0, list.length - 1), 1)),
    (list) => list.length > 1 && list.splice(between(0, list.length - 1), 1),
    (list, spare) => list.splice(between(0, list.length), 0, record(spare)),
    (list) => (pick(list).fields[1][1] = 9),
  ];
  const EDITS = [
    (fields) => fields.with(2, ['meal', 'soup']),
    (fields) => fields.toSpliced(between(2, 3), 0, ['pet', 'cat']),
    (fields) => fields.slice(0, 2),
  ];
  let clean = 0;
  for (let run = 0; run < RUNS.numRuns / 2; run++) {
    const base = ['ada', 'bo', 'cyrus', 'dee'].slice(0, between(2, 4)).map(record);
    const changed = structuredClone(base);
    for (const spare of ['emil', 'fay', 'gus'].slice(0, between(1, 3))) pick(STEPS)(changed, spare);
    const target = pick(base);
    const fields = pick(EDITS)(target.fields);
    const edited = (list) =>
      list.map((each) => (each.name === target.name ? { ...each, fields: fields.with(1, each.fields[1]) } : each));
    const texts = [base, changed, edited(base)].map(textOf);
    const { text, conflicts, joins } = eitherWay(texts)[run % 2];
    if (conflicts.length + joins.length > 0) continue;
    clean++;
    expect(text, JSON.stringify(texts)).toBe(textOf(edited(changed)));
  }
  expect(clean).toBeGreaterThan(RUNS.numRuns / 5);
});
