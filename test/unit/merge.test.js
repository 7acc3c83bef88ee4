import { describe, expect, it } from 'vitest';
import { merge, withMarkers } from '../../src/merge.js';
import { itMerges, merged } from '../support/merged.js';
import { author, BICYCLES, FERRY, TICKETS } from '../support/texts.js';

const CARS = 'Cars cannot be taken across in winter, or when the wind is strong.\n';
const DOGS = 'Dogs may come along if they are kept on a lead during the whole crossing.\n';
const REST = TICKETS + BICYCLES;
const LATE_FERRY = FERRY.replace('noon', 'six');

describe('edits that can be joined', () => {
  itMerges({
    'different words of one sentence': ['a red car stops', 'a blue car stops', 'a red car turns', 'a blue car turns'],
    'neighbouring words': ['a red car', 'a blue car', 'a red van', 'a blue van'],
    'the same edit': ['a red car stops', 'a blue car stops', 'a blue car stops', 'a blue car stops'],
    'the same edit, and one beside it': ['my red car.', 'my old van.', 'my red van.', 'my old van.'],
    'the same doubled word taken out': ['it is is so', 'it is so', 'it is so!', 'it is so!'],
    'the same new sentence, and one more': [
      'Go. Stop.',
      'Go. Look out. Stop.',
      'Go. Look out. Slow down. Stop.',
      'Go. Look out. Slow down. Stop.',
    ],
    'items in different places of a list': ['* a\n* b\n', '* a\n* x\n* b\n', '* a\n* b\n* y\n', '* a\n* x\n* b\n* y\n'],
    'neighbouring items deleted': ['* a\n* b\n* c\n', '* b\n* c\n', '* a\n* c\n', '* c\n'],
    'a new line before a line that gains a word': [
      'one\ntwo\n',
      'one\nnew\ntwo\n',
      'one\njust two\n',
      'one\nnew\njust two\n',
    ],
    'a new last field, and a number before it': [
      '{\n  a: 1\n}',
      '{\n  a: 1,\n  b: 2\n}',
      '{\n  a: 5\n}',
      '{\n  a: 5,\n  b: 2\n}',
    ],
    'two cells of a row': ['k,a,b\nx,1,2\n', 'k,a,b\nx,5,2\n', 'k,a,b\nx,1,y\n', 'k,a,b\nx,5,y\n'],
    'an edit in a split paragraph': [
      'It snowed. We stayed in.',
      'It snowed.\n\nWe stayed in.',
      'It snowed. We slept in.',
      'It snowed.\n\nWe slept in.',
    ],
    'an edit across a new line break': [
      'we saw the red car go by',
      'we saw the red\ncar go by',
      'we saw the old van go by',
      'we saw the old van go by',
    ],
    'an edit in rewrapped text': [
      'one two six\nten red',
      'one two\nsix ten red',
      'one two six\nten tan',
      'one two\nsix ten tan',
    ],
    'a new first item, and an edit of the old one': [
      '1. Figs\n2. Pears\n',
      '1. Limes\n2. Figs\n3. Pears\n',
      '1. Dried Figs\n2. Pears\n',
      '1. Limes\n2. Dried Figs\n3. Pears\n',
    ],
    'a lost item, and an edit of the next': [
      '1. Figs\n2. Pears\n3. Nuts\n',
      '1. Pears\n2. Nuts\n',
      '1. Figs\n2. Ripe Pears\n3. Nuts\n',
      '1. Ripe Pears\n2. Nuts\n',
    ],
    "a heading's level, and a line below it": [
      '# Top\ntext\n',
      '## Top\ntext\n',
      '# Top\nmore\ntext\n',
      '## Top\nmore\ntext\n',
    ],
    Chinese: ['我们明天去北京开会', '我们后天去北京开会', '我们明天去上海开会', '我们后天去上海开会'],
  });
});

describe('edits that conflict', () => {
  itMerges({
    'one word changed two ways': ['a red car', 'a blue car', 'a tan car', 'a ⟨blue|tan⟩ car'],
    'two parts of one word': [
      'aged sixty-three now',
      'aged sixty-five now',
      'aged seventy-three now',
      'aged ⟨sixty-five|seventy-three⟩ now',
    ],
    'two ends of one word': ['the colour red', 'the colours red', 'the Colour red', 'the ⟨colours|Colour⟩ red'],
    'two groups of one amount': ['pay 1,500 now', 'pay 2,500 now', 'pay 1,750 now', 'pay ⟨2,500|1,750⟩ now'],
    'an amount and its currency': ['pay $1,500 now', 'pay €1,500 now', 'pay $2,500 now', 'pay ⟨€1,500|$2,500⟩ now'],
    'a number and its unit': [
      'pay 5 million now',
      'pay 6 million now',
      'pay 5 billion now',
      'pay ⟨6 million|5 billion⟩ now',
    ],
    'two halves of an operator': ['if a < b:', 'if a <= b:', 'if a > b:', 'if a ⟨<=|>⟩ b:'],
    'a rewording that ends as the other does': [
      'It is valid now',
      'It was not binding now',
      'It is binding now',
      'It ⟨was not binding|is binding⟩ now',
    ],
    'different text at one place': ['a car', 'a red car', 'a fast car', 'a ⟨red |fast ⟩car'],
    'different lines at one place': ['a\nb\n', 'a\nx\nb\n', 'a\ny\nb\n', 'a\n⟨x\n|y\n⟩b\n'],
    'lines after one line, which one also edited': [
      'go(a)\n',
      'go(b)\nrun(c)\n',
      'go(a)\nstop()\n',
      'go(⟨b)\nrun(c)\n|a)\nstop()\n⟩',
    ],
    'deleted and edited': [
      TICKETS + FERRY + CARS,
      TICKETS + CARS,
      TICKETS + LATE_FERRY + CARS,
      `${TICKETS}⟨|${LATE_FERRY}⟩${CARS}`,
    ],
    'a word added to one that is deleted': [
      'tea and cake now',
      'tea and now',
      'tea and hot cake now',
      'tea and ⟨|hot cake ⟩now',
    ],
    'a new line in a block that is indented': [
      'go(a)\ngo(b)\n',
      '  go(a)\n  go(b)\n',
      'go(a)\nrun()\ngo(b)\n',
      '⟨  go(a)\n  |go(a)\nrun()\n⟩go(b)\n',
    ],
    'only the clashing part of a sentence': [
      'one red car here',
      'two blue car here',
      'one tan car there',
      '⟨two blue|one tan⟩ car there',
    ],
  });

  it('are told with all three wordings, and have mine in the text', () => {
    expect(merge('a red car', 'a blue car', 'a tan car')).toMatchObject({
      text: 'a blue car',
      conflicts: [{ start: 2, end: 6, kind: 'edit', base: 'red', mine: 'blue', theirs: 'tan', group: 0 }],
    });
  });
});

describe('moves', () => {
  const base = FERRY + REST + CARS + DOGS;
  const movedOnce = REST + FERRY + CARS + DOGS;

  itMerges({
    'an edit follows the block': [base, movedOnce, LATE_FERRY + REST + CARS + DOGS, REST + LATE_FERRY + CARS + DOGS],
    'so does a word at its start': [base, movedOnce, `Today ${base}`, `${REST}Today ${FERRY}${CARS}${DOGS}`],
    'a new line beside it stays behind': [base, movedOnce, `Timetable\n${base}`, `Timetable\n${movedOnce}`],
    'the same move with different edits': [
      base,
      movedOnce.replace('noon', 'six'),
      movedOnce.replace('eastern', 'western'),
      movedOnce.replace('noon', 'six').replace('eastern', 'western'),
    ],
    'different blocks': [
      base,
      movedOnce,
      FERRY + TICKETS + DOGS + BICYCLES + CARS,
      TICKETS + DOGS + BICYCLES + FERRY + CARS,
    ],
    'a conflict within the block': [
      base,
      movedOnce.replace('noon', 'six'),
      base.replace('noon', 'ten'),
      movedOnce.replace('noon', '⟨six|ten⟩'),
    ],
    'to two places': [base, movedOnce, REST + CARS + DOGS + FERRY, `${REST}⟨${FERRY}|⟩${CARS}${DOGS}⟨|${FERRY}⟩`],
    'moved and deleted': [base, movedOnce, REST + CARS + DOGS, `${REST}⟨${FERRY}|⟩${CARS}${DOGS}`],
    'to where the other inserted': [
      base,
      movedOnce,
      `${FERRY}${REST}New.\n${CARS}${DOGS}`,
      `⟨|${FERRY}⟩${REST}⟨${FERRY}|New.\n⟩${CARS}${DOGS}`,
    ],
    'a line too short to show as a move, to two places': [
      'ab\ncd\nef\ngh\nij\n',
      'cd\nef\nab\ngh\nij\n',
      'cd\nef\ngh\nij\nab\n',
      'cd\nef\n⟨ab\n|⟩gh\nij\n⟨|ab\n⟩',
    ],
    'a word that one moved and the other deleted': [
      'We sell milk, eggs, bread and tea.',
      'We sell eggs, bread, milk and tea.',
      'We sell eggs, bread and tea.',
      'We sell eggs, bread⟨, milk|⟩ and tea.',
    ],
    'a word at its start, after a deleted line': [
      FERRY + REST + CARS,
      `${FERRY}${TICKETS}Note: ${CARS}`,
      CARS + FERRY + REST,
      `Note: ${CARS}${FERRY}${TICKETS}`,
    ],
    'the same new line in two places': [REST, CARS + REST, REST + CARS, `⟨${CARS}|⟩${REST}⟨|${CARS}⟩`],
  });

  it('never runs two paragraphs together when both move one to the end', () => {
    const [a, b, c] = [FERRY, TICKETS, CARS];
    const { text, conflicts } = merge([a, b, c].join('\n'), [b, c, a].join('\n'), [a, c, b].join('\n'));
    expect(conflicts.length > 0 || text === [c, b, a].join('\n')).toBe(true);
  });

  it('gives the ends of a disputed move one group', () => {
    const { conflicts } = merge(
      base,
      movedOnce.replace('winter', 'May'),
      (REST + CARS + DOGS + FERRY).replace('winter', 'June'),
    );
    expect(conflicts.map(({ kind, group }) => [kind, group])).toEqual([
      ['move', 0],
      ['edit', 1],
      ['move', 0],
    ]);
  });

  it('are conflicts with an edit when detectMoves is off', () => {
    expect(merged(base, movedOnce, base.replace('noon', 'six'), { detectMoves: false })).toBe(
      `⟨|${LATE_FERRY}⟩${movedOnce}`,
    );
  });

  it('are told with who made them, and where from', () => {
    expect(merge(base, base, movedOnce).moves).toEqual([
      { start: REST.length, end: (REST + FERRY).length, by: 'theirs', mark: 0 },
    ]);
  });
});

describe('where the result came from', () => {
  const result = merge(
    'One red car stops here. It is late.',
    'One blue car stops. It is late!',
    'One red car turns here. It is late!',
  );

  it('is told for each part', () => {
    const { text, parts } = merge(
      'One red car. It is very late.',
      'One blue car. It is very late!',
      'One red car. It is late!',
    );
    expect(parts.map(({ start, end, source, replaced }) => [source, text.slice(start, end), replaced])).toEqual([
      ['base', 'One ', undefined],
      ['mine', 'blue', 'red'],
      ['base', ' car. It is ', undefined],
      ['theirs', '', 'very '],
      ['base', 'late', undefined],
      ['both', '!', '.'],
    ]);
  });

  it('flags edits of both sides within one sentence, and no others', () => {
    expect(result.joins.map(({ start, end }) => result.text.slice(start, end))).toEqual(['blue car turns']);
    expect(merge('A red car. It stops.', 'A blue car. It stops.', 'A red car. It turns.').joins).toEqual([]);
  });
});

describe('line endings', () => {
  itMerges({
    'are kept': ['a\r\nb\r\n', 'x\r\nb\r\n', 'a\r\nb\r\nc\r\n', 'x\r\nb\r\nc\r\n'],
    'follow the side that changed them all': ['a\r\nb\r\n', 'x\nb\n', 'a\r\nb\r\nc\r\n', 'x\nb\nc\n'],
    'stay mixed where they were': ['a\r\nb\nc\r\n', 'x\r\nb\nc\r\n', 'a\r\nb\ny\r\n', 'x\r\nb\ny\r\n'],
  });
});

it('gives larger conflicts, and says so, when the budget runs out', () => {
  const write = author();
  const base = write.text(3000);
  const [mine, theirs] = [`Early ${base} late.`, base.replace(/(?<=^.{1500,}?) /s, ' middle ')];
  expect(merge(base, mine, theirs)).toMatchObject({ conflicts: [], approximate: false });
  const edited = write.edit(base, 0.2);
  const coarse = merge(base, edited, theirs, { maxSteps: 0 });
  expect(coarse).toMatchObject({ text: edited, approximate: true });
  expect(coarse.conflicts.map((conflict) => conflict.theirs.includes(' middle '))).toEqual([true]);
});

describe('withMarkers', () => {
  const result = merge(
    'top\na red car, a big bus\nend',
    'top\na blue car, a new bus\nend',
    'Top\na tan car, an old bus\nend',
  );

  it('writes the whole lines of conflicts, with the rest merged', () => {
    expect(withMarkers(result)).toBe(
      'Top\n<<<<<<< mine\na blue car, a new bus\n=======\na tan car, an old bus\n>>>>>>> theirs\nend',
    );
  });

  it('takes labels, and writes the base when it has one', () => {
    expect(withMarkers(merge('a', 'b', 'c'), { mine: 'HEAD', theirs: 'two\nlines', base: 'before' })).toBe(
      '<<<<<<< HEAD\nb\n||||||| before\na\n=======\nc\n>>>>>>> two lines\n',
    );
  });

  it('adds no line to a conflict of whole lines, and keeps CRLF', () => {
    expect(withMarkers(merge('a\r\nb\r\n', 'a\r\nx\r\nb\r\n', 'a\r\ny\r\nb\r\n'))).toBe(
      'a\r\n<<<<<<< mine\r\nx\r\n=======\r\ny\r\n>>>>>>> theirs\r\nb\r\n',
    );
  });

  it('leaves a clean merge as it is', () => expect(withMarkers(merge('a b', 'x b', 'a y'))).toBe('x y'));
});

it.each([
  [() => merge('', null, ''), /mine must be a string/],
  [() => merge('', '', '', null), /options must be an object/],
  [() => merge('', '', '', { ignoreCase: true }), /ignoreCase is not an option of merge/],
  [() => merge('', '', '', { maxSteps: -1 }), /maxSteps/],
  [() => withMarkers('text'), /result of merge/],
])('names bad input: %#', (call, message) => expect(call).toThrow(message));
