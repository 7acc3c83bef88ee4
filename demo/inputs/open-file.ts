import { strFromU8 } from 'fflate';
import { type StringName, t, translated } from '../shell/language.js';
import { type Original, wordFiles } from '../state/original.js';
import type { Content } from '../state/state.js';
import { detectAndDecode, isBinary } from './encodings.js';

export interface Opening {
  /** Aborted once the file is no longer wanted. */
  signal: AbortSignal;
  onProgress(page: number, pageCount: number, pdf: Blob): void;
}

const MAX_FILE_SIZE = 40_000_000;
const MAX_TEXT_LENGTH = 20_000_000;
/** PDF readers look this far for the signature. */
const START_LENGTH = 1024;

/** How each kind of file starts. */
const REFUSED: [start: RegExp, refusal: StringName][] = [
  [/^(\xef\xbb\xbf)?\s*\{\\rtf/, 'refused.rtf'],
  [/^PK\x03\x04.{26}mimetype.{0,64}application\/vnd\.oasis\.opendocument\.text/s, 'refused.odt'],
  [
    /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|II\*\0|MM\0\*|BM.{4}\0\0\0\0|.{4}ftyp(hei|avif|mif1))/s,
    'refused.image',
  ],
];
/** Files that hold other files, by their endings. */
const CONTAINERS: [ending: RegExp, refusal: StringName][] = [
  [/\.xl[st][xmb]?$/i, 'refused.excel'],
  [/\.ods$/i, 'refused.ods'],
  [/\.(p[po]t|pps)[xm]?$/i, 'refused.slides'],
  [/\.epub$/i, 'refused.epub'],
  [/\.zip$/i, 'refused.zip'],
];
/** The container of old Office files, and of new ones that have a password. */
const COMPOUND_FILE = '\xd0\xcf\x11\xe0';

/** Reads a file's text, or throws an error that says why not. */
export async function openFile(file: File, opening: Opening): Promise<Content> {
  const { name } = file;
  const bytesOf = (blob: Blob): Promise<Uint8Array> =>
    blob.arrayBuffer().then(
      (buffer) => new Uint8Array(buffer),
      () => Promise.reject(new Error(t('refused.unreadable', { name }))),
    );
  const isTooLarge = file.size > MAX_FILE_SIZE;
  const bytes = await bytesOf(isTooLarge ? file.slice(0, START_LENGTH) : file);
  const start = strFromU8(bytes.subarray(0, START_LENGTH), true);
  // Its kind comes first, since a smaller one would be refused too.
  const refusal = refusalOf(name, start);
  if (refusal) throw new TypeError(t(refusal, { name, ending: name.slice(name.lastIndexOf('.')).toLowerCase() }));
  if (isTooLarge) throw new RangeError(t('refused.tooLarge', { name, size: Math.ceil(file.size / 1e6) }));

  const opened = await read(name, bytes, start, opening);
  if (opened.text.length > MAX_TEXT_LENGTH) throw new RangeError(t('refused.tooLong', { name }));
  return opened;
}

function refusalOf(name: string, start: string): StringName | undefined {
  const known = REFUSED.find(([pattern]) => pattern.test(start));
  if (known) return known[1];
  // Some programs save CSV or HTML under Excel's ending, and that can be read.
  const isContainer = start.startsWith('PK') || start.startsWith(COMPOUND_FILE);
  const container = CONTAINERS.find(([ending]) => isContainer && ending.test(name));
  if (container) return container[1];
  if (start.startsWith(COMPOUND_FILE) && !/\.docx$/i.test(name)) {
    return /\.do[ct]$/i.test(name) ? 'refused.doc' : 'refused.office';
  }
  const isMisnamed = /\.pdf$/i.test(name) && !start.includes('%PDF-') && !start.startsWith('PK');
  return isMisnamed ? 'refused.notPdf' : undefined;
}

async function read(name: string, bytes: Uint8Array, start: string, opening: Opening): Promise<Content> {
  if (start.startsWith('%PDF-') || (/\.pdf$/i.test(name) && start.includes('%PDF-')))
    return named(name, (await import('./open-pdf.js')).openPdf(name, bytes, opening));
  if (start.startsWith('PK\x03\x04') || /\.docx$/i.test(name)) return named(name, openWord(bytes));
  if (isBinary(bytes)) throw new TypeError(t('refused.binary', { name }));
  return { name, bytes, ...(await detectAndDecode(bytes)) };
}

async function openWord(bytes: Uint8Array): Promise<Content> {
  const { text, html, notices, leftOut } = await (await import('text-diff-element/word')).readWord(bytes);
  const original: Original = { kind: 'word', html, notices, leftOut };
  wordFiles.set(original, bytes);
  return { text, original };
}

/** The package's readers do not know a file's name, so their refusals get it here. */
async function named(name: string, reading: Promise<Content>): Promise<Content> {
  try {
    return { name, ...(await reading) };
  } catch (cause) {
    const notice = translated((cause as Error).message);
    const subject = /^The file\b/;
    throw new Error(subject.test(notice) ? notice.replace(subject, () => name) : t('file.notice', { name, notice }), {
      cause,
    });
  }
}
