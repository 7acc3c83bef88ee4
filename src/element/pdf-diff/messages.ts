import documents from '../../locales/en/documents.json';
import pages from '../../locales/en/pages.json';
import traits from '../../locales/en/traits.json';
import type { Message, NameIn, Translate } from '../../locales/translator.js';
import { COMMON_MESSAGES } from '../common/messages.js';
import { REVIEW_MESSAGES } from '../common/review/messages.js';

/** The flowing view is that of `<document-diff>`, and has its strings. */
export const MESSAGES = { ...COMMON_MESSAGES, ...REVIEW_MESSAGES, traits, documents, pages };

export type PdfMessages = Record<NameIn<typeof MESSAGES>, Message>;

export type PdfTranslate = Translate<keyof PdfMessages>;
