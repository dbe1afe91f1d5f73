// The table that Compare is showing, and where it came from.
import type { SelectedTable } from '../../addon/protocol';
import { NO_ROW } from '../../compare/corrections/corrections';
import { columnLetters } from '../../functions/formula';
import type { Address } from '../../reader';
import { fromSentCells, type Grid } from '../../values/cell';

export interface TableSource {
  readonly cells: Grid;
  /** Left out for a table that was pasted into the sidebar. */
  readonly sheet?: SelectedTable;
  /** What was seen of it that its cells do not show. */
  readonly remarks: readonly string[];
}

export function fromSheet(sheet: SelectedTable): TableSource {
  return { cells: fromSentCells(sheet.cells), sheet, remarks: sheet.remarks };
}

/** A table that was read again is the same one, though it may have grown. */
export function isSameTable({ sheet: a }: TableSource, { sheet: b }: TableSource): boolean {
  return a !== undefined && a.sheetName === b?.sheetName && a.top === b.top && a.left === b.left;
}

/** Its address in the sheet, or its line of the paste. Empty for an offer that was typed. */
export function placeOf(source: TableSource | undefined, { row, column }: Address): string {
  if (!source || row === NO_ROW) return '';
  const { sheet } = source;
  return sheet ? columnLetters(sheet.left + column) + (sheet.top + row + 1) : `line ${row + 1}`;
}
