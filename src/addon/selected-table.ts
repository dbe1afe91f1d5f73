// The table that the user means, read in a fixed number of calls whatever its size.
import { BY_ROW_HEADER } from '../functions/eay-by-row';
import { columnIndex, columnLetters, parseCall } from '../functions/formula';
import { isDate, usedHeight, type Cell } from '../reading/cell';
import { Problem } from '../reading/problem';
import { scaleFromFormats } from './format-scale';
import type { Refusal, SelectedTable, SentCell } from './protocol';
import { cut, isBlankBox, tableAround, type Box } from './table-bounds';

export const FILL_WIDTH = BY_ROW_HEADER.length;

/** An EAY_BY_ROW formula already on the sheet. */
interface EarlierFill {
  readonly output: Box;
  readonly source: Box;
  readonly args: string[];
}

export interface FoundTable {
  readonly box: Box;
  readonly isOpenEnded: boolean;
  readonly earlier?: EarlierFill;
  /** Anything on the sheet that is the user's: a value, or a formula even if it shows nothing. */
  readonly content: Cell[][];
  readonly cells: Cell[][];
  readonly table: SelectedTable;
}

function earlierFills(values: Cell[][], formulas: string[][]): EarlierFill[] {
  return formulas.flatMap((row, top) =>
    row.flatMap((formula, left) => {
      const args = /^=EAY_BY_ROW\(/i.test(formula) ? parseCall(formula)?.args : undefined;
      const corners = args && /^([A-Z]+)(\d*):([A-Z]+)(\d*)$/i.exec(args[0].replace(/\$/g, ''));
      if (!args || !corners) return [];
      const source = {
        top: Number(corners[2] || 1) - 1,
        bottom: Number(corners[4] || values.length),
        left: columnIndex(corners[1]),
        right: columnIndex(corners[3]) + 1,
      };
      // An error has not spilled, so whatever lies under it is the user's.
      const hasSpilled = !/^#/.test(String(values[top][left]));
      const bottom = top + (hasSpilled ? Math.max(1, usedHeight(cut(values, source))) : 1);
      return [{ output: { top, bottom, left, right: left + (hasSpilled ? FILL_WIDTH : 1) }, source, args }];
    }),
  );
}

function overlap(a: Box, b: Box): boolean {
  return a.top < b.bottom && b.top < a.bottom && a.left < b.right && b.left < a.right;
}

function toSent(cell: Cell): SentCell {
  if (isDate(cell)) return { epochMs: cell.getTime() };
  // An image in a cell is an object, and would fail the whole trip.
  return typeof cell === 'object' || cell === undefined ? '' : cell;
}

export function findTable(sheet: GoogleAppsScript.Spreadsheet.Sheet): FoundTable | Refusal {
  const selection = sheet.getActiveRange() ?? sheet.getRange(1, 1);
  const all = sheet.getDataRange();
  const values: Cell[][] = all.getValues();
  const formulas = all.getFormulas();
  const fills = earlierFills(values, formulas);
  for (const { output } of fills) {
    formulas[output.top][output.left] = '';
    for (const row of values.slice(output.top, output.bottom)) row.fill('', output.left, output.right);
  }

  const [top, left] = [selection.getRow() - 1, selection.getColumn() - 1];
  const picked = { top, left, bottom: top + selection.getNumRows(), right: left + selection.getNumColumns() };
  const touched = fills.find(({ output }) => overlap(output, picked));
  const isInFill = touched && left >= touched.output.left;
  // One cell, or one row of them, is a place in a table and not the table.
  const box =
    isInFill || picked.bottom === top + 1
      ? tableAround(values, isInFill ? touched.source.top : top, isInFill ? touched.source.right - 1 : left)
      : { ...picked, right: Math.min(picked.right, touched?.output.left ?? values[0].length) };
  if (!box || isBlankBox(values, box)) return { problem: 'Put the cursor in a table of offers, or select the table.' };
  box.bottom = box.top + usedHeight(cut(values, box));

  const cells = cut(values, box);
  const formats = sheet.getRange(box.top + 1, box.left + 1, cells.length, cells[0].length).getNumberFormats();
  const scale = scaleFromFormats(cells, formats);
  if (scale instanceof Problem) return { problem: scale.message };
  const content = values.map((row, down) =>
    row.map((cell, across) => formulas[down][across] || (cell === '' ? '' : 1)),
  );
  const isOpenEnded = isBlankBox(content, { ...box, top: box.bottom, bottom: content.length });
  const range = `${columnLetters(box.left)}${box.top + 1}:${columnLetters(box.right - 1)}${isOpenEnded ? '' : box.bottom}`;
  const sent = cells.map((row) => row.map(toSent));
  return {
    box,
    isOpenEnded,
    earlier: fills.find(({ source, output }) => overlap(source, box) && output.left >= box.right),
    content,
    cells,
    table: { sheetName: sheet.getName(), range, top: box.top, left: box.left, cells: sent, ...(scale && { scale }) },
  };
}

export function readSelectedTable(): SelectedTable | Refusal {
  const found = findTable(SpreadsheetApp.getActiveSheet());
  return 'problem' in found ? found : found.table;
}
