/** Prism's name of each language, with the endings, or the whole names, of its files. */
const FILES = {
  bash: 'sh bash zsh',
  c: 'c h',
  cpp: 'cc cpp cxx hh hpp hxx',
  csharp: 'cs',
  css: 'css',
  docker: 'dockerfile',
  go: 'go',
  ini: 'ini cfg',
  java: 'java',
  javascript: 'js mjs cjs',
  json: 'json jsonc',
  jsx: 'jsx',
  kotlin: 'kt kts',
  lua: 'lua',
  makefile: 'makefile mk',
  markdown: 'md markdown',
  markup: 'html htm xml svg vue',
  perl: 'pl pm',
  php: 'php',
  python: 'py pyi',
  ruby: 'rb gemfile rakefile',
  rust: 'rs',
  scss: 'scss',
  sql: 'sql',
  swift: 'swift',
  toml: 'toml',
  tsx: 'tsx',
  typescript: 'ts mts cts',
  yaml: 'yml yaml',
};

export type Language = keyof typeof FILES;

export function languageOf(path: string): Language | undefined {
  const ending = path.split(/[./]/).at(-1)!.toLowerCase();
  return (Object.keys(FILES) as Language[]).find((language) => FILES[language].split(' ').includes(ending));
}
