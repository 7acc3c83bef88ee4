const BLOCK_COLORS = [
  '#ffff9e',
  '#d4f7c4',
  '#ffd9ea',
  '#cdf5f1',
  '#ffdcc2',
  '#e2dcff',
  '#eaf0b8',
  '#f6d3f7',
  '#cfe9d9',
];

const coloredBlocks = BLOCK_COLORS.map(
  (color, index) =>
    `.wikEdDiffBlock.wikEdDiffBlock${index + 1}, .wikEdDiffMark.wikEdDiffMark${index + 1} { background: ${color}; }`,
);

export const STYLESHEET = `
.wikEdDiffFragment, .wikEdDiffNoChange {
  margin: 0; padding: 1em; border: 1px solid #c4c8ce; border-radius: 0.5em; color: #111; background: #fff;
  font: 88%/1.6 sans-serif; white-space: pre-wrap; overflow-wrap: anywhere;
}
.wikEdDiffNoChange { background: #f2f3f5; }
.wikEdDiffSeparator { height: 1em; }
.wikEdDiffInsert, .wikEdDiffDelete, .wikEdDiffBlock, .wikEdDiffMarkLeft, .wikEdDiffMarkRight { border-radius: 0.25em; color: #111; }
.wikEdDiffInsert { background: #bbddff; text-decoration-line: underline; text-decoration-color: #0008; }
.wikEdDiffDelete { background: #ffe49c; text-decoration-line: line-through; text-decoration-color: #0008; }
.wikEdDiffInsertBlank { background: #7fbfff; }
.wikEdDiffDeleteBlank { background: #ffd064; }
.wikEdDiffBlock { margin: 0 0.15em; background: #e8e8e8; }
.wikEdDiffMarkLeft, .wikEdDiffMarkRight { padding: 0 0.2em; background: #ffe49c; cursor: pointer; }
.wikEdDiffMarkLeft::before { content: "{cssMarkLeft}"; }
.wikEdDiffMarkRight::before { content: "{cssMarkRight}"; }
.wikEdDiffMarkLeft.wikEdDiffNoUnicode::before { content: "<"; }
.wikEdDiffMarkRight.wikEdDiffNoUnicode::before { content: ">"; }
${coloredBlocks.join('\n')}
.wikEdDiffBlockHighlight, .wikEdDiffMarkHighlight { color: #fff !important; background: #666 !important; }
.wikEdDiffSpace, .wikEdDiffTab { position: relative; }
.wikEdDiffNewline::before { content: "¶"; color: #0008; }
.wikEdDiffSpaceSymbol::before, .wikEdDiffTabSymbol::before { position: absolute; color: transparent; }
.wikEdDiffSpaceSymbol::before { content: "·"; }
.wikEdDiffTabSymbol::before { content: "→"; color: #0008; }
:is(.wikEdDiffInsertBlank, .wikEdDiffDeleteBlank, .wikEdDiffInsert:hover, .wikEdDiffDelete:hover) .wikEdDiffSpaceSymbol::before { color: #0008; }
.wikEdDiffBlock .wikEdDiffNewline::before { color: #0003; }
.wikEdDiffGap { padding-left: 0.25em; unicode-bidi: isolate; }
.wikEdDiffGap::before, .wikEdDiffBlock::before { content: "\\200c"; }
.wikEdDiffJoined { white-space: normal; }
.wikEdDiffRewrap .wikEdDiffDelete { display: none; }
.wikEdDiffRewrap .wikEdDiffInsert { background: #8882; text-decoration-line: none; }
.wikEdDiffRewrap .wikEdDiffInsert span::before { color: #0003; }
.wikEdDiffHidden::before { content: attr(title); display: inline-block; margin: 0 1px; border: 1px dotted; font: 0.65em monospace; }
.wikEdDiffBidi { display: inline-block; }
@media print { .wikEdDiffFragment { white-space: break-spaces; } }
.wikEdDiffOmittedChars { color: #666; }
.wikEdDiffError .wikEdDiffFragment, .wikEdDiffError .wikEdDiffNoChange { background: #fbb; }
`;
