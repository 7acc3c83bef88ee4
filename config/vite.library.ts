import { readFileSync } from 'node:fs';
import { defineConfig, type EnvironmentOptions } from 'vite';
import { compactTemplates } from './compact-templates.ts';
import { FAST_CODE, shareTasks } from './share-tasks.ts';

const MODULES = ['index', 'core', 'patch', 'files-diff', 'wiked'];

/** Classic scripts, by their file names. */
const SCRIPTS = {
  'text-diff.min.js': 'src/index.ts',
  'files-diff.min.js': 'src/files-diff.ts',
  'wiked-diff.min.js': 'src/wiked-global.ts',
  'mediawiki.min.js': 'src/mediawiki.ts',
  'files-diff.worker.js': 'src/element/work/files.task.ts',
  'text-diff.worker.js': 'src/element/work/diff.task.ts',
};

function script(fileName: string, entry: string): EnvironmentOptions {
  return {
    consumer: 'client',
    build: {
      emptyOutDir: false,
      lib: { entry, formats: ['iife'], name: 'unused', fileName: () => fileName },
      rolldownOptions: { preserveEntrySignatures: false, output: { minify: true, comments: false } },
    },
  };
}

const modules: EnvironmentOptions = {
  build: {
    minify: false,
    lib: { entry: MODULES.map((name) => `src/${name}.ts`), formats: ['es'] },
    rolldownOptions: { external: /^(lit|fflate|@noble\/)/, output: { chunkFileNames: 'chunks/[name]-[hash].js' } },
  },
};

export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  plugins: [
    compactTemplates(),
    { ...shareTasks(), applyToEnvironment: ({ name }) => name !== 'client' },
    {
      name: 'style-sheet',
      applyToEnvironment: ({ name }) => name === 'client',
      generateBundle(): void {
        this.emitFile({ type: 'asset', fileName: 'style.css', source: readFileSync('src/format/style.css') });
      },
    },
  ],
  build: { target: 'es2022', rolldownOptions: FAST_CODE },
  worker: { rolldownOptions: { ...FAST_CODE, output: { ...FAST_CODE.output, minify: true } } },
  environments: {
    client: modules,
    ...Object.fromEntries(
      Object.entries(SCRIPTS).map(([file, entry]) => [file.replace(/\W/g, '_'), script(file, entry)]),
    ),
  },
  builder: {},
});
