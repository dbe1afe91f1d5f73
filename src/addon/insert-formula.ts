import { EXPLAINED_FORMAT } from '../functions/number-formats';
import { cellName, readBox } from './box';
import type { Insertion, InsertRequest } from './protocol';
import { takeSnapshot, type SheetContents } from './snapshot';
import { spillOver } from './spill';
import { writeOrUndo } from './writing';

type Range = GoogleAppsScript.Spreadsheet.Range;

/** What Sheets reports of a cell whose format is Automatic. */
const AUTOMATIC = /^(|general|0\.#{15})$/i;

/** A format that the user has set stays. Sheets refuses ours in a Table's typed column, and skips a row that is hidden. */
function format(cell: Range): Insertion['format'] {
  try {
    const own = cell.getNumberFormat();
    if (!AUTOMATIC.test(own)) return own.includes('%') ? 'percent' : 'own';
    return cell.setNumberFormat(EXPLAINED_FORMAT).getNumberFormat().includes('%') ? 'percent' : 'refused';
  } catch {
    return 'refused';
  }
}

/**
 * Leaves a cell that holds anything alone until the user has agreed to that very cell. That includes an empty dropdown,
 * and a blank in another formula's result, all of which would be lost.
 */
export function insertInto(contents: SheetContents, cell: Range, { formula, replaces }: InsertRequest): Insertion {
  const { top, left } = readBox(cell);
  const address = `${contents.sheet.getName()}!${cellName(top, left)}`;
  const dropdown = cell.getDataValidation();
  if (replaces !== address) {
    const spill = spillOver(contents, top, left);
    if (spill && spill.down + spill.across > 0)
      return { address, isInserted: false, resultOf: cellName(spill.box.top, spill.box.left) };
    if (spill || dropdown || (contents.snapshot.shown[top]?.[left] ?? '') !== '') return { address, isInserted: false };
  }
  writeOrUndo(
    () => (dropdown ? cell.clearDataValidations() : cell).setFormula(formula),
    () => dropdown && cell.setDataValidation(dropdown),
  );
  return { address, isInserted: true, format: format(cell) };
}

export function insertFormula(request: InsertRequest): Insertion {
  const sheet = SpreadsheetApp.getActiveSheet();
  return insertInto({ sheet, snapshot: takeSnapshot(sheet) }, sheet.getCurrentCell() ?? sheet.getRange(1, 1), request);
}
