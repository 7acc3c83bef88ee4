/**
 * Property names that nothing outside text-diff.min.js sees, so the minifier may shorten them. A name here
 * must not be the browser's or Lit's, be public, be built from strings, or pass to a worker or another script.
 */
export const INTERNAL_NAMES = `
  oldTokens newTokens oldWords newWords oldIds newIds scratch budget settings exhausted spend dictionaryLookups
  pushHashed pushSampled indexAt starts ends sized filled lastColumn previousColumn anchors saving entered strays
  owner oldBefore oldAfter newBefore newAfter unfold afterBlankLine closes scores
  fragments fragment moveChanges afterChange beforeChange minCharacters minLines stops titleAt piecesIn numberOf
  moveOf contentEnd lacksBreak reading pending failure initialText showInEditor follow renew adopt compare
  flagCurrent indexIn jumpFrom onKey onPoint onPointerDown hasSelection rangesIn isBusy isLayingOut isPreview
  slices widest shown canvas isLong track ids tree job pieces gutter marks syntax say version draw ink opened
  characters toOld toNew fit queue task BuiltInWorker isSplit pen table ranges request reply chunks enter below onShown
  beforeBlankLine beforeCloser insideWord intoBlock lineEnd isEmpty bracket moved columns`
  .trim()
  .split(/\s+/);
