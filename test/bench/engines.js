import { presentableDiff } from '@codemirror/merge';
import { diffWordsWithSpace } from 'diff';
import DiffMatchPatch from 'diff-match-patch';
import { diff } from '../../dist/core.js';

/** A peer that takes longer gives a coarser answer, or none. */
export const TIME_LIMIT_MS = 2000;

/** Each engine gives the lengths of its highlights. A move counts as two that hold no changed text. */
export const ENGINES = {
  'text-diff'(oldText, newText) {
    const { spans, moves } = diff(oldText, newText);
    const edits = spans.filter((span) => span.kind !== 'equal');
    return edits
      .map((span) => span.oldEnd - span.oldStart + span.newEnd - span.newStart)
      .concat(moves.flatMap(() => [0, 0]));
  },
  'diff-match-patch'(oldText, newText) {
    const engine = Object.assign(new DiffMatchPatch(), { Diff_Timeout: TIME_LIMIT_MS / 1000 });
    const parts = engine.diff_main(oldText, newText);
    engine.diff_cleanupSemantic(parts);
    return parts.filter((part) => part[0] !== 0).map((part) => part[1].length);
  },
  '@codemirror/merge'(oldText, newText) {
    const changes = presentableDiff(oldText, newText, { timeout: TIME_LIMIT_MS });
    return changes.flatMap(({ fromA, toA, fromB, toB }) => [toA - fromA, toB - fromB]).filter(Boolean);
  },
  jsdiff(oldText, newText) {
    const parts = diffWordsWithSpace(oldText, newText, { timeout: TIME_LIMIT_MS });
    return parts
      ? parts.filter((part) => part.added || part.removed).map((part) => part.value.length)
      : [oldText.length, newText.length];
  },
};
