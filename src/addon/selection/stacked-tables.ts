// Tables that stand one on another with no blank row between them, and that are not to be ranked together.
import { headerSignature, isCaption, isProse, linesOf, parse, tableHeads, type TableHead } from '../../reader';
import { isBlank, type Grid, type GridRow } from '../../values/cell';
import { Problem } from '../../values/problem';
import { cut, overlap, usedPart, type Box } from '../box';
import type { Snapshot } from '../snapshot';

/** A quick look, so that a long table with one header need not be read here. */
function mayBeHeader(row: GridRow): boolean {
  const filled = row.filter((cell) => !isBlank(cell));
  return filled.length > 1 && filled.every((cell) => typeof cell === 'string' && !/\d\s*%$/.test(cell));
}

/** A table starts at its title. A sentence above that is the footnote of the table before. */
function startOf(cells: Grid, headerRow: number): number {
  const isTitle = (row: GridRow): boolean =>
    linesOf([row]).some((line) => isCaption(line) && !isProse(line.cells[line.start]));
  let start = headerRow;
  while (start > 0 && isTitle(cells[start - 1])) start--;
  return start;
}

export function mixesLoansAndSavings(heads: readonly TableHead[]): boolean {
  return heads.some(({ goal }) => goal === 'save') && heads.some(({ goal }) => goal === 'borrow');
}

/** The rows of `cells` where savings give way to loans, or loans to savings. */
function changesOfKind(cells: Grid): number[] {
  const parsed = parse(cells);
  const heads = parsed instanceof Problem ? [] : tableHeads(parsed).filter(({ goal }) => goal);
  return heads.slice(1).flatMap(({ goal, row }, at) => (goal === heads[at].goal ? [] : startOf(cells, row)));
}

/** The rows of the sheet where a table starts that has its own header and its own Fill, under other offers. */
function startsOfFills({ values, fills }: Snapshot, box: Box): number[] {
  const isUnderOffers = (top: number): boolean =>
    linesOf(cut(values, { ...box, bottom: top })).some((line) => line.figures > 0 && !isCaption(line));
  return fills
    .map(({ source }) => source)
    .filter(
      (source) => overlap(source, box) && isUnderOffers(source.top) && headerSignature(cut(values, source)) !== '',
    )
    .map(({ top }) => top);
}

/** The part of a box that holds a row. */
export function partAround(snapshot: Snapshot, box: Box, row: number): Box {
  const cells = cut(snapshot.values, box);
  if (cells.filter(mayBeHeader).length < 2) return box;
  const starts = [...changesOfKind(cells).map((start) => box.top + start), ...startsOfFills(snapshot, box)];
  const top = Math.max(box.top, ...starts.filter((start) => start <= row));
  const bottom = Math.min(box.bottom, ...starts.filter((start) => start > row));
  return usedPart(snapshot.values, { ...box, top, bottom }) ?? box;
}
