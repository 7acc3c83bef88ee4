import type { Plugin } from 'vite';

/** A minifier leaves template literals alone, so Lit's would ship with their indentation and comments. */
export function compactTemplates(): Plugin {
  return {
    name: 'compact-templates',
    enforce: 'pre',
    transform(code: string, id: string): string | undefined {
      if (!id.includes('/src/element/')) return undefined;
      // None of our styles has a backtick in it, and no line break in our markup stands for a space.
      return code
        .replace(/css`([^`]*)`/g, (_, styles: string) => `css\`${compactStyles(styles)}\``)
        .replace(/([>}])\n\s*(?=<\/?[a-z]|\$\{)/g, '$1')
        .replace(/\n\s+(?=[@.?]?[a-zA-Z-]+=["$])/g, ' ')
        .replace(/(?<=["}a-z])\n\s*>(?=[<$])/g, '>');
    },
  };
}

function compactStyles(styles: string): string {
  return styles
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,>]) ?/g, '$1')
    .replace(/: /g, ':')
    .replace(/\b0\./g, '.')
    .replace(/ \/ /g, '/')
    .replace(/='([a-z-]+)']/g, '=$1]')
    .replace(/;}/g, '}');
}
