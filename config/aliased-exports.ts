import { parseAst, type Plugin } from 'vite';

/**
 * Makes a shared chunk export copies of its bindings. V8 looks an exported binding up afresh at each use, also within
 * its own module, and that slows the engine by a twentieth. A copy is not live, so no chunk may export a `let`.
 */
export function aliasedExports(): Plugin {
  return {
    name: 'aliased-exports',
    applyToEnvironment: ({ name }) => name === 'client',
    generateBundle(_, bundle): void {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type === 'chunk' && !chunk.isEntry) chunk.code = withAliases(chunk.code);
      }
    },
  };
}

function withAliases(code: string): string {
  const list = parseAst(code).body.at(-1);
  if (list?.type !== 'ExportNamedDeclaration' || list.specifiers.length === 0 || list.source) return code;
  const exports = list.specifiers.map(({ local, exported }) => {
    const name = code.slice(local.start, local.end);
    return `const exported$${name} = ${name};\nexport { exported$${name} as ${code.slice(exported.start, exported.end)} };\n`;
  });
  return code.slice(0, list.start) + exports.join('');
}
