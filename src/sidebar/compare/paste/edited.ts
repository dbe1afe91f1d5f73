// Typing in the box edits the paste. Its lines keep their corrections, and those that it leaves alone their cells.
import type { RowEdit } from '../../../compare/corrections/corrections';
import type { GridRow } from '../../../values/cell';
import { splitLines } from '../../../values/text';
import type { Pasted } from './pasted';

const LEAST_SHARE_KEPT = 0.9;

/** How many items two lists share at their start, and how many more at their end. */
function sharedEnds<T>(
  a: ArrayLike<T>,
  b: ArrayLike<T>,
  isSame: (x: T, y: T) => boolean,
): [start: number, end: number] {
  const shorter = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shorter && isSame(a[start], b[start])) start++;
  while (start + end < shorter && isSame(a[a.length - 1 - end], b[b.length - 1 - end])) end++;
  return [start, end];
}

/** Undefined where much of the text was replaced, which makes it another paste. */
export function editPaste({ text: before, source }: Pasted, text: string): (Pasted & RowEdit) | undefined {
  if (!source || source.sheet || !text.trim()) return undefined;
  const [old, lines] = [splitLines(before), splitLines(text)];
  const [head, tail] = sharedEnds(old.join('\n'), text, (a, b) => a === b);
  if (head + tail < LEAST_SHARE_KEPT * Math.min(before.length, text.length)) return undefined;

  const [start, end] = sharedEnds(old, lines, (a, b) => a.replace(/ /g, '') === b.replace(/ /g, ''));
  const newRowOf = (row: number): number | undefined => {
    if (row < start || lines.length === old.length) return row;
    return row >= old.length - end ? row + lines.length - old.length : undefined;
  };
  // A page's table keeps its cells, which the box shows with tabs between them.
  const width = source.cells[0].length;
  const cellsOf = (line: string, at: number): GridRow => {
    const was = at < start ? at : at + old.length - lines.length;
    if ((at < start || at >= lines.length - end) && old[was].trim() === line.trim()) return source.cells[was];
    return width > 1 ? line.split('\t') : [line];
  };
  const rows = lines.map(cellsOf);
  const widest = rows.reduce((most, { length }) => Math.max(most, length), 0);
  const cells = rows.map((row) => Array.from({ length: widest }, (_, at) => row[at] ?? ''));
  return { text, source: { ...source, cells }, newRowOf, isChanged: (row) => row >= start && row < old.length - end };
}
