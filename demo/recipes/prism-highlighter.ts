import Prism from 'prismjs';
import type { SyntaxRange } from 'text-diff-element';

Prism.manual = true;

/** A `highlighter` for `<text-diff>` that colours one of Prism's languages. */
export function prismHighlighter(language: string): (text: string) => SyntaxRange[] {
  return (text) => {
    const ranges: SyntaxRange[] = [];
    let at = 0;
    const walk = (stream: Prism.TokenStream, type?: string): void => {
      if (Array.isArray(stream)) for (const part of stream) walk(part, type);
      else if (typeof stream !== 'string') walk(stream.content, stream.type);
      else if (type) ranges.push({ start: at, end: (at += stream.length), type });
      else at += stream.length;
    };
    walk(Prism.tokenize(text, Prism.languages[language]));
    return ranges;
  };
}
