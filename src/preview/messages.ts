// Sheets shows an error's message on hover. Here the selected cell's message goes under the grid.
import type { FRange } from '@univerjs/sheets/facade';
import type { OnError } from './custom-functions';
import type { Grid } from './grid';
import type { Page } from './page';

const HINT = 'Try typing =EAY(0.06,12) in a cell. Select a cell with an error or a note to read it here.';
const LONG_TEXT_CHARACTERS = 15;

/** Gives the function that errors are to be reported to. */
export function showMessages({ api, workbook }: Grid, page: Page): OnError {
  // Kept by formula and not by place, because inserting a row moves a cell without calculating it again.
  const messages = new Map<string, string>();
  const keyOf = (cell: FRange): string => cell.getSheetId() + cell.getFormula();
  let shown = '';

  function update(): void {
    const cell = workbook.getActiveSheet().getActiveCell();
    const value = String(cell?.getValue() ?? '');
    const isError = cell && value === '#ERROR!';
    const message = isError ? (messages.get(keyOf(cell)) ?? 'A cell that it uses has an error.') : value;
    const isWorthShowing = cell && /[a-z]{3}/.test(message) && message.length > LONG_TEXT_CHARACTERS;
    const text = isWorthShowing ? `${cell.getA1Notation()}: ${message}` : HINT;
    // Left alone when nothing has changed, so that a toast outlasts the calculation that it set off.
    if (text !== shown) page.showStatus(text, text !== HINT && value.startsWith('#'));
    shown = text;
  }

  api.addEvent(api.Event.SelectionChanged, update);
  api.addEvent(api.Event.ActiveSheetChanged, update);
  api.getFormula().calculationResultApplied(update);
  return (sheetId, row, column, message) => {
    const cell = workbook.getSheetBySheetId(sheetId)?.getRange(row, column);
    if (cell) messages.set(keyOf(cell), message);
  };
}
