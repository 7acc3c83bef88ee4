import { attributeOf, SUBJECTS, type Value } from './subjects.js';

/** What the reader has chosen. */
export interface Setup {
  readonly tag: string;
  /** Empty for English. */
  readonly language: string;
  /** The properties that differ from their defaults. */
  readonly values: Readonly<Record<string, Value>>;
}

/** Braces too, which Svelte would evaluate. */
const quoted = (value: Value): string => `"${String(value).replace(/[&"<{}]/g, (mark) => `&#${mark.charCodeAt(0)};`)}"`;

const asAttribute = (name: string, value: Value): string =>
  value === true ? attributeOf(name) : `${attributeOf(name)}=${quoted(value)}`;

const asProp = (name: string, value: Value): string =>
  value === true ? name : `${name}=${typeof value === 'number' ? `{${value}}` : quoted(value)}`;

const asVueProp = (name: string, value: Value): string =>
  (typeof value === 'number' ? ':' : '') + asAttribute(name, value);

function markup({ tag, language, values }: Setup, write: typeof asAttribute, name = tag): string[] {
  const all = { ...SUBJECTS[tag].inputs, ...values, ...(language ? { lang: language } : {}) };
  const lines = Object.entries(all).map(([property, value]) => `  ${write(property, value)}`);
  return [`<${name}`, ...lines, name === tag ? `></${tag}>` : '/>'];
}

const localeImports = ({ language }: Setup): string[] =>
  language ? [`import 'text-diff-element/locales/${language}';`] : [];
const imports = (setup: Setup): string[] => [`import '${SUBJECTS[setup.tag].entry}';`, ...localeImports(setup)];
const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

function forScriptTag(setup: Setup): string[] {
  if (SUBJECTS[setup.tag].needsBundler) return ['<!-- This element needs a bundler. -->', ...forBundler(setup)];
  const scripts = [setup.tag, ...(setup.language ? [`locales/${setup.language}`] : [])];
  return [...scripts.map((name) => `<script src="${name}.min.js"></script>`), ...markup(setup, asAttribute)];
}

const forBundler = (setup: Setup): string[] => [
  '<script type="module">',
  ...indented(imports(setup)),
  '</script>',
  ...markup(setup, asAttribute),
];

function forReact(setup: Setup): string[] {
  const component = setup.tag.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
  return [
    "'use client';",
    `import { ${component} } from 'text-diff-element/react';`,
    ...localeImports(setup),
    '',
    'export const Changes = () => (',
    ...indented(markup(setup, asProp, component)),
    ');',
  ];
}

const forVue = (setup: Setup): string[] => [
  '<script setup>',
  ...imports(setup),
  '</script>',
  '',
  '<template>',
  ...indented(markup(setup, asVueProp)),
  '</template>',
];

const forSvelte = (setup: Setup): string[] => [
  '<script>',
  ...indented(imports(setup)),
  '</script>',
  '',
  ...markup(setup, asProp),
];

/** What writes the lines of code for each kind of page. */
export const STACKS: Record<string, (setup: Setup) => string[]> = {
  'Script tag': forScriptTag,
  Bundler: forBundler,
  React: forReact,
  Vue: forVue,
  Svelte: forSvelte,
};
