import { withBidiSpelledOut } from '../../layout/symbols.js';
import { both, type Both, type Side, SIDES } from '../../pdf/look/rects.js';
import type { LookChange } from '../../pdf/look/types.js';
import { pageList } from '../../pdf/notices.js';
import { noteOn } from '../document-diff/draw/notes.js';
import type { PdfTranslate } from './messages.js';
import type { Result } from './result.js';

export type Names = Both<string | undefined>;

/** Two versions often have one name. */
export function nameOf(side: Side, names: Names, translate: PdfTranslate): string {
  return withBidiSpelledOut((names.old !== names.new && names[side]) || translate(side));
}

/** Takes the pages' indexes. */
export const pagesInWords = (pages: readonly number[], translate: PdfTranslate): string =>
  translate.notice(pageList(pages.map((page) => page + 1)));

/** What a reader must know besides the changes. */
export function noticesOn(result: Result, names: Names, translate: PdfTranslate): string[] {
  if (result.isSameFile) return [translate('equal')];
  const { compared, findings, changes } = result;
  const onPages = (
    name: 'byLook' | 'unchecked' | 'commentsUnread' | 'rough' | 'lookDiffers',
    pages: readonly number[] = [],
  ): string[] => (pages.length > 0 ? [translate(name, { where: pagesInWords(pages, translate) })] : []);
  const own = both((side) => {
    const { pages, notices } = compared.files[side];
    return [
      ...notices.map((notice) => translate.notice(notice)),
      ...onPages('unchecked', findings?.unchecked[side]),
      // Beside a scan, a file whose text can be read is compared by its look too.
      ...onPages(
        'byLook',
        findings?.byLook[side].filter((page) => pages[page].letters !== 'read' || compared.texts[side]),
      ),
      ...onPages(
        'commentsUnread',
        [...pages.keys()].filter((page) => pages[page].hasMarks),
      ),
    ];
  });
  const onFiles = SIDES.flatMap((side) =>
    own[side].map((notice) => {
      const isOnBoth = SIDES.every((each) => own[each].includes(notice));
      return translate(isOnBoth ? 'onEachFile' : 'onFile', { name: nameOf(side, names, translate), notice });
    }),
  );
  const lookPages = [...new Set(findings?.changes.flatMap(pagesOf))].sort((a, b) => a - b);
  return [
    ...(changes.length === 0 ? verdictOn(result, translate) : []),
    ...onPages('lookDiffers', lookPages),
    ...(changes.length > 0 && findings?.hasUncomparedRuling ? [translate('reflowed')] : []),
    ...onPages('rough', findings?.rough),
    ...(compared.isApproximate ? [translate('approximate')] : []),
    ...new Set(onFiles),
  ];
}

/** None before the search for changes of look has ended. */
function verdictOn({ findings, compared }: Result, translate: PdfTranslate): string[] {
  if (!findings) return [];
  if (SIDES.some((side) => findings.unchecked[side].length > 0)) return [translate('noChangeWhereChecked')];
  const verdict = translate(compared.isSameText ? 'noChange' : 'equalButIgnored');
  return [findings.hasReflow ? `${verdict} ${translate('reflowed')}` : verdict];
}

const pagesOf = ({ areas }: LookChange): number[] => [
  ...new Set((areas.new.length > 0 ? areas.new : areas.old).map(({ page }) => page)),
];

const ASPECTS = {
  typeface: 'otherTypeface',
  turn: 'otherTurn',
  column: 'otherColumn',
  drawing: 'otherDrawing',
  page: 'otherPage',
} as const;

/** Says in words what has changed. */
export function noteOnLook(look: LookChange, translate: PdfTranslate): string {
  const { aspect, restyle } = look;
  const note =
    aspect === 'style'
      ? noteOn({ kind: 'format', reformat: { was: [], ...restyle! } }, translate)!
      : translate(ASPECTS[aspect]);
  const others = pagesOf(look).slice(1);
  return others.length > 0 ? translate('alsoOn', { note, where: pagesInWords(others, translate) }) : note;
}
