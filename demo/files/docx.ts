import { unzipSync } from 'fflate';
import mammoth from 'mammoth';

const MAX_XML_SIZE = 100_000_000;

/** A Word document's text, with its footnotes, and with tracked changes taken as accepted. */
export async function docxText(name: string, bytes: Uint8Array): Promise<string> {
  const sizes = partSizes(name, bytes);
  if (![...sizes.keys()].some((part) => part.startsWith('word/'))) {
    throw new TypeError(
      `${name} is a zip archive or another kind of document. Only text files and .docx can be opened.`,
    );
  }
  if ([...sizes].some(([part, size]) => part.endsWith('.xml') && size > MAX_XML_SIZE)) {
    throw new RangeError(`${name} unpacks to more than 100 MB, which is the limit.`);
  }
  // mammoth's plain text leaves out notes and line breaks, so changes to them would go unseen.
  const convertImage = mammoth.images.imgElement(async () => ({ src: '' }));
  const { value } = await mammoth
    .convertToHtml({ arrayBuffer: bytes.buffer as ArrayBuffer }, { convertImage })
    .catch((cause: unknown) => {
      throw damaged(name, cause);
    });
  const { body } = new DOMParser().parseFromString(value, 'text/html');
  for (const backLink of body.querySelectorAll('a[href*="note-ref-"]')) backLink.remove();
  for (const lineBreak of body.querySelectorAll('br')) lineBreak.replaceWith('\n');
  for (const list of body.querySelectorAll('li > ul, li > ol')) list.before('\n');
  for (const block of body.querySelectorAll('p, h1, h2, h3, h4, h5, h6, li')) block.after('\n\n');
  return body.textContent.replace(/\n{3,}/g, '\n\n').trimEnd();
}

function partSizes(name: string, bytes: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>();
  try {
    unzipSync(bytes, { filter: (part) => !sizes.set(part.name, part.originalSize) });
  } catch (cause) {
    throw damaged(name, cause);
  }
  return sizes;
}

const damaged = (name: string, cause: unknown): Error =>
  new Error(`${name} is damaged, so its text cannot be read.`, { cause });
