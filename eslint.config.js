import { readFileSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src/, and which of the others each may import. */
const FOLDERS = {
  engine: [],
  locales: [],
  layout: ['engine'],
  format: ['engine', 'locales', 'layout'],
  merge: ['engine'],
  patch: ['engine', 'locales', 'layout', 'format'],
  document: ['engine', 'locales', 'layout'],
  readers: ['engine', 'locales'],
  word: ['engine', 'locales', 'layout', 'document', 'readers'],
  pdf: ['engine', 'locales', 'layout', 'document', 'readers'],
  prosemirror: ['engine', 'locales', 'layout', 'document'],
  element: ['engine', 'locales', 'layout', 'format', 'merge', 'patch', 'document', 'readers', 'pdf'],
  react: ['element'],
};

const forbiddenFor = (folder) =>
  [...Object.keys(FOLDERS), 'wiki', 'demo'].filter((other) => other !== folder && !FOLDERS[folder].includes(other));

/** The packages that a folder may import. One that is not listed has none. */
const PACKAGES = {
  patch: ['fflate', '@noble/hashes'],
  word: ['fflate', '@noble/hashes', '@rgrove/parse-xml', 'dingbat-to-unicode'],
  prosemirror: ['prosemirror-(model|state|transform|view)$'],
  element: ['lit', 'dompurify', 'fflate'],
  react: ['lit', 'react'],
};

/** The folders of src/element/, and which of the others each may import. */
const ELEMENT_FOLDERS = {
  common: [],
  work: ['common'],
  'text-diff': ['common', 'work'],
  'files-diff': ['common', 'work', 'text-diff'],
  'document-diff': ['common', 'work'],
  'pdf-diff': ['common', 'work', 'document-diff'],
  'text-merge': ['common', 'work', 'text-diff'],
};

/** The folders of src/engine/, and which of the others each may import. */
const ENGINE_FOLDERS = {
  text: [],
  tokens: ['text'],
  align: ['text', 'tokens'],
  tables: ['text', 'tokens', 'align'],
  records: ['text', 'tokens', 'align', 'tables'],
  link: ['text', 'tokens', 'tables'],
  moves: ['text', 'align', 'tables'],
  polish: ['text', 'tokens', 'tables'],
};

function folderRules(parent, allowedImports) {
  const folders = Object.keys(allowedImports);
  return Object.entries(allowedImports).map(([folder, allowed]) => {
    const others = folders.filter((other) => other !== folder && !allowed.includes(other));
    return { ...importRules(parent, [...forbiddenFor(parent), ...others]), files: [`src/${parent}/${folder}/**`] };
  });
}

function elementRules() {
  const folders = Object.keys(ELEMENT_FOLDERS);
  const message = 'Each file of src/element/ belongs in one of the ELEMENT_FOLDERS of eslint.config.js.';
  const strays = {
    files: ['src/element/**/*.ts'],
    ignores: folders.map((folder) => `src/element/${folder}/**`),
    rules: { 'no-restricted-syntax': ['error', { selector: 'Program', message }] },
  };
  return [...folderRules('element', ELEMENT_FOLDERS), strays];
}

function importRules(folder, forbidden, packages = PACKAGES[folder] ?? []) {
  const patterns = [
    { regex: `^\\..*/(${forbidden.join('|')})/`, message: 'Imports point one way; see docs/engine.md.' },
    {
      regex: `^(?!${['\\.', ...packages].join('|')})`,
      message: `${folder}/ may import only its PACKAGES of eslint.config.js.`,
      // So that what pdf.js gives can be named outside its loader.
      allowTypeImports: folder === 'pdf',
    },
  ];
  const pureGlobals = ['element', 'react', 'readers'].includes(folder) ? [] : ['window', 'document', 'navigator'];
  return {
    files: [`src/${folder}/**`],
    ignores: ['**/*.css'],
    rules: { 'no-restricted-imports': ['error', { patterns }], 'no-restricted-globals': ['error', ...pureGlobals] },
  };
}

/** The site is the package's first customer: it may import what `exports` lists, and nothing else of it. */
function siteRules() {
  const entries = Object.keys(JSON.parse(readFileSync('package.json')).exports).filter((path) => !/\*|json/.test(path));
  const names = [...entries.map((path) => path.slice(2)), 'locales[/][a-z]{2}'].join('|');
  const inner = `(^|[/])(src|dist)[/]|^text-diff-element[/](?!(${names})([?]|$))`;
  const message = 'The site imports the package by its entry points alone.';
  return {
    files: ['demo/**/*.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: inner, message }] }],
      'no-restricted-syntax': [
        'error',
        { selector: `ImportExpression[source.value=/${inner.replaceAll('[/]', '\\u002f')}/]`, message },
      ],
    },
  };
}

export default defineConfig(
  { ignores: ['**/dist', 'site'] },
  js.configs.recommended,
  // Patches and terminals are full of control characters.
  { rules: { 'no-control-regex': 'off' } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended, lit.configs['flat/recommended']],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-properties': ['error', { property: 'innerHTML' }, { property: 'insertAdjacentHTML' }],
    },
  },
  { files: ['**/*.js'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  // Apps as their users would write them.
  { files: ['test/frameworks/**'], rules: { '@typescript-eslint/explicit-function-return-type': 'off' } },
  { files: ['test/browser/**'], languageOptions: { globals: globals.mocha } },
  ...Object.keys(FOLDERS).map((folder) => importRules(folder, forbiddenFor(folder))),
  ...folderRules('engine', ENGINE_FOLDERS),
  ...elementRules(),
  siteRules(),
);
