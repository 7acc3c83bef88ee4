const WORDS =
  `ada bo cyrus dee emil fay gus hana ivo jo kai lena milo nia otto pia quinn ravi sol tess uma vera wim yara zeno
  anders beatrix cornelius dorothea`.split(/\s+/);
const FULL_NAMES = ['Ann', 'Eva', 'Max', 'Tom'].flatMap((first) =>
  ['Berg', 'Lind', 'Holm'].map((last) => `${first} ${last}`),
);
const IDS = Array.from({ length: 20 }, (_, index) => String(40_117 + 613 * index));
const TOWNS = '東京 大阪 札幌 仙台 横浜 福岡 神戸 金沢 長崎 長野 広島 鹿児島'.split(' ');
const PROVINCES = 'เชียงใหม่ ภูเก็ต ขอนแก่น ลำปาง ระยอง สงขลา ตรัง น่าน ยะลา กระบี่'.split(' ');

/**
 * Ways to write records that differ only in their names. `write(name, value, extra, index)` gives one;
 * `extra` is the form's own line that hangs from a record, or nothing.
 */
export const FORMS = {
  'a bare list': { write: (name, value) => `* ${name} (${value})`, between: '\n' },
  'a task list': {
    write: (name, value, extra) => `- [${value}] call ${name}${extra}`,
    between: '\n',
    values: [' ', 'x'],
    extra: '\n  - by phone',
  },
  'a numbered list': {
    write: (name, value, _, index) => `${index + 1}. Ask ${name} for a ${value} seat`,
    between: '\n',
  },
  'a nested wiki list': {
    write: (name, value, extra) => `* [[${name}]]\n** seat: ${value}${extra}`,
    between: '\n',
    extra: '\n** meal: fish',
  },
  CSV: { head: 'who,seat,paid\n', write: (name, value) => `${name},${value},no`, between: '\n' },
  'CSV with the name last': {
    head: 'paid;team;who;seat\n',
    write: (name, value) => `no;blue;${name};${value}`,
    between: '\n',
  },
  'TSV with ids': {
    head: 'id\tseat\tpaid\n',
    names: IDS,
    write: (name, value) => `${name}\t${value}\tno`,
    between: '\n',
  },
  'full names': { names: FULL_NAMES, write: (name, value) => `${name}: ${value} seat, not paid`, between: '\n' },
  'a Markdown table': {
    head: '| Who | Seat |\n| --- | --- |\n',
    write: (name, value) => `| ${name} | ${value} |`,
    between: '\n',
  },
  'a wiki table': {
    head: '{|\n',
    tail: '\n|}\n',
    write: (name, value) => `|-\n| ${name}\n| ${value}\n| unpaid`,
    between: '\n',
  },
  'JSON objects': {
    head: '[\n',
    tail: '\n]\n',
    write: (name, value) => `  {\n    "type": "guest",\n    "who": "${name}",\n    "seat": "${value}"\n  }`,
    between: ',\n',
  },
  'JSON keys': {
    head: '{\n',
    tail: '\n}',
    write: (name, value) => `  "${name}": {\n    "seat": "${value}",\n    "paid": false\n  }`,
    between: ',\n',
  },
  'JSON in one line': {
    head: '[',
    tail: ']',
    write: (name, value) => `{"who":"${name}","seat":"${value}","paid":false}`,
    between: ',',
  },
  'YAML keys': {
    head: 'guests:\n',
    write: (name, value, extra) => `  ${name}:\n    seat: ${value}\n    paid: false${extra}`,
    between: '\n',
    extra: '\n    meal: fish',
  },
  'YAML items': {
    head: 'guests:\n',
    write: (name, value, extra) => `- who: ${name}\n  seat: ${value}${extra}`,
    between: '\n',
    extra: '\n  meal: fish',
  },
  'INI without gaps': {
    tail: '',
    write: (name, value, extra) => `[${name}]\npaid = no\nseat = ${value}${extra}`,
    between: '\n',
    extra: '\nmeal = fish',
  },
  TOML: {
    write: (name, value, extra) => `[[guest]]\nwho = "${name}"\nseat = "${value}"${extra}`,
    between: '\n\n',
    extra: '\nmeal = "fish"',
  },
  XML: {
    head: '<guests>\n',
    tail: '\n</guests>\n',
    write: (name, value, extra) => `  <guest>\n    <who>${name}</who>\n    <seat>${value}</seat>${extra}\n  </guest>`,
    between: '\n',
    extra: '\n    <meal>fish</meal>',
  },
  Python: {
    write: (name, value, extra) => `@cached\ndef ${name}(plan):\n    seat = plan.${value}\n    book(seat)${extra}`,
    between: '\n\n\n',
    extra: '\n    pay(seat)',
  },
  C: { write: (name, value) => `static int ${name}(void)\n{\n\tlock();\n\treturn ${value};\n}`, between: '\n\n' },
  CSS: { write: (name, value) => `.${name} {\n  float: ${value};\n  margin: 0;\n}`, between: '\n' },
  SQL: { write: (name, value) => `INSERT INTO guests VALUES ('${name}', '${value}', 0);`, between: '\n' },
  'fields between blank lines': {
    write: (name, value, extra) => `Who: ${name}\nSeat: ${value}\nPaid: no${extra}`,
    between: '\n\n',
    extra: '\nMeal: fish',
  },
  'fields without gaps': {
    write: (name, value, extra) => `Host ${name}\nPort 22\nUser ${value}${extra}`,
    between: '\n',
    extra: '\nCompression yes',
  },
  'lines under comments': {
    write: (name, value, extra) => `# for ${name}\nallow ${value}${extra}`,
    between: '\n\n',
    extra: '\ndeny rest',
  },
  'Markdown sections': {
    head: '# Guests\n\n',
    write: (name, value, extra) => `## ${name}\n\nThis guest has a ${value} seat.\n\n- Not paid${extra}`,
    between: '\n\n',
    extra: '\n- Wants fish',
  },
  'wiki sections': {
    write: (name, value, extra) => `== ${name} ==\nThis guest has a ${value} seat.${extra}`,
    between: '\n\n',
    extra: '\n\nThe meal is fish.',
  },
  paragraphs: {
    write: (name, value) => `Our guest ${name} comes on Friday. A ${value} seat is kept until noon.`,
    between: '\n\n',
  },
  sentences: { write: (name, value) => `We gave ${name} a ${value} seat.`, between: ' ' },
  Japanese: {
    names: TOWNS,
    write: (name, value) => `${name}の店は日曜に${value}します。`,
    between: '',
    values: ['営業', '閉鎖'],
  },
  Thai: {
    names: PROVINCES,
    write: (name, value) => `สาขา${name}${value}ทำการวันอาทิตย์`,
    between: '\n',
    values: ['เปิด', 'หยุด'],
  },
};

/** Each takes the names, a source of places in them, and names that are not in use. */
export const REORDERINGS = {
  swap(names, place) {
    const [one, other] = [place(), place()];
    return names.with(one, names[other]).with(other, names[one]);
  },
  move(names, place) {
    const from = place();
    return names.toSpliced(from, 1).toSpliced(place(), 0, names[from]);
  },
  sort: (names) => names.toSorted(),
  reverse: (names) => names.toReversed(),
  drop: (names, place) => names.toSpliced(place(), 1),
  add: (names, place, [spare]) => names.toSpliced(place() + (place() % 2), 0, spare),
  // At one place this would be a renaming.
  'drop and append': (names, place, [spare]) => [...names.toSpliced(place() % (names.length - 1), 1), spare],
  'drop two and append two': (names, _, spares) => [...names.slice(2), ...spares],
};

/** A list as text, with where each record's value stands. `edits` maps a name to `value` or `extra`. */
export function written(form, names, edits = {}) {
  const { head = '', tail = '\n', between, write, values = ['window', 'front'] } = form;
  const valueAt = {};
  let text = head;
  for (const [index, name] of names.entries()) {
    if (index > 0) text += between;
    valueAt[name] = text.length + write(name, '\0', '', index).indexOf('\0');
    text += write(name, values[edits[name] === 'value' ? 1 : 0], edits[name] === 'extra' ? form.extra : '', index);
  }
  return { text: text + tail, valueAt };
}

/** Some names, the same reordered, and an edit of one record. `between(least, most)` gives random whole numbers. */
export function recordsCase(form, reorder, between) {
  const unused = [...(form.names ?? WORDS)];
  const take = (count) => Array.from({ length: count }, () => unused.splice(between(0, unused.length - 1), 1)[0]);
  const names = take(between(3, 7));
  const place = () => between(0, names.length - 1);
  const edits = { [names[place()]]: form.extra && between(0, 1) ? 'extra' : 'value' };
  return { names, reordered: reorder(names, place, take(2)), edits };
}

/** The names whose value a diff matches with that of another record. */
export function mistaken({ spans }, before, after) {
  const equal = spans.filter((span) => span.kind === 'equal');
  const across = (at, from, to) => {
    const span = equal.find((each) => each[`${from}Start`] <= at && at < each[`${from}End`]);
    return span && at + span[`${to}Start`] - span[`${from}Start`];
  };
  return Object.keys(before.valueAt).filter((name) => {
    const [old, now] = [before.valueAt[name], after.valueAt[name]];
    return (
      now !== undefined && ((across(old, 'old', 'new') ?? now) !== now || (across(now, 'new', 'old') ?? old) !== old)
    );
  });
}
