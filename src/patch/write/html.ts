import { escapeHtml } from '../../format/escape.js';
import { unfoldingHtml } from '../../format/html-unfolding.js';
import { checkLook } from '../../format/html.js';
import { DEFAULT_CONTEXT, type View } from '../../layout/folds.js';
import { readingOf } from '../../layout/fragments.js';
import { withBidiSpelledOut } from '../../layout/symbols.js';
import type { FileChange } from '../types.js';
import { diffOfTexts, diffsOfHunks } from '../excerpts/diff-of-hunks.js';
import { showsWholeTexts, textsOf } from '../excerpts/whole-texts.js';
import { findFileMoves, type MoveEnd } from '../moves/find-moves.js';
import { nameStatus } from './listings.js';

interface FilesLook {
  view: View;
  context: number;
  ignoreWhitespace: boolean;
}

/** A list of changed files, as HTML that needs no script. */
export function filesToHtml(
  changes: readonly FileChange[],
  { view = 'unified', context = DEFAULT_CONTEXT, ignoreWhitespace = false }: Partial<FilesLook> = {},
): string {
  if (!Array.isArray(changes)) throw new TypeError('changes must be the result of parsePatch() or compareFiles()');
  checkLook(view, context);
  const look = { view, context, ignoreWhitespace };
  const moveNotes = moveNotesOn(changes);
  const sections = changes.map((change, index) => {
    const { commit } = change;
    const subject = commit && commit !== changes[index - 1]?.commit ? `<h2>${escapeHtml(commit.subject)}</h2>` : '';
    const heading = `<h3 id="file-${index}">${escapeHtml(nameStatus([change]))}</h3>`;
    return subject + heading + notesHtml(change) + moveNotes[index] + linesHtml(change, look);
  });
  return `<ul class="files">${changes.map(listItemHtml).join('')}</ul>${sections.join('\n')}`;
}

function listItemHtml({ newPath, added, removed, binary }: FileChange, index: number): string {
  return `<li>${fileLink(index, newPath)} ${binary ? 'binary' : `+${added} −${removed}`}</li>`;
}

const fileLink = (index: number, path: string): string =>
  `<a href="#file-${index}"><bdi>${escapeHtml(withBidiSpelledOut(path))}</bdi></a>`;

function notesHtml({ problems = [], binary, encodingOnly, notes }: FileChange): string {
  const sentences = [
    ...problems.map(({ message }) => message),
    ...(binary ? ['Binary file.'] : []),
    ...(encodingOnly ? ['The text is the same. Only the encoding differs.'] : []),
  ];
  const written = notes ? `<pre>${escapeHtml(notes.join('\n'))}</pre>` : '';
  return sentences.map((sentence) => `<p>${escapeHtml(sentence)}</p>`).join('') + written;
}

/** For each file, where its moved blocks went or came from. The blocks are drawn as the patch has them. */
function moveNotesOn(changes: readonly FileChange[]): string[] {
  const notes = changes.map((): { line: number; html: string }[] => []);
  const add = ({ file, line }: MoveEnd, verb: string, other: MoveEnd, path: string): void => {
    const html = `<p>The block at line ${line} ${verb} ${fileLink(other.file, path)}, line ${other.line}.</p>`;
    notes[file].push({ line, html });
  };
  for (const { old: from, new: to } of findFileMoves(changes)) {
    add(from, 'moved to', to, changes[to.file].newPath);
    add(to, 'came from', from, changes[from.file].oldPath);
  }
  return notes.map((own) =>
    own
      .sort((a, b) => a.line - b.line)
      .map(({ html }) => html)
      .join(''),
  );
}

function linesHtml(change: FileChange, { view, context, ignoreWhitespace }: FilesLook): string {
  const options = { strictLineEndings: true, ignoreWhitespace };
  const hasTexts = change.hunks.length > 0 && showsWholeTexts(change);
  const bodies = hasTexts
    ? [unfoldingHtml(readingOf(diffOfTexts(textsOf(change), options).diff), { context }, view)]
    : diffsOfHunks(change.hunks, options).map(({ diff, excerpts }) =>
        unfoldingHtml(readingOf(diff), { context: Infinity, excerpts }, view),
      );
  return bodies.join('');
}
