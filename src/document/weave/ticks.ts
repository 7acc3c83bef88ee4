// A box is matched whether or not it is ticked, so that it stays with its label. Then it is replaced where it stands.
import type { Line, Piece } from '../redline.js';
import type { Match } from './matches.js';

function isToggled({ old: oldSlice, new: newSlice }: Piece): boolean {
  const [before, after] = [oldSlice?.run.embed, newSlice?.run.embed];
  return before?.likeKey !== undefined && after !== undefined && before.key !== after.key;
}

/** One box is like any other, so boxes alone make no move. */
export function withoutMovesOfBoxes(matches: readonly Match[]): Match[] {
  const moves = new Set(matches.filter((match) => match.new.run.embed?.likeKey === undefined).map(({ move }) => move));
  return matches.filter(({ move }) => move === undefined || moves.has(move));
}

export function withTicksReplaced(line: Line): Line {
  if (!line.pieces.some(isToggled)) return line;
  const replaced = ({ old, new: now, move }: Piece): Piece[] => [
    { kind: 'delete', old, move },
    { kind: 'insert', new: now, move },
  ];
  return { ...line, pieces: line.pieces.flatMap((piece) => (isToggled(piece) ? replaced(piece) : [piece])) };
}
