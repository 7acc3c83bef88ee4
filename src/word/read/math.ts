// Word's equations (OMML) as MathML, and as one line of text.
import { type Content, joined, NOTHING, plain, wrapped } from './content.js';
import { child, childrenNamed, isOn, valueOf, type Xml } from './xml.js';

const TOKEN = /(\d+(?:\.\d+)?)|(\p{L}\p{M}*)|\S/gu;

export function readMath(math: Xml, isDisplayed: boolean): Content {
  return wrapped('math', joined(math.children.map(convert)), { display: isDisplayed ? 'block' : undefined });
}

const row = (element: Xml | undefined): Content => wrapped('mrow', joined(element?.children.map(convert) ?? []));
const operator = (sign: string): Content => (sign ? wrapped('mo', plain(sign)) : NOTHING);
const grouped = ({ text }: Content): string => (/^(\d+|.)$/u.test(text) ? text : `(${text})`);
const script = (sign: string, content: Content): string => (content.text ? sign + grouped(content) : '');

function layout(tag: string, parts: Content[], text: string, attributes?: Record<string, string | undefined>): Content {
  return { ...wrapped(tag, joined(parts), attributes), text };
}

function convert(element: Xml): Content {
  const part = (name: string): Content => row(child(element, `m:${name}`));
  const setting = (name: string): string | undefined => valueOf(element, `${element.name}Pr`, `m:${name}`);
  const scripted = (tag: string, base: Content, below?: Content, above?: Content): Content => {
    const text = base.text + script('_', below ?? NOTHING) + script('^', above ?? NOTHING);
    return layout(tag, [base, below ?? NOTHING, above ?? NOTHING], text);
  };
  const marked = (sign: string, isAbove: boolean): Content =>
    isAbove ? scripted('mover', part('e'), undefined, operator(sign)) : scripted('munder', part('e'), operator(sign));

  switch (element.name) {
    case 'm:r':
    case 'w:r':
      return readRun(element);
    case 'm:f': {
      const parts = [part('num'), part('den')];
      const hasBar = setting('type') !== 'noBar';
      return layout('mfrac', parts, parts.map(grouped).join(hasBar ? '/' : '¦'), {
        linethickness: hasBar ? undefined : '0',
      });
    }
    case 'm:sSub':
      return scripted('msub', part('e'), part('sub'));
    case 'm:sSup':
      return scripted('msup', part('e'), undefined, part('sup'));
    case 'm:sSubSup':
      return scripted('msubsup', part('e'), part('sub'), part('sup'));
    case 'm:sPre':
      return joined([scripted('msubsup', row(undefined), part('sub'), part('sup')), part('e')]);
    case 'm:limLow':
      return scripted('munder', part('e'), part('lim'));
    case 'm:limUpp':
      return scripted('mover', part('e'), undefined, part('lim'));
    case 'm:rad': {
      const [base, degree] = [part('e'), part('deg')];
      if (!degree.text) return layout('msqrt', [base], `√${grouped(base)}`);
      return layout('mroot', [base, degree], `√(${degree.text}&${base.text})`);
    }
    case 'm:nary': {
      const sign = setting('chr') || '∫';
      const isBeside = (setting('limLoc') ?? (sign === '∫' ? 'subSup' : 'undOvr')) === 'subSup';
      return joined(
        [scripted(isBeside ? 'msubsup' : 'munderover', operator(sign), part('sub'), part('sup')), part('e')],
        ' ',
      );
    }
    case 'm:d': {
      const separator = operator(setting('sepChr') ?? '|');
      const items = childrenNamed(element, 'm:e').flatMap((item) => [separator, row(item)]);
      const all = [operator(setting('begChr') ?? '('), ...items.slice(1), operator(setting('endChr') ?? ')')];
      return wrapped('mrow', joined(all));
    }
    case 'm:func':
      return joined([part('fName'), { ...operator('\u2061'), text: ' ' }, part('e')]);
    case 'm:acc':
      return marked(setting('chr') ?? '\u0302', true);
    case 'm:bar':
      return marked('‾', setting('pos') === 'top');
    case 'm:groupChr':
      return marked(setting('chr') ?? '⏟', setting('pos') === 'top');
    case 'm:borderBox': {
      const isStruck = child(element, 'm:borderBoxPr')?.children.some((each) => /strike/.test(each.name) && isOn(each));
      return wrapped('menclose', part('e'), { notation: isStruck ? 'updiagonalstrike' : 'box' });
    }
    case 'm:phant': {
      const show = child(element, 'm:phantPr', 'm:show');
      return show && !isOn(show) ? layout('mphantom', [part('e')], '') : part('e');
    }
    case 'm:m':
      return matrix(childrenNamed(element, 'm:mr').map((each) => childrenNamed(each, 'm:e')));
    case 'm:eqArr':
      return matrix(childrenNamed(element, 'm:e').map((each) => [each]));
    default:
      return element.name.endsWith('Pr') ? NOTHING : joined(element.children.map(convert));
  }
}

function matrix(rows: Xml[][]): Content {
  const cellsOf = (cells: Xml[]): Content[] => cells.map((cell) => wrapped('mtd', row(cell)));
  const lines = rows.map((cells) => wrapped('mtr', joined(cellsOf(cells), ', ')));
  return wrapped('mtable', joined(lines, '; '));
}

function readRun(run: Xml): Content {
  const text = run.children.map((each) => (each.name.endsWith(':t') ? each.text : '')).join('');
  const properties = child(run, 'm:rPr');
  if (run.name === 'w:r' || isOn(child(properties, 'm:nor'))) return wrapped('mtext', plain(text));
  const style = valueOf(properties, 'm:sty');
  const variants: Record<string, string | undefined> = { p: 'normal', b: 'bold', bi: 'bold-italic' };
  const alphabet = valueOf(properties, 'm:scr') ?? 'roman';
  const mathvariant = alphabet === 'roman' ? variants[style ?? 'i'] : alphabet;
  const tokens = [...text.matchAll(TOKEN)].map(([token, number, letter]) => {
    if (letter) return wrapped('mi', plain(token), { mathvariant });
    return wrapped(number ? 'mn' : 'mo', plain(token));
  });
  return { ...joined(tokens), text };
}
