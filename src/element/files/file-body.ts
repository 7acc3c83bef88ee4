import { html, type TemplateResult } from 'lit';
import type { View } from '../../layout/folds.js';
import { readText } from '../../patch/compare/describe.js';
import type { FileChange } from '../../patch/types.js';
import type { Prepared } from '../comparison.js';
import type { Messages } from '../messages.js';
import { noticeList } from '../notices.js';
import { type FilesSay, noticesOn } from './templates.js';

export interface BodySettings {
  view: View;
  context: number;
  ignoreWhitespace: boolean;
  encoding?: string;
  workerUrl?: string;
  messages?: Partial<Messages>;
}

const PARTS = 'insert,delete,edit,move,move-mark,fold,content,line,line-inserted,line-deleted,line-moved';
const MAX_PLACEHOLDER_LINES = 400;

export const hasWholeTexts = (file: FileChange): boolean => Boolean(file.oldContent ?? file.newContent);

/** Holds a file's room until it is drawn, so that few others come into view with it. */
export function placeholder({ hunks }: FileChange): TemplateResult {
  const lines = hunks.reduce((sum, hunk) => sum + hunk.lines.length + 1, 2);
  return html`<div class="waiting" .style=${`--lines:${Math.min(lines, MAX_PLACEHOLDER_LINES)}`}></div>`;
}

/** Compared files have their whole texts, so their folds open. A patch has only its hunks, which come `prepared`. */
export function fileBody(
  file: FileChange,
  prepared: Prepared | Error | undefined,
  settings: BodySettings,
  say: FilesSay,
): TemplateResult {
  const problems = [...(file.problems ?? []), ...(prepared instanceof Error ? [prepared] : [])];
  const notices = noticeList(
    problems.map(({ message }) => say('error', { message })),
    noticesOn(file, say),
  );
  if (file.hunks.length === 0 || prepared instanceof Error) return notices;
  if (!prepared && !hasWholeTexts(file)) return placeholder(file);
  const textOf = (content?: Uint8Array): string | undefined => content && readText(content, settings.encoding).text;
  return html`${notices}<text-diff
      exportparts=${PARTS}
      strict-line-endings
      .oldText=${textOf(file.oldContent)}
      .newText=${textOf(file.newContent)}
      .prepared=${prepared}
      .view=${settings.view}
      .context=${settings.context}
      .ignoreWhitespace=${settings.ignoreWhitespace}
      .workerUrl=${settings.workerUrl}
      .messages=${settings.messages}
    ></text-diff>`;
}
