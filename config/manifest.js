import { withDetails } from './manifest-details.js';

const ENTRIES = {
  'src/element/text-diff/text-diff.ts': 'dist/index.js',
  'src/element/files-diff/files-diff.ts': 'dist/files-diff.js',
  'src/element/document-diff/document-diff.ts': 'dist/document-diff.js',
  'src/element/text-merge/text-merge.ts': 'dist/text-merge.js',
  'src/element/pdf-diff/pdf-diff.ts': 'dist/pdf-diff.js',
};

/** What they inherit their shared attributes from. */
const BASE_CLASSES = ['src/element/common/elements.ts', 'src/element/common/review/review-element.ts'];

/** The manifest describes the package as it is installed: its entry points, and no private members or classes. */
const asInstalled = {
  name: 'as-installed',
  packageLinkPhase({ customElementsManifest: manifest }) {
    manifest.modules = manifest.modules.filter(({ path }) => path in ENTRIES);
    for (const module of manifest.modules) {
      module.path = ENTRIES[module.path];
      module.declarations = module.declarations.filter((declaration) => declaration.tagName);
      const [element] = module.declarations;
      element.members = element.members.filter(
        ({ name, static: isStatic }) =>
          !isStatic && !/^(#|(prepared|reviewing|isInner)$|(add|remove)EventListener$)/.test(name),
      );
      element.superclass = { name: 'LitElement', package: 'lit' };
      for (const each of [...element.members, ...element.attributes]) delete each.inheritedFrom;
      const declaration = { name: element.name, module: module.path };
      module.exports = [
        { kind: 'js', name: element.name, declaration },
        { kind: 'custom-element-definition', name: element.tagName, declaration },
      ];
    }
  },
};

export default {
  globs: [...Object.keys(ENTRIES), ...BASE_CLASSES],
  outdir: 'dist',
  litelement: true,
  packagejson: false,
  plugins: [asInstalled, await withDetails(Object.values(ENTRIES))],
};
