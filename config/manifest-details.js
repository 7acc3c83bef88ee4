// What the analyzer cannot see in the source, taken from the built package: defaults, choices, and strings.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

/** The files of src/locales/en/ that an element has its strings from. A later one wins. */
const AREAS = {
  'text-diff': ['common', 'review', 'text'],
  'files-diff': ['common', 'review', 'text', 'files'],
  'document-diff': ['common', 'review', 'traits', 'documents'],
  'pdf-diff': ['common', 'review', 'traits', 'documents', 'pages'],
  'text-merge': ['common', 'merge'],
};

const typesFileOf = (entry) => entry.replace('dist/', 'dist/types/').replace(/js$/, 'd.ts');
const asCode = (value) => (typeof value === 'string' ? `'${value}'` : String(value));

function englishOf(tag) {
  return Object.assign({}, ...AREAS[tag].map((area) => JSON.parse(readFileSync(`src/locales/en/${area}.json`))));
}

/** Gives the declared type of an element's property, without `undefined`. */
function typeFinder(entries) {
  const options = { strict: true, module: ts.ModuleKind.ESNext, lib: ['lib.es2023.d.ts'], types: [] };
  const program = ts.createProgram(entries.map(typesFileOf), options);
  const checker = program.getTypeChecker();
  return (entry, className, property) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(typesFileOf(entry)));
    const exported = checker.getAliasedSymbol(checker.tryGetMemberInModuleExports(className, module));
    const member = checker.getDeclaredTypeOfSymbol(exported).getProperty(property);
    return checker.getTypeOfSymbol(member).getNonNullableType();
  };
}

export async function withDetails(entries) {
  const typeOf = typeFinder(entries);
  const classes = Object.assign({}, ...(await Promise.all(entries.map((entry) => import(pathToFileURL(entry))))));
  return {
    name: 'with-details',
    packageLinkPhase({ customElementsManifest: manifest }) {
      for (const { path, declarations } of manifest.modules) {
        const [element] = declarations;
        const fresh = new classes[element.name]();
        for (const attribute of element.attributes) {
          const field = element.members.find(({ name }) => name === attribute.fieldName);
          const type = typeOf(path, element.name, field.name);
          const isChoice = type.isUnion() && type.types.every((each) => each.isStringLiteral());
          for (const each of [attribute, field]) {
            if (each.default) each.default = asCode(fresh[field.name]);
            each.type ??= { text: typeof fresh[field.name] };
            if (isChoice) each.type = { text: type.types.map(({ value }) => asCode(value)).join(' | ') };
          }
        }
        const english = englishOf(element.tagName);
        const names = typeOf(path, element.name, 'messages').getProperties();
        element.strings = names.map(({ name }) => ({ name, default: english[name] }));
      }
    },
  };
}
