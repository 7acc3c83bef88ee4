import { escapeHtml } from '../src/format/escape.js';
import { inlineHtml } from '../src/format/html-inline.js';
import { tableHtml } from '../src/format/html-table.js';
import { unfoldingHtml } from '../src/format/html-unfolding.js';
import type { View } from '../src/layout/folds.js';
import { readingOf } from '../src/layout/fragments.js';
import { withBidiSpelledOut } from '../src/layout/symbols.js';
import { type FileChange, formatPatch } from '../src/patch.js';
import { diffOfTexts, diffsOfHunks } from '../src/patch/excerpts/diff-of-hunks.js';
import { showsWholeTexts, textsOf } from '../src/patch/excerpts/whole-texts.js';
import { findFileMoves, type MoveEnd } from '../src/patch/moves/find-moves.js';
import { nameStatus } from '../src/patch/write/listings.js';

export interface FilesLook {
  view: View;
  context: number;
  ignoreWhitespace: boolean;
}

/** A list of changed files, as HTML that needs no script. */
export function filesHtml(changes: readonly FileChange[], look: FilesLook): string {
  const moveNotes = moveNotesOn(changes);
  const sections = changes.map((change, index) => {
    const { commit } = change;
    const subject = commit && commit !== changes[index - 1]?.commit ? `<h2>${escapeHtml(commit.subject)}</h2>` : '';
    const heading = `<h3 id="file-${index}">${escapeHtml(nameStatus([change]))}</h3>`;
    return subject + heading + notesHtml(change) + moveNotes[index] + linesHtml(change, look);
  });
  return `<pre>${escapeHtml(formatPatch(changes, { format: 'stat' }))}</pre>${sections.join('\n')}`;
}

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
  const notes = changes.map(() => '');
  const link = ({ file, line }: MoveEnd, path: string): string =>
    `<a href="#file-${file}"><bdi>${escapeHtml(withBidiSpelledOut(path))}</bdi>, line ${line}</a>`;
  for (const { old: from, new: to } of findFileMoves(changes)) {
    notes[from.file] += `<p>The block at line ${from.line} moved to ${link(to, changes[to.file].newPath)}.</p>`;
    notes[to.file] += `<p>The block at line ${to.line} came from ${link(from, changes[from.file].oldPath)}.</p>`;
  }
  return notes;
}

function linesHtml(change: FileChange, { view, context, ignoreWhitespace }: FilesLook): string {
  const options = { strictLineEndings: true, ignoreWhitespace };
  if (change.hunks.length > 0 && showsWholeTexts(change)) {
    const reading = readingOf(diffOfTexts(textsOf(change), options).diff);
    return `<div class="texts code">${unfoldingHtml(reading, { context }, view)}</div>`;
  }
  const bodies = diffsOfHunks(change.hunks, options).map(({ diff, excerpts }) => {
    const folding = { context: Infinity, excerpts };
    return view === 'inline' ? inlineHtml(readingOf(diff), folding) : tableHtml(readingOf(diff), folding, view);
  });
  return bodies.join('');
}
