import { escapeHtml } from '../../format/escape.js';
import type { WikEdDiffConfig } from './config.js';
import type { WikEdFragment } from './fragments.js';

export function markupOf(fragments: readonly WikEdFragment[], config: WikEdDiffConfig): string {
  return fragments.map((fragment, index) => pieceOf(fragment, config, fragments[index - 1]?.type === '[')).join('');
}

export function noChangeMarkup(config: WikEdDiffConfig): string {
  const { htmlCode: code, msg } = config;
  const start = fill(code.noChangeStart, config, msg['wiked-diff-same']);
  return code.containerStart + start + escapeHtml(msg['wiked-diff-empty']) + code.noChangeEnd + code.containerEnd;
}

export function errorMarkup(html: string, config: WikEdDiffConfig): string {
  return fill(config.htmlCode.errorStart, config, config.msg['wiked-diff-error']) + html + config.htmlCode.errorEnd;
}

function pieceOf({ type, text, color }: WikEdFragment, config: WikEdDiffConfig, isFirst: boolean): string {
  const { htmlCode: code, msg, coloredBlocks } = config;
  const blanks: Record<string, string> = { '\n': code.newline, '\t': code.tab, ' ': code.space };
  const marked = (pattern: RegExp): string => escapeHtml(text).replace(pattern, (blank) => blanks[blank]);
  const edit = (kind: 'insert' | 'delete', title: string): string => {
    const isBlank = /^(\s*|.)$/su.test(text);
    return fill(code[`${kind}Start${isBlank ? 'Blank' : ''}`], config, title) + marked(/[\n\t ]/g) + code[`${kind}End`];
  };
  switch (type) {
    case '=':
      // A parser drops a line break that follows <pre>.
      return color === null ? escapeHtml(text).replace(/^\n/, isFirst ? '\n\n' : '\n') : marked(/[\n\t]/g);
    case '+':
      return edit('insert', msg['wiked-diff-ins']);
    case '-':
      return edit('delete', msg['wiked-diff-del']);
    case '<':
    case '>':
      return fill(code[`mark${type === '<' ? 'Left' : 'Right'}${coloredBlocks ? 'Colored' : ''}`], config, text, color);
    case '(<':
    case '(>': {
      const title =
        msg[`wiked-diff-block-${type === '(<' ? 'left' : 'right'}${config.noUnicodeSymbols ? '-nounicode' : ''}`];
      return fill(coloredBlocks ? code.blockColoredStart : code.blockStart, config, title, color);
    }
    case '~':
    case ' ~':
    case '~ ':
      return type.replace('~', () => code.omittedChars);
    default: {
      const names = {
        ' )': 'blockEnd',
        '[': 'fragmentStart',
        ']': 'fragmentEnd',
        ',': 'separator',
        '{': 'containerStart',
        '}': 'containerEnd',
      } as const;
      return code[names[type]];
    }
  }
}

/** In one pass, so that a title's own text is never taken for a placeholder. */
function fill(template: string, config: WikEdDiffConfig, title: string, number: number | null = null): string {
  const values: Record<string, string> = {
    title: escapeHtml(title),
    number: `${number ?? ''}`,
    nounicode: config.noUnicodeSymbols ? ' wikEdDiffNoUnicode' : '',
  };
  return template.replace(/\{(title|number|nounicode)\}/g, (_, name: string) => values[name]);
}
