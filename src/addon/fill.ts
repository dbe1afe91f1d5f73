// Puts one live EAY_BY_ROW formula beside the selected table.
import { columnLetters, writeCall } from '../functions/formula';
import { hasOfferToAColumn, headerRowOf } from '../reader';
import { Problem } from '../values/problem';
import { isBlankBox, overlap, rangeOf, type Box } from './box';
import { styleFill } from './fill-style';
import { openWorkbook, type Workbook } from './new-sheet';
import type { Filling, FillRequest, Refusal } from './protocol';
import { planCall, rankingArguments } from './ranking-call';
import { addRankingSheet } from './ranking-sheet';
import { findTable, toShown, type FoundTable } from './selection/selected-table';
import { select, type Selection } from './selection/selection';
import { findShown } from './selection/shown-table';
import { FILL_WIDTH } from './snapshot';
import { tryWriting, writeOrUndo } from './writing';

type Sheet = GoogleAppsScript.Spreadsheet.Sheet;

/** Cells with a dropdown are the user's too, though nothing is chosen in them yet. */
function isFree({ sheet, snapshot, fills: own }: FoundTable, box: Box, maxColumns: number): boolean {
  if (box.right > maxColumns || !isBlankBox(snapshot.content, box)) return false;
  if (snapshot.fills.some((fill) => !own.includes(fill) && overlap(fill.output, box))) return false;
  return (
    own.length > 0 ||
    rangeOf(sheet, box)
      .getDataValidations()
      .every((row) => row.every((rule) => !rule))
  );
}

function cornerOf(sheet: Sheet, { top, left }: Box): GoogleAppsScript.Spreadsheet.Range {
  return sheet.getRange(top + 1, left + 1);
}

/** Writes the formula beside the table, in new columns if need be, or else changes nothing. `moved` is where earlier results then stood. */
function placeFormula(found: FoundTable, formula: string): { output: Box; moved: Box[] } {
  const { sheet, box: table, fills } = found;
  const beside = (left: number): Box => ({ top: table.top, bottom: table.bottom, left, right: left + FILL_WIDTH });
  const wanted = beside(fills[0]?.output.left ?? table.right);
  const maxColumns = sheet.getMaxColumns();
  const needsColumns = !isFree(found, wanted, maxColumns);
  const output = needsColumns ? beside(table.right) : wanted;
  const shift = needsColumns ? FILL_WIDTH : 0;
  const moved = fills.map(({ output: old }) => ({ ...old, left: old.left + shift, right: old.right + shift }));
  writeOrUndo(
    () => {
      if (needsColumns) {
        sheet.insertColumnsAfter(table.right, FILL_WIDTH);
        // What follows would be written over the user's cells if the columns had not come.
        SpreadsheetApp.flush();
        // New columns inherit the dropdowns of the column on their left.
        rangeOf(sheet, { ...output, top: 0, bottom: sheet.getMaxRows() }).clearDataValidations();
      }
      for (const old of moved) cornerOf(sheet, old).clearContent();
      cornerOf(sheet, output).setFormula(formula);
    },
    () => {
      if (!needsColumns) cornerOf(sheet, output).clearContent();
      else if (sheet.getMaxColumns() > maxColumns) sheet.deleteColumns(table.right + 1, FILL_WIDTH);
      for (const earlier of fills) cornerOf(sheet, earlier.output).setFormula(earlier.formula);
    },
  );
  return { output, moved };
}

export function fillTable(workbook: Workbook, selection: Selection, request: FillRequest): Filling | Refusal {
  const found = findTable(selection);
  if ('problem' in found) return found;
  const isSideways = !(found.parsed instanceof Problem) && hasOfferToAColumn(found.parsed);
  const call = planCall(found, request, !isSideways);
  if ('problem' in call) return call;
  const table = toShown(found, call.rankedRows);
  if (isSideways) {
    const name = addRankingSheet(workbook, found, call);
    return {
      message: `${table.range} has an offer to a column, so it is on the sheet “${name}”, ${call.report}`,
      table,
    };
  }

  const { sheet, ranking } = selection;
  const { output, moved } = placeFormula(found, writeCall('EAY_BY_ROW', [table.range, ...rankingArguments(call)]));
  const warning = styleFill(sheet, output, headerRowOf(call.parsed), moved);
  if (ranking?.holdsCursor || request.chosen) tryWriting(() => cornerOf(sheet, output).activate());
  const where = `${columnLetters(output.left)} to ${columnLetters(output.right - 1)}`;
  return {
    message: `Filled columns ${where} from ${table.sheetName}!${table.range}, ${call.report} ${warning || 'Fill again after you add rows below.'}`,
    table,
  };
}

/** The sidebar means the table that it shows, and the menu the one that is selected. */
export function fillSelectedTable(request: FillRequest): Filling | Refusal {
  const { chosen } = request;
  const workbook = openWorkbook();
  const selection = chosen ? findShown(workbook, chosen) : select(workbook, SpreadsheetApp.getActiveSheet());
  return 'problem' in selection ? selection : fillTable(workbook, selection, request);
}
