import { describe, expect, it } from 'vitest';
import { itShows } from '../support/it-shows.js';
import { shown } from '../support/shown.js';

describe('amounts are one word', () => {
  itShows({
    thousands: 'a fine of £[-3,200-]{+7,200+} is due',
    decimals: 'add [-0.25-]{+0.75+} litres',
    'a decimal comma': 'nur [-4.100,90-]{+4.700,90+} Euro',
    'spaces between groups': 'soit [-8 300,10-]{+8 900,10+} € par an',
    'narrow spaces': 'soit [-8\u202f300-]{+9\u202f300+} €',
    apostrophes: "CHF [-6'400.10-]{+6'400.80+} netto",
    lakhs: '₹[-45,60,000-]{+45,70,000+} in all',
    'Arabic digits': 'وزن [-٤٢٫٥-]{+٤٣٫٥+} كغ',
    'Han numerals': '租金[-二千八百-]{+八千二百+}元',
    'formal Han numerals': '计人民币[-壹万贰仟-]{+贰万壹仟+}元整',
    'digits with Han magnitudes': '人口は[-4万7000-]{+7万4000+}人です',
    'one part of them': '人口は[-4万7000-]{+4万9000+}人です',
    'a Han decimal': '增长百分之[-六点二-]{+六点九+}。',
    'full-width digits': '合計は[-３４，８００-]{+３５，８００+}円です',
    'full-width decimals': '金利は[-１．２５-]{+１．７５+}％です',
    'plain digits between full-width commas are a list': '分别为100，[-200-]{+250+}，300',
    'a group more': 'about [-9,000-]{+9,000,000+} people',
    'decimals gained': 'a rate of [-4-]{+4.5+}%',
    'the same digits': 'pay [-7,250-]{+72.50+} now',
    'a long number': 'account [-90210447-]{+90210448+} is closed',
    'nor are lines of prose with commas': 'Gas is $[-1,200-]{+3,200+}, paid now.\nOil is $3,400, paid later.\n',
    'a list of numbers is none': 'sizes = [2,4,[-6-]{+7+},8]',
    'lines that each have one are no table': 'Gas $[-1,200-]{+3,400+}\nOil $[-3,400-]{+3,900+}\n',
  });
});

describe('dates, times and versions change whole, or part by part in place', () => {
  itShows({
    'one part of a date': 'on 2031-07-[-08-]{+09+} at the latest',
    'a day that becomes the month': 'on [-2031-07-08-]{+2031-08-09+} at the latest',
    'one part of a time': 'at 09:[-15-]{+45+}:00 sharp',
    'one part of a version': 'needs v4.11.[-2-]{+3+} now',
    'a date in words': 'as of [-March 9, 2030-]{+July 21, 2031+} it ends',
    'the time of a signature': 'Ann [-09:15, 3 March-]{+17:40, 21 July+} 2031 (UTC)',
    'two numbers are no date': 'rooms [-9-]{+21+}, [-2030-]{+2031+} and more',
    'parts that shift': 'needs [-3.4.5-]{+4.5.6+} now',
  });
});

describe("a list's labels weigh nothing against its items", () => {
  itShows({
    'a new item': '1. ash\n2. {+elm\n3. +}fir\n[-3-]{+4+}. oak\n[-4-]{+5+}. yew\n',
    'a lost item': '1) [-ash\n2) -]elm\n[-3-]{+2+}) fir\n[-4-]{+3+}) oak\n',
    letters: '(a) {+ash\n(b) +}elm\n([-b-]{+c+}) fir\n([-c-]{+d+}) oak\n',
    'Roman numerals': 'i. [-ash\nii. -]elm\n[-iii-]{+ii+}. fir\n',
    headings: 'Rule 7.1: {+Ash\nRule 7.2: +}Elm\nRule [-7.2-]{+7.3+}: Fir\nRule [-7.3-]{+7.4+}: Oak\n',
    'the first column of a table': '| 1 | ash |\n{+| 2 | elm |\n+}| [-2-]{+3+} | fir |\n| [-3-]{+4+} | oak |\n',
  });
});

describe('rows are compared column by column', () => {
  itShows({
    CSV: 'bay,low,high\nnorth,[-2-]{+7+},[-7-]{+9+}\nsouth,1,4\n',
    semicolons: 'bay;fee;tax\nnorth;[-1,50-]{+2,50+};[-2,50-]{+3,00+}\n',
    tabs: 'bay\tam\tpm\nnorth\t[-open-]{+shut+}\t[-shut-]{+open+}\n',
    'commas with spaces': 'bay, am, pm\nnorth, [-open-]{+shut+}, [-shut-]{+open+}\n',
    Markdown: '| bay | am | pm |\n| north | [-open-]{+shut+} | [-shut-]{+open+} |\n',
    wikitext: '|-\n| [[Bay|north]] || [-open-]{+shut+} || [-shut-]{+open+}\n|-\n',
    'a quoted cell': 'item,fee\n"tea, green","[-1,200-]{+4,200+}"\n',
    'a lost row beside an edited one': 'a,b,c\n1,2,3\n[-4,5,6\n-]7,8,[-9-]{+0+}\n',
    'a lost column that looks like its neighbours': 'on[-,on-],off\noff[-,on-],on\non[-,off-],off\noff[-,off-],on\n',
    'a new first column': '{+n\t+}a\tb\n{+1\t+}1\t2\n{+4\t+}3\t4\n',
    'a new column in Markdown': '| a {+| n +}| b |\n| 1 {+| 2 +}| 2 |\n| 2 {+| 2 +}| 1 |\n',
    'a column that comes as another goes':
      'name{+,mail+},age[-,city-]\nAnn{+,a@b.c+},30[-,Rome-]\nBo{+,b@b.c+},41[-,Oslo-]\n',
    'another separator': 'a[-,-]{+;+}b\n1[-,-]{+;+}2\n3[-,-]{+;+}4\n',
  });
});

it('a long table in which every row is edited keeps its rows in step', () => {
  const rows = Array.from({ length: 300 }, (_, index) => `item${index},shelf${index},`);
  const table = (list, price) => list.map((row) => `${row}${price}\n`).join('');
  const kept = rows.slice(0, -1);
  expect(shown(table(rows, 10), table(['new,row,', ...kept], 25))).toBe(
    `{+new,row,25\n+}${table(kept, '[-10-]{+25+}')}[-${rows.at(-1)}10\n-]`,
  );
});

describe('code is no table', () => {
  itShows({
    'union types': 'type A = [-Foo | -]Bar | Baz{+ | Qux+};\ntype B = Red | Green | Blue;\n',
    arguments: 'call([-alpha,-]beta,gamma{+,omega+});\ncall(delta,eps,zeta);\n',
  });
});

describe('lines that pair keep their break', () => {
  itShows({
    'edits on both sides of it': 'We met in [-May-]{+June+}.\n[-Ida-]{+Tom+} took the notes.\n',
    'with indentation': 'total = [-net-]{+gross+}\n    [-print-]{+store+}(total)\n',
  });
});

describe('a change goes inside a word only against one like word', () => {
  itShows({
    'parts of a name that only end alike': 'call get[-User-]{+Owner+}AccountName now',
    'parts that only start alike': 'call load_saved_[-state-]{+stream+} now',
    'words that share only their ends': 'we [-compile-]{+combine+} them',
    'letters that changed places': 'we rec[-ie-]{+ei+}ve them',
    'a part that is like the other': 'call pick_colo[-u-]r_scheme now',
    'a stem whose last letter loses its vowel sign': 'यह [-किसानों का-]{+किसान+} संघ है',
    'a name that gains parts': 'return cache{+_size_in_whole_bytes+};',
    'a name that loses them': 'return user[-AccountSettingsPanel-];',
    'a word that another only starts with': 'a [-con-]{+constitutional+} act',
    'words before one that loses its capital': 'It works. [-Temperature-]{+The outside temperature+} is shown.',
    'a phrase that becomes a word': '[-The other ferries-]{+These+} run daily.',
    'a word that grows before a new break': 'Keep [-the -]{+those\n+}tickets safe.',
    'a stem that stays whole': 'the cabin{+s on deck+}.',
    'an identifier that is joined otherwise': 'set max[-_-]{+-+}open[-_-]{+-+}files now',
    'a Chinese word that grows': '他在北{+京+}大学读书',
  });
});

describe('a change takes both brackets of a pair, or neither', () => {
  itShows({
    'a number in brackets': 'within [-ten (10)-]{+forty (40)+} days',
    quotes: 'she [-said "go"-]{+whispered "stop"+} twice',
    'a new call between two': 'f(a), {+h(c), +}g(b)',
    'a bracket whose partner is far away': 'see [-page-]{+sheet+} ([-nine-]{+four+} and the rest) below',
  });
});

describe("a user's splitter wins", () => {
  const options = { splitters: { word: /\d+|\p{L}+|\S/u } };

  it('over amounts', () => expect(shown('pay 3,200 now', 'pay 7,200 now', options)).toBe('pay [-3-]{+7+},200 now'));

  it('over cells', () => {
    expect(shown('a,b,c\nx,one,eleven\n', 'a,b,c\nx,eleven,two\n', options)).toBe('a,b,c\nx,[-one,-]eleven{+,two+}\n');
  });
});

describe('a row of one symbol grows and shrinks at its end', () => {
  itShows({
    longer: 'Tides{+ table+}\n====={+======+}\n\nHigh at noon.\n',
    shorter: 'Tides[- table-]\n~~~~~[-~~~~~~-]\n\nHigh at noon.\n',
  });
});

describe('one deletion or insertion is one change', () => {
  itShows({
    'a row split in two': '|-\n| ash || 4 ||{+\n|-\n| elm ||+} 9\n|-\n| fir || 2 || 7\n',
    'words that start as the next one does': 'a {+cat and one +}cow',
  });
});
