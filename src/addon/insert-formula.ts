import { PERCENT_FORMAT } from '../functions/number-formats';
import type { Insertion, InsertRequest } from './protocol';

/** Leaves a cell that holds anything alone, until the user has agreed to that very cell. */
export function insertFormula({ formula, replaces }: InsertRequest): Insertion {
  const sheet = SpreadsheetApp.getActiveSheet();
  const cell = sheet.getCurrentCell() ?? sheet.getRange(1, 1);
  const address = `${sheet.getName()}!${cell.getA1Notation()}`;
  const isInserted = replaces === address || (cell.getFormula() === '' && cell.getValue() === '');
  if (isInserted) cell.setFormula(formula).setNumberFormat(PERCENT_FORMAT);
  return { address, isInserted };
}
