import { OLDEST_BROWSERS } from './browsers.js';

/** A browser that lacks one of these loses nothing that a reader needs. */
const OPTIONAL = ['content-visibility', 'font-variant-emoji', 'forced-color-adjust', 'overflow-anchor'];

export default {
  plugins: ['stylelint-browser-compat'],
  overrides: [{ files: ['../**/*.ts'], customSyntax: 'postcss-lit' }],
  rules: {
    'plugin/browser-compat': [
      true,
      {
        browserslist: Object.entries(OLDEST_BROWSERS).map((browser) => browser.join(' ')),
        allow: { features: OPTIONAL.map((name) => `properties.${name}`), partialImplementation: true },
      },
    ],
    'declaration-property-value-disallowed-list': [
      { 'text-decoration': [/\s/] },
      { message: 'Safari drops a text-decoration that has a colour or a style. Use the longhands.' },
    ],
  },
};
