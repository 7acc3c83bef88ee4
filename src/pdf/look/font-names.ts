// A PDF says of few fonts whether they are bold or italic, but most names do.

const BOLD = /bold|black|heavy|demi|-medi(?!um)|-(bd|blk|hv)|lin(libertine|biolinum)\w?[bz]/i;
const ITALIC = /ital|obli|slant|kursiv|-\w*it$|lin(libertine|biolinum)\w*i$/i;
/** TeX's own have a family, two to four letters for the shape, and a size. */
const TEX = /^(?:cm|sf|ec|tc)([a-z]{1,6})\d+$/i;
const TEX_BOLD = /^(b|bi|bl|rb|sx|so|xc|oc|mib|bsy)$|bx/i;
const TEX_ITALIC = /^(it|itt|st|si|so|bi|bl|ui|u|ci|sc|oc|vi|ssi|ssqi)$|ti|sl|mi/i;

/** Without the tag of its subset. */
export const plainName = (name = ''): string => name.replace(/^(\w{6}|CIDFont)\+/, '');

/** Neither is there where the name does not tell, as "F1" does not. */
export function cutOf(name: string): { isBold?: boolean; isItalic?: boolean } {
  const shape = TEX.exec(name)?.[1];
  if (shape) return { isBold: TEX_BOLD.test(shape), isItalic: TEX_ITALIC.test(shape) };
  return /[a-z]{3}/i.test(name) ? { isBold: BOLD.test(name), isItalic: ITALIC.test(name) } : {};
}
