// A rectangle of cells. Rows and columns count from 0, and ends are exclusive.
import { columnIndex, columnLetters } from '../functions/formula';
import { isBlank, isBlankRow, type Grid } from '../values/cell';

export interface Box {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export const SIDES = ['top', 'bottom', 'left', 'right'] as const;

export type Side = (typeof SIDES)[number];

export function cellAt(row: number, column: number): Box {
  return { top: row, bottom: row + 1, left: column, right: column + 1 };
}

export function cut<T>(grid: readonly (readonly T[])[], { top, bottom, left, right }: Box): T[][] {
  return grid.slice(top, bottom).map((row) => row.slice(left, right));
}

export function isBlankBox(grid: Grid, box: Box): boolean {
  return cut(grid, box).every(isBlankRow);
}

export function overlap(a: Box, b: Box): boolean {
  return a.top < b.bottom && b.top < a.bottom && a.left < b.right && b.left < a.right;
}

export function contains(outer: Box, inner: Box): boolean {
  return (
    outer.top <= inner.top && outer.bottom >= inner.bottom && outer.left <= inner.left && outer.right >= inner.right
  );
}

/** The smallest box that holds them all. */
export function bounding(...boxes: readonly Box[]): Box {
  const all = (side: Side): number[] => boxes.map((box) => box[side]);
  return {
    top: Math.min(...all('top')),
    bottom: Math.max(...all('bottom')),
    left: Math.min(...all('left')),
    right: Math.max(...all('right')),
  };
}

/** The box without its blank edges. Undefined if it is all blank. */
export function usedPart(grid: Grid, box: Box): Box | undefined {
  let used: Box | undefined;
  for (const [down, row] of cut(grid, box).entries()) {
    const filled = row.map((cell) => !isBlank(cell));
    if (!filled.includes(true)) continue;
    const ends = [filled.indexOf(true), filled.lastIndexOf(true)].map((at) => cellAt(box.top + down, box.left + at));
    used = bounding(used ?? ends[0], ...ends);
  }
  return used;
}

/** A box with no bottom is written `A2:C`, or as whole columns, `A:C`, if it starts at the top. */
export function toA1({ top, bottom, left, right }: Box): string {
  const [first, last] = bottom === Infinity ? [top > 0 ? top + 1 : '', ''] : [top + 1, bottom];
  return `${columnLetters(left)}${first}:${columnLetters(right - 1)}${last}`;
}

export function cellName(row: number, column: number): string {
  return columnLetters(column) + (row + 1);
}

export function onSheet(sheetName: string, range: string): string {
  return `'${sheetName.replace(/'/g, "''")}'!${range}`;
}

/** An open-ended range has no bottom. */
export function fromA1(text: string): Box | undefined {
  const [, from, top, to, bottom] = /^([A-Z]+)(\d*):([A-Z]+)(\d*)$/i.exec(text.replace(/\$/g, '')) ?? [];
  if (!from) return undefined;
  return {
    top: Number(top || 1) - 1,
    bottom: Number(bottom || Infinity),
    left: columnIndex(from),
    right: columnIndex(to) + 1,
  };
}

/** A range, or one cell. */
export function cellsFromA1(text: string): Box | undefined {
  return fromA1(/^\$?[A-Z]{1,3}\$?\d+$/i.test(text) ? `${text}:${text}` : text);
}

/** Its address takes one call, and its corners four. */
export function readBox(range: GoogleAppsScript.Spreadsheet.Range): Box {
  const named = cellsFromA1(range.getA1Notation());
  if (named) return named;
  const [top, left] = [range.getRow() - 1, range.getColumn() - 1];
  return { top, left, bottom: top + range.getNumRows(), right: left + range.getNumColumns() };
}

export function rangeOf(
  sheet: GoogleAppsScript.Spreadsheet.Sheet,
  { top, bottom, left, right }: Box,
): GoogleAppsScript.Spreadsheet.Range {
  return sheet.getRange(top + 1, left + 1, bottom - top, right - left);
}
