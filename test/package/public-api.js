import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

/** Every public name of the built package, one to a line. */
export function publicApi() {
  const names = readdirSync('dist', { recursive: true })
    // Only the extension itself loads its resources.
    .filter((name) => /(\.min\.js|\.worker\.js|\.css|extension\.json)$/.test(name) && !name.includes('resources'))
    .map((name) => `file dist/${name}`);

  const entries = Object.entries(JSON.parse(readFileSync('package.json')).exports).filter(
    ([path, entry]) => entry.types && !path.includes('*'),
  );
  const program = ts.createProgram(
    entries.map(([, entry]) => entry.types),
    { module: ts.ModuleKind.NodeNext, strict: true },
  );
  const checker = program.getTypeChecker();
  for (const [path, { types }] of entries) {
    for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)))) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      names.push(`${path} ${exported.name}`);
      if (/^(TextDiff|FilesDiff|DocumentDiff|PdfDiff|TextMerge)(EventMap)?$/.test(exported.name)) continue;
      for (const member of checker.getDeclaredTypeOfSymbol(symbol).getProperties()) {
        if (
          !member.declarations?.[0]?.getSourceFile().fileName.includes('node_modules/typescript') ||
          exported.name.endsWith('Messages')
        ) {
          names.push(`${path} ${exported.name}.${member.name}`);
        }
      }
    }
  }

  for (const { declarations } of JSON.parse(readFileSync('dist/custom-elements.json')).modules) {
    const [element] = declarations;
    for (const kind of ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssProperties']) {
      const own = (element[kind] ?? []).filter(({ privacy }) => privacy !== 'protected');
      for (const { name } of own) names.push(`<${element.tagName}> ${kind} ${name}`);
    }
  }
  return names.sort();
}
