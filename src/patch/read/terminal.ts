// What a terminal adds to a patch: colours, and the drawing of `git log --graph`.

export const ANSI = /\x1b\[[\d;:]*[mK]/g;

const GRAPH_COMMIT = /^([|\\/ _]{0,400}\*[|\\/ _.-]{0,400} )/;
const GRAPH_DIFF = /^([|\\/ ]{0,400})diff --(?:git|cc) /;

/** How many characters of each uncoloured line are the graph. */
export function graphWidths(lines: readonly string[]): number[] {
  const first = lines.findIndex((line) => GRAPH_DIFF.test(line) || line.startsWith('@@'));
  const margin = GRAPH_DIFF.exec(lines[first] ?? '')?.[1] ?? '';
  // Beside a root commit the graph is blank.
  const hasGraph =
    margin.includes('|') || (margin === '  ' && lines.slice(0, first).some((line) => line.startsWith('* ')));
  let width = 0;
  let isInDiff = false;
  return lines.map((line) => {
    if (!hasGraph) return 0;
    const commit = GRAPH_COMMIT.exec(line);
    // A line of a hunk can look like a commit, but not within the graph's own columns.
    const isCommit = commit && (width === 0 || line.indexOf('*') < width);
    const start = isCommit ? commit : isInDiff ? null : GRAPH_DIFF.exec(line);
    if (start) {
      width = start[1].length;
      isInDiff = !isCommit;
    }
    return width;
  });
}
