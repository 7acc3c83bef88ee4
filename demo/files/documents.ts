import { asError } from '../../src/element/common/events.js';
import type { OpenedFile, Opening } from './open-file.js';

export async function openWord(name: string, bytes: Uint8Array): Promise<OpenedFile> {
  const { readWord } = await import('../../src/word/read/read-word.js');
  try {
    const { text, html, notices, leftOut } = await readWord(bytes);
    return { name, text, original: { kind: 'word', html, notices: [...notices], leftOut } };
  } catch (cause) {
    const { message } = asError(cause);
    const subject = /^The file\b/;
    throw new Error(subject.test(message) ? message.replace(subject, () => name) : `${name}: ${message}`, { cause });
  }
}

export async function openPdf(name: string, bytes: Uint8Array, { signal, onProgress }: Opening): Promise<OpenedFile> {
  const [{ readPdf }, { askPassword }] = await Promise.all([
    import('../../src/pdf/read-pdf.js'),
    import('./password.js'),
  ]);
  const { text, notices, ...pagination } = await readPdf(name, bytes, {
    signal,
    onProgress,
    askPassword: (wasWrong) => askPassword(name, wasWrong, signal),
  });
  return { name, text, original: { kind: 'pdf', pagination, notices } };
}
