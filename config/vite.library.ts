import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig, type EnvironmentOptions, type Plugin } from 'vite';
import { compactStyles } from './compact-styles.ts';
import { constantBindings } from './constant-bindings.ts';
import { mediawikiExtension } from './mediawiki-extension.ts';
import { selfWorker } from './self-worker.ts';
import { sharedEngine } from './shared-engine.ts';
import { staticImports } from './static-imports.ts';
import { wikiPage } from './wiki-page.ts';

// An install from git builds under its user's NODE_ENV, which would otherwise bring in Lit's development code.
process.env.NODE_ENV = 'production';

const LOCALES = readdirSync('src/locales')
  .filter((name) => /^[a-z]{2}\.ts$/.test(name))
  .map((name) => `locales/${name.slice(0, 2)}`);

const COMPONENTS = readdirSync('src/react')
  .filter((name) => name.includes('-'))
  .map((name) => `react/${name.replace('.ts', '')}`);

const MODULES = [
  'react',
  ...COMPONENTS,
  'locales',
  ...LOCALES,
  'index',
  'core',
  'patch',
  'merge',
  'files-diff',
  'document-diff',
  'text-merge',
  'wiked',
  'redline',
  'word',
  'pdf',
  'pdf-diff',
  'prosemirror',
];

const DIFF_TASK = 'src/element/work/diff.task.ts';
const FILES_TASK = 'src/element/work/files.task.ts';
const TEXTS_TASK = 'src/element/work/texts.task.ts';
const MERGE_TASK = 'src/element/work/merge.task.ts';
const PDF_TASK = 'src/element/pdf-diff/compare.task.ts';
const WORD_TASK = 'src/word/read/convert.worker.ts';

/** Classic scripts, and the task that each runs in a worker. */
const SCRIPTS = [
  { file: 'text-diff.min.js', entry: 'src/index.ts', task: DIFF_TASK },
  { file: 'files-diff.min.js', entry: 'src/files-diff.ts', task: FILES_TASK },
  { file: 'document-diff.min.js', entry: 'src/document-diff.ts', task: TEXTS_TASK },
  { file: 'text-merge.min.js', entry: 'src/text-merge.ts', task: MERGE_TASK },
  { file: 'word.min.js', entry: 'src/word.ts', task: WORD_TASK },
  { file: 'mediawiki.min.js', entry: 'src/mediawiki.ts', task: DIFF_TASK },
  { file: 'wiked-diff.min.js', entry: 'src/wiked-global.ts' },
  ...LOCALES.map((name) => ({ file: `${name}.min.js`, entry: `src/${name}.ts`, task: undefined })),
  { file: 'text-diff.worker.js', entry: DIFF_TASK },
  { file: 'files-diff.worker.js', entry: FILES_TASK },
  { file: 'document-diff.worker.js', entry: TEXTS_TASK },
  { file: 'text-merge.worker.js', entry: MERGE_TASK },
  { file: 'pdf-diff.worker.js', entry: PDF_TASK },
].map((each) => ({ ...each, environment: each.file.replace(/\W/g, '_') }));

/** The engine runs a fifth slower where its constants are turned into variables. */
const FAST_CODE = { output: { topLevelVar: false }, optimization: { inlineConst: { mode: 'all' } } } as const;

const BUILD = {
  target: 'es2022',
  rolldownOptions: { ...FAST_CODE, checks: { pluginTimings: false, moduleLevelDirective: false } },
};

function script(fileName: string, entry: string): EnvironmentOptions {
  return {
    consumer: 'client',
    build: {
      emptyOutDir: false,
      lib: { entry, formats: ['iife'], name: 'unused', fileName: () => fileName },
      rolldownOptions: {
        preserveEntrySignatures: false,
        output: { minify: true, comments: false },
      },
    },
  };
}

const modules: EnvironmentOptions = {
  build: {
    minify: false,
    lib: { entry: Object.fromEntries(MODULES.map((name) => [name, `src/${name}.ts`])), formats: ['es'] },
    rolldownOptions: {
      external: /^(lit|react|fflate|dompurify|@noble\/|@rgrove\/|dingbat-to-unicode|pdfjs-dist|prosemirror-)/,
      output: { chunkFileNames: 'chunks/[name]-[hash].js' },
    },
  },
};

export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  plugins: [
    SCRIPTS.map(
      ({ task, environment }) =>
        task && {
          ...selfWorker(resolve(task)),
          applyToEnvironment: ({ name }: { name: string }) => name === environment,
        },
    ) as Plugin[],
    sharedEngine(BUILD),
    compactStyles(),
    staticImports(),
    constantBindings(),
    mediawikiExtension(),
    // Also those that no wiki holds: a page that names no encoding reads only ASCII rightly.
    SCRIPTS.filter(({ file }) => file.endsWith('.min.js')).map(({ file }) => wikiPage(file)),
    {
      name: 'style-sheet',
      applyToEnvironment: ({ name }) => name === 'client',
      generateBundle(): void {
        this.emitFile({ type: 'asset', fileName: 'style.css', source: readFileSync('src/format/style.css') });
      },
    },
  ],
  build: BUILD,
  worker: { rolldownOptions: { ...FAST_CODE, output: { ...FAST_CODE.output, minify: true } } },
  environments: {
    client: modules,
    ...Object.fromEntries(SCRIPTS.map(({ file, entry, environment }) => [environment, script(file, entry)])),
  },
  builder: {},
});
