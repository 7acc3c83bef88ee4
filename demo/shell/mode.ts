import type { TemplateResult } from 'lit';
import type { Facts } from '../save/summary.js';
import type { StringName } from './language.js';

export type ResultElement = HTMLElementTagNameMap[
  'text-diff' | 'document-diff' | 'pdf-diff' | 'files-diff' | 'text-merge'];

/** One thing that the site does. Its inputs and its result stay on the page, hidden, while another mode is on show. */
export interface Mode {
  label: StringName;
  title: StringName;
  /** Before each drawing, brings what follows from the state up to date. */
  update?(): void;
  inputs(): TemplateResult;
  actions(): TemplateResult;
  result(): TemplateResult;
  legend(): TemplateResult;
  /** The element that has the result, or is hidden for want of one. */
  element(): ResultElement;
  /** Why the inputs cannot be compared as was asked. */
  problem?(): string | undefined;
  /** What the reader must know for as long as these inputs are open. */
  warnings?(): string[];
  /** For the top of a printout or a saved page. */
  facts?(): Facts;
}
