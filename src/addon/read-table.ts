// Read selected table, and showing the cells that a question is about.
import { openWorkbook } from './new-sheet';
import type { Place, Refusal, SelectedTable } from './protocol';
import { planCall } from './ranking-call';
import { findTable, toShown } from './selection/selected-table';
import { select, type Selection } from './selection/selection';
import { sheetIsGone } from './selection/shown-table';

export function readTable(selection: Selection): SelectedTable | Refusal {
  const found = findTable(selection);
  if ('problem' in found) return found;
  // A table that cannot be ranked is still shown, for the user to say how to read it.
  const call = planCall(found, {});
  return 'problem' in call ? found.table : toShown(found, call.rankedRows);
}

export function readSelectedTable(): SelectedTable | Refusal {
  const selection = select(openWorkbook(), SpreadsheetApp.getActiveSheet());
  return 'problem' in selection ? selection : readTable(selection);
}

export function selectCells({ sheetName, range }: Place): Place | Refusal {
  const sheet = SpreadsheetApp.getActiveSpreadsheet().getSheetByName(sheetName);
  sheet?.getRange(range).activate();
  return sheet ? { sheetName, range } : sheetIsGone(sheetName);
}
