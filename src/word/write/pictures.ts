import { type Block, paragraphsIn, type Picture, type RunContent } from './model.js';
import type { Form } from './notation.js';
import { tag } from './xml.js';

export const PICTURE_EXTENSIONS = ['png', 'jpeg', 'gif', 'bmp'];

const EMU_PER_PIXEL = 9525;
/** The width of the page's text. */
const MAX_WIDTH = 600;
const UNKNOWN_SIZE = { width: 96, height: 96 };

/** Nothing is fetched, so an image that the redline does not hold is named instead. */
export function pictureOf({ attributes }: Form): RunContent {
  const { alt = '', src = attributes['data-src'] ?? '' } = attributes;
  const extension = /^data:image\/(\w+);base64,/.exec(src)?.[1] ?? '';
  const bytes = PICTURE_EXTENSIONS.includes(extension) ? decode(src.slice(src.indexOf(',') + 1)) : undefined;
  if (!bytes) {
    const name = alt || (src.startsWith('data:') ? '' : src);
    return { kind: 'text', text: name ? `[Image: ${name}]` : '[Image]' };
  }
  const pixels = (value: string | undefined): number | undefined => (Number(value) > 0 ? Number(value) : undefined);
  return {
    kind: 'picture',
    extension,
    bytes,
    description: alt,
    width: pixels(attributes.width),
    height: pixels(attributes.height),
  };
}

function decode(base64: string): Uint8Array<ArrayBuffer> | undefined {
  try {
    const binary = atob(base64);
    return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
  } catch {
    return undefined;
  }
}

/** Word needs the size of each picture. */
export async function measurePictures(blocks: readonly Block[]): Promise<void> {
  for (const { content } of paragraphsIn(blocks).flatMap(({ runs }) => runs)) {
    if (content.kind !== 'picture' || (content.width && content.height)) continue;
    const { width, height } = await createImageBitmap(new Blob([content.bytes])).catch(() => UNKNOWN_SIZE);
    const scale = content.height ? content.height / height : (content.width ?? width) / width;
    content.width = width * scale;
    content.height = height * scale;
  }
}

export function drawingXml({ width = 1, height = 1, description }: Picture, id: number, relationship: string): string {
  const scale = Math.min(1, MAX_WIDTH / width) * EMU_PER_PIXEL;
  const extent = { cx: Math.round(width * scale), cy: Math.round(height * scale) };
  const names = { id, name: `Picture ${id}`, descr: description };
  const picture = tag(
    'pic:pic',
    {},
    tag('pic:nvPicPr', {}, tag('pic:cNvPr', names), tag('pic:cNvPicPr')),
    tag('pic:blipFill', {}, tag('a:blip', { 'r:embed': relationship }), tag('a:stretch', {}, tag('a:fillRect'))),
    tag(
      'pic:spPr',
      {},
      tag('a:xfrm', {}, tag('a:off', { x: 0, y: 0 }), tag('a:ext', extent)),
      tag('a:prstGeom', { prst: 'rect' }),
    ),
  );
  const data = tag('a:graphicData', { uri: 'http://schemas.openxmlformats.org/drawingml/2006/picture' }, picture);
  return tag(
    'w:drawing',
    {},
    tag('wp:inline', {}, tag('wp:extent', extent), tag('wp:docPr', names), tag('a:graphic', {}, data)),
  );
}
