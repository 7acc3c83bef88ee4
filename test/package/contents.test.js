import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { publint } from 'publint';
import { build } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { scratchFolder } from '../support/programs.js';
import { publicApi } from './public-api.js';

/** In gzipped bytes. */
const LIMITS = {
  'document-diff': 126_000,
  'text-diff': 77_000,
  'files-diff': 117_000,
  'text-merge': 71_000,
  // The reader accounts for every property and part, so that "the same" is earned.
  word: 44_000,
  'wiked-diff': 34_000,
  // It holds the names of all three elements' strings, to give them in the user's language.
  mediawiki: 90_000,
};
const DIFF_ALONE_LIMIT = 28_000;

it.each(Object.entries(LIMITS))('%s.min.js is within %i bytes', (name, limit) => {
  expect(gzipSync(readFileSync(`dist/${name}.min.js`)).length).toBeLessThanOrEqual(limit);
});

async function bundled(code) {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  const input = join(folder.path, 'entry.js');
  writeFileSync(input, code);
  const options = { configFile: false, logLevel: 'error', build: { write: false, rolldownOptions: { input } } };
  return (await build(options)).output;
}

const built = (entry) => JSON.stringify(resolve(`dist/${entry}.js`));

it('importing only diff brings in the engine alone', async () => {
  const [{ moduleIds, code }] = await bundled(`import { diff } from ${built('core')}; globalThis.diff = diff;`);
  expect(moduleIds.filter((id) => id.includes('node_modules'))).toEqual([]);
  expect(gzipSync(code).length).toBeLessThanOrEqual(DIFF_ALONE_LIMIT);
});

it('a page that imports neither Word nor PDF gets nothing of them', async () => {
  const signsIn = async (...entries) => {
    const imports = entries.map((entry, index) => `globalThis.entry${index} = await import(${built(entry)});`);
    const code = (await bundled(imports.join(''))).map((chunk) => chunk.code).join('');
    return ['w:sectPr', 'streamTextContent'].filter((sign) => code.includes(sign));
  };
  expect(await signsIn('index', 'core', 'patch', 'files-diff', 'document-diff', 'merge', 'text-merge')).toEqual([]);
  expect(await signsIn('word')).toEqual(['w:sectPr']);
  expect(await signsIn('pdf')).toEqual(['streamTextContent']);
});

it('publint finds nothing', async () => expect((await publint({ strict: true })).messages).toEqual([]));

it('keeps every name that was ever public, and records each new one', () => {
  const recorded = readFileSync('test/package/public-api.txt', 'utf8').trim().split('\n');
  const present = publicApi();
  expect(
    recorded.filter((name) => !present.includes(name)),
    'These were released, and must keep working',
  ).toEqual([]);
  expect(
    present.filter((name) => !recorded.includes(name)),
    'Add these to public-api.txt',
  ).toEqual([]);
});

it("each element's entry exports the types that its properties use", () => {
  const present = publicApi();
  const BUILT_IN = ['ArrayBuffer', 'Blob', 'Partial', 'Promise', 'Readonly', 'Record', 'Uint8Array'];
  for (const { path, declarations } of JSON.parse(readFileSync('dist/custom-elements.json')).modules) {
    const entry = `./${basename(path, '.js')}`.replace('/index', '');
    const fields = declarations[0].members.filter(({ kind }) => kind === 'field');
    const used = fields.flatMap(({ type }) => type?.text.match(/\b[A-Z]\w+/g) ?? []);
    expect(used.filter((name) => !BUILT_IN.includes(name) && !present.includes(`${entry} ${name}`))).toEqual([]);
  }
});

it('the manifest lists the parts and CSS variables that the script really has', () => {
  const script = ['files-diff', 'document-diff', 'text-merge']
    .map((name) => `dist/${name}.min.js`)
    // <pdf-diff> has no classic script.
    .concat(readdirSync('dist/chunks').flatMap((name) => (name.startsWith('pdf-diff') ? `dist/chunks/${name}` : [])))
    .map((path) => readFileSync(path, 'utf8'))
    .join('');
  const listed = (kind) => publicApi().flatMap((line) => (line.includes(` ${kind} `) ? line.split(' ').at(-1) : []));
  expect(new Set(listed('cssProperties'))).toEqual(new Set(script.match(/--text-diff-[\w-]+/g)));
  for (const name of [...listed('cssParts'), ...listed('events')])
    expect(script).toMatch(new RegExp(`[\`", ]${name}[\`", ]`));
});
