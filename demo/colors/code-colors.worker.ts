import type { SyntaxRange } from 'text-diff-element';
import { answerWith } from '../shell/workers.js';
import type { Language } from './languages.js';

export interface ColorRequest {
  text: string;
  language: Language;
}

// Prism reads this as it loads. It would otherwise answer our messages itself.
Object.assign(globalThis, { Prism: { disableWorkerMessageHandler: true } });

/** Each is a file of its own in the built site. Markup, CSS and JavaScript come with Prism. */
const GRAMMARS = import.meta.glob(
  '../../node_modules/prismjs/components/prism-{bash,c,cpp,csharp,docker,go,ini,java,json,jsx,kotlin,lua,makefile,markdown,markup-templating,perl,php,python,ruby,rust,scss,sql,swift,toml,tsx,typescript,yaml}.js',
  { exhaustive: true },
);

/** The grammars that others extend. */
const NEEDS: Partial<Record<Language, string[]>> = {
  cpp: ['c'],
  php: ['markup-templating'],
  tsx: ['jsx', 'typescript'],
};

/** The element has colours for five types. Grammars have many more. */
const SHOWN_AS: Record<string, string | undefined> = {
  atrule: 'keyword',
  'attr-name': 'function',
  'attr-value': 'string',
  boolean: 'number',
  char: 'string',
  'class-name': 'function',
  directive: 'keyword',
  key: 'keyword',
  regex: 'string',
  selector: 'function',
  tag: 'keyword',
  title: 'keyword',
  'triple-quoted-string': 'string',
};
const COLORED = ['keyword', 'string', 'number', 'function', 'comment'];

async function color({ text, language }: ColorRequest): Promise<SyntaxRange[]> {
  const { prismHighlighter } = await import('../recipes/prism-highlighter.js');
  for (const name of [...(NEEDS[language] ?? []), language])
    await GRAMMARS[`../../node_modules/prismjs/components/prism-${name}.js`]?.();
  // Each range is an element on the page, so those with no colour are left out.
  return prismHighlighter(language)(text)
    .map((range) => ({ ...range, type: SHOWN_AS[range.type!] ?? range.type }))
    .filter(({ type }) => COLORED.includes(type!));
}

answerWith(color);
