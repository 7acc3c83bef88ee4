import { counted, type Message, MESSAGES } from '../messages.js';

export const FILES_MESSAGES = {
  ...MESSAGES,
  noChanges: 'No files differ.',
  noMatches: 'No path matches the filter.',
  stat: 'Stat only',
  context: 'Context',
  filter: 'Filter by path',
  download: 'Download patch',
  filesChanged: counted('1 file changed', '# files changed'),
  linesAdded: counted('1 insertion', '# insertions'),
  linesRemoved: counted('1 deletion', '# deletions'),
  statusA: 'added',
  statusC: 'copied',
  statusD: 'deleted',
  statusM: 'modified',
  statusR: 'renamed',
  statusT: 'type changed',
  statusU: 'unmerged',
  statusX: 'on one side only',
  similarity: '{percent}% alike',
  rewritten: '{percent}% rewritten',
  mode: 'mode {old} → {new}',
  binary: 'binary',
  binaryDiffers: 'Binary files differ.',
  noLines: 'No lines changed.',
  notInPatch: 'The patch names this file, but does not hold its content.',
  combined: 'A merge: the old side has the lines of all parents, so its line numbers are a guide only.',
  readAs: 'read as {encoding}',
  patchReadAs: 'This patch is not UTF-8. It was read as {encoding}.',
};

export type FilesMessages = Record<keyof typeof FILES_MESSAGES, Message>;
