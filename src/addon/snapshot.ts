// A sheet's contents, read in a fixed number of calls whatever its size, with our own results taken out.
import { BY_ROW_HEADER } from '../functions/eay-by-row';
import { parseCall } from '../functions/formula';
import { usedHeight, type Cell, type Grid } from '../values/cell';
import { cut, fromA1, type Box } from './box';

export const FILL_WIDTH = BY_ROW_HEADER.length;

/** An EAY_BY_ROW formula already on the sheet. */
export interface EarlierFill {
  readonly formula: string;
  readonly args: readonly string[];
  readonly source: Box;
  readonly output: Box;
}

export interface Snapshot {
  /** All that the sheet shows. */
  readonly shown: Grid;
  /** The same without Fill's results. */
  readonly values: Grid;
  readonly formulas: readonly (readonly string[])[];
  /** Blank only where the user has nothing: no value, and no formula, even one that shows nothing. */
  readonly content: Grid;
  readonly fills: readonly EarlierFill[];
}

export interface SheetContents {
  readonly sheet: GoogleAppsScript.Spreadsheet.Sheet;
  readonly snapshot: Snapshot;
}

/** Such as #REF! or #N/A, and not our own "#INPUT: …". */
export function isErrorValue(cell: Cell): boolean {
  return typeof cell === 'string' && /^#[A-Z/\d]+[!?]?$/.test(cell);
}

function fillAt(formula: string, top: number, left: number, values: Grid): EarlierFill | undefined {
  const args = /^=EAY_BY_ROW\(/i.test(formula) ? parseCall(formula)?.args : undefined;
  const source = args && fromA1(args[0]);
  if (!args || !source) return undefined;
  // An error has not spilled, so whatever lies under it is the user's.
  const hasSpilled = !isErrorValue(values[top][left]);
  const [height, width] = hasSpilled ? [Math.max(1, usedHeight(cut(values, source))), FILL_WIDTH] : [1, 1];
  return { formula, args, source, output: { top, bottom: top + height, left, right: left + width } };
}

function without(grid: Grid, boxes: readonly Box[]): Cell[][] {
  const copy = grid.map((row) => [...row]);
  for (const { top, bottom, left, right } of boxes)
    for (const row of copy.slice(top, bottom)) row.fill('', left, right);
  return copy;
}

export function takeSnapshot(sheet: GoogleAppsScript.Spreadsheet.Sheet): Snapshot {
  const all = sheet.getDataRange();
  const shown: Grid = all.getValues();
  const formulas = all.getFormulas();
  const fills = formulas.flatMap((row, top) => row.flatMap((formula, left) => fillAt(formula, top, left, shown) ?? []));
  const values = without(
    shown,
    fills.map(({ output }) => output),
  );
  const content = values.map((row, down) =>
    row.map((cell, across) => formulas[down][across] || (cell === '' ? '' : 1)),
  );
  for (const { output } of fills) content[output.top][output.left] = '';
  return { shown, values, formulas, content, fills };
}
