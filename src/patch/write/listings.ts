import { quotePath } from '../quoting.js';
import type { FileChange } from '../types.js';

const STAT_WIDTH = 80;
const MIN_BAR_WIDTH = 10;

export function nameStatus(changes: readonly FileChange[]): string {
  const lineOf = ({ status, oldPath, newPath, similarity, dissimilarity }: FileChange): string => {
    const score = (similarity ?? dissimilarity)?.toString().padStart(3, '0') ?? '';
    return `${status}${score}\t${(similarity === undefined ? [newPath] : [oldPath, newPath]).map(quotePath).join('\t')}\n`;
  };
  return changes.map(lineOf).join('');
}

export function numstat(changes: readonly FileChange[]): string {
  return changes
    .map((change) => `${change.binary ? '-\t-' : `${change.added}\t${change.removed}`}\t${nameOf(change)}\n`)
    .join('');
}

export function stat(changes: readonly FileChange[]): string {
  if (changes.length === 0) return '';
  const { added, removed, most } = totalsOf(changes);
  const names = changes.map(nameOf);
  const nameWidth = names.reduce((width, name) => Math.max(width, name.length), 0);
  const countWidth = Math.max(`${most}`.length, changes.some((change) => change.binary) ? 'Bin'.length : 0);
  const barWidth = Math.max(MIN_BAR_WIDTH, STAT_WIDTH - nameWidth - countWidth - ' _ | _ '.length + 1);
  const scaled = (count: number): number =>
    most <= barWidth || count === 0 ? count : 1 + Math.floor((count * (barWidth - 1)) / most);

  const detailOf = (change: FileChange): string => {
    if (change.status === 'U') return 'Unmerged';
    const { oldContent, newContent } = change;
    const sizes =
      (oldContent ?? newContent) && change.similarity !== 100
        ? ` ${oldContent?.length ?? 0} -> ${newContent?.length ?? 0} bytes`
        : '';
    if (change.binary) return 'Bin'.padStart(countWidth) + sizes;
    const total = Math.max(scaled(change.added + change.removed), Math.sign(change.added) + Math.sign(change.removed));
    const pluses = change.added < change.removed ? scaled(change.added) : total - scaled(change.removed);
    return `${`${change.added + change.removed}`.padStart(countWidth)} ${'+'.repeat(pluses).padEnd(total, '-')}`.trimEnd();
  };
  const counted = (count: number, noun: string, rest: string): string =>
    `${count} ${noun}${count === 1 ? '' : 's'}${rest}`;
  const summary = [counted(changes.length, 'file', ' changed')];
  if (added > 0 || removed === 0) summary.push(counted(added, 'insertion', '(+)'));
  if (removed > 0 || added === 0) summary.push(counted(removed, 'deletion', '(-)'));
  return `${changes.map((change, index) => ` ${names[index].padEnd(nameWidth)} | ${detailOf(change)}\n`).join('')} ${summary.join(', ')}\n`;
}

/** Lines added and removed, and the most that one file has of both. */
export function totalsOf(changes: readonly FileChange[]): { added: number; removed: number; most: number } {
  const totals = { added: 0, removed: 0, most: 0 };
  for (const { added, removed } of changes) {
    totals.added += added;
    totals.removed += removed;
    totals.most = Math.max(totals.most, added + removed);
  }
  return totals;
}

function nameOf({ oldPath, newPath }: FileChange): string {
  const [oldName, newName] = [quotePath(oldPath), quotePath(newPath)];
  return oldPath === newPath
    ? newName
    : oldName === oldPath && newName === newPath
      ? shortRename(oldPath, newPath, '=>')
      : `${oldName} => ${newName}`;
}

/** Says the shared folders once, as `src/{old => new}/main.c`. */
export function shortRename(oldPath: string, newPath: string, arrow: string): string {
  const [from, to] = [oldPath.split('/'), newPath.split('/')];
  let [head, tail] = ['', ''];
  while (from.length > 1 && to.length > 1 && from[0] === to[0]) {
    head += `${from.shift()}/`;
    to.shift();
  }
  const least = head ? 0 : 1;
  while (from.length > least && to.length > least && from.at(-1) === to.at(-1)) {
    tail = `/${from.pop()}${tail}`;
    to.pop();
  }
  const middle = `${from.join('/')} ${arrow} ${to.join('/')}`;
  return head || tail ? `${head}{${middle}}${tail}` : middle;
}
