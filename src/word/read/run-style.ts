import { inherited, type ParagraphStyle, type Styles } from './styles.js';
import { child, isOn, valueOf, type Xml } from './xml.js';

export interface RunStyle {
  /** The HTML elements that show it, outermost first. */
  readonly tags: readonly string[];
  /** What those elements do not show. Empty for plain text. */
  readonly look: string;
  readonly font?: string;
  readonly isHidden: boolean;
}

const POSITION_TAGS = new Map<string | undefined, string>([
  ['superscript', 'sup'],
  ['subscript', 'sub'],
]);

export function runStyleOf(own: Xml | undefined, paragraph: ParagraphStyle, styles: Styles): RunStyle {
  const characterChain = styles.chain(valueOf(own, 'w:rStyle'));
  // HTML has its own look for headings and links.
  const isLinkStyle = characterChain.some(({ name }) => /^(hyperlink|internet link)$/.test(name));
  const ofCharacter = (name: string): Xml | undefined =>
    isLinkStyle ? undefined : inherited(characterChain, 'w:rPr', name);
  const ofParagraph = (name: string): Xml | undefined => {
    const isImplied = paragraph.headingLevel !== undefined && !/strike|vanish/.test(name);
    return isImplied ? undefined : inherited(paragraph.chain, 'w:rPr', name);
  };
  const property = (name: string): Xml | undefined => child(own, name) ?? ofCharacter(name) ?? ofParagraph(name);
  /** Set by both styles, it is off: emphasis within italics is upright. */
  const toggle = (name: string): boolean => {
    const direct = child(own, name);
    return direct ? isOn(direct) : isOn(ofCharacter(name)) !== isOn(ofParagraph(name));
  };

  const isComplexScript = isOn(property('w:rtl')) || isOn(property('w:cs'));
  const tags = [
    toggle(isComplexScript ? 'w:bCs' : 'w:b') && 'strong',
    toggle(isComplexScript ? 'w:iCs' : 'w:i') && 'em',
    isOn(property('w:u')) && 'u',
    (toggle('w:strike') || isOn(property('w:dstrike'))) && 's',
    isOn(property('w:highlight')) && 'mark',
    characterChain.some(({ name }) => /^(verbatim char|html code|source text)$/.test(name)) && 'code',
    POSITION_TAGS.get(valueOf(property('w:vertAlign'))),
  ];

  const fontOf = (element: Xml | undefined): string | undefined => element?.attributes.ascii;
  const usual = (name: string): Xml | undefined =>
    inherited(paragraph.chain, 'w:rPr', name) ?? child(styles.runDefaults, name);
  const unless = (value: string | undefined, ...plain: (string | undefined)[]): string | undefined =>
    plain.includes(value) ? undefined : value;
  const look = JSON.stringify({
    colour: unless(valueOf(property('w:color')), 'auto', '000000'),
    shading: shadingOf(property('w:shd')) ?? shadingOf(paragraph.property('w:shd')),
    highlight: unless(valueOf(property('w:highlight')), 'none', 'yellow'),
    underline: unless(valueOf(property('w:u')), 'none', 'single'),
    switches: ['w:caps', 'w:smallCaps', 'w:dstrike', 'w:em'].filter(toggle).join() || undefined,
    raised: unless(valueOf(property('w:position')), '0'),
    font: unless(fontOf(child(own, 'w:rFonts')), fontOf(usual('w:rFonts'))),
    size: unless(valueOf(own, 'w:sz'), valueOf(usual('w:sz'))),
  });

  return {
    tags: tags.filter((tag) => typeof tag === 'string'),
    look: look === '{}' ? '' : look,
    font: fontOf(property('w:rFonts')),
    isHidden: toggle('w:vanish'),
  };
}

export function shadingOf(shading: Xml | undefined): string | undefined {
  const fill = shading?.attributes.fill?.toLowerCase();
  return fill === 'auto' || fill === 'ffffff' ? undefined : fill;
}
