import { codePoint } from 'dingbat-to-unicode';

const SYMBOL_FONT = /^(symbol|webdings|wingdings( [23])?)$/i;
/** Word writes a symbol's code either as it is, or moved up to here. */
const PRIVATE_USE_START = 0xf000;

/** Text in Symbol or Wingdings, as the characters that it shows: there, "þ" is a ticked box. */
export function inUnicode(text: string, font: string | undefined): string {
  if (!font || !SYMBOL_FONT.test(font)) return text;
  return text.replace(/[!-\u00ff\uf020-\uf0ff]/g, (character) => {
    return codePoint(font, character.charCodeAt(0) % PRIVATE_USE_START)?.string ?? character;
  });
}
