// Where the table around a cell begins and ends. Rows and columns count from 0, and ends are exclusive.
import { filledCount, looksLikeRate } from '../offers/looks';
import { firstHeader, hasRateUnder, repeats, type Header } from '../offers/sections';
import { isBlank, isBlankRow, type Grid, type Row } from '../reading/cell';

export interface Box {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** The most blank rows that may lie inside one table, or between it and its title. */
const MAX_GAP = 2;

export function cut<T>(grid: readonly (readonly T[])[], { top, bottom, left, right }: Box): T[][] {
  return grid.slice(top, bottom).map((row) => row.slice(left, right));
}

export function isBlankBox(grid: Grid, box: Box): boolean {
  return cut(grid, box).every(isBlankRow);
}

/** Grows a box until blank cells surround it. */
function grow(grid: Grid, start: Box, vertically: boolean): Box {
  const box = { ...start };
  const rowHolds = (row: number): boolean => vertically && !isBlankRow(grid[row]?.slice(box.left, box.right) ?? []);
  const columnHolds = (column: number): boolean => grid.slice(box.top, box.bottom).some((row) => !isBlank(row[column]));
  for (;;) {
    while (rowHolds(box.top - 1)) box.top--;
    while (rowHolds(box.bottom)) box.bottom++;
    if (columnHolds(box.left - 1)) box.left--;
    else if (columnHolds(box.right)) box.right++;
    else return box;
  }
}

interface Run {
  readonly top: number;
  bottom: number;
  readonly header?: Header;
  readonly width: number;
}

function carriesOn({ header, width }: Run, row: Row): boolean {
  const filled = filledCount(row);
  const hasRate = header ? hasRateUnder(header, row) : row.some(looksLikeRate);
  return hasRate ? filled >= Math.min(width, 3) : filled >= Math.max(width, 3);
}

/** The tables in a band of columns. After blank rows, one goes on only under the same header or with like rows. */
function runsIn(band: Grid): Run[] {
  const runs: Run[] = [];
  let gap = Infinity;
  for (let top = 0, bottom: number; top < band.length; top = bottom + 1) {
    for (bottom = top; bottom < band.length && !isBlankRow(band[bottom]);) bottom++;
    gap++;
    if (bottom === top) continue;
    const rows = band.slice(top, bottom);
    const header = firstHeader(rows);
    const last = gap <= MAX_GAP ? (runs[runs.length - 1] as Run | undefined) : undefined;
    const first = header?.row ?? rows.findIndex((row) => row.some(looksLikeRate));
    if (last && (header ? last.header && repeats(header, last.header) : rows.some((row) => carriesOn(last, row)))) {
      last.bottom = bottom;
    } else if (first >= 0) {
      runs.push({ top: header ? top + first : top, bottom, header, width: filledCount(rows[first]) });
    } else if (!last) continue;
    gap = 0;
  }
  return runs;
}

export function tableAround(grid: Grid, row: number, column: number): Box | undefined {
  // From a title or a blank row, the table is likelier below than above.
  for (const start of [row, row + 1, row + 2, row + 3, row - 1, row - 2]) {
    const region = grow(grid, { top: start, bottom: start + 1, left: column, right: column + 1 }, true);
    if (start < 0 || isBlankBox(grid, region)) continue;
    const runs = runsIn(cut(grid, { ...region, top: 0, bottom: grid.length }));
    const run = runs.find(({ top, bottom }) => top < region.bottom && bottom > region.top);
    const isTitle = region.bottom - region.top === 1 && filledCount(cut(grid, region)[0]) === 1;
    if (run && !isTitle) return grow(grid, { ...region, top: run.top, bottom: run.bottom }, false);
  }
  return undefined;
}
