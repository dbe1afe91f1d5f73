// "Explain selected cell": the rate and compounding behind the cursor.
import { parseCall, type Call } from '../functions/formula';
import { isUsualFrequency, looksLikeRate, statesPercent } from '../offers/looks';
import { isBlank, type Cell, type Grid } from '../reading/cell';
import { readScale } from '../reading/choice';
import { formatNumber } from '../reading/format';
import { bareNumber } from '../reading/numeral';
import { createSource } from '../reading/source';
import { isPercentFormat } from './format-scale';
import type { Refusal, SelectedInputs } from './protocol';

const WHAT_TO_SELECT = 'Select an EAY or NOMINAL_FROM_EAY formula, a rate, or a rate with its frequency on the right.';

/** A literal or a reference; undefined for anything that would need calculating. */
function argumentGrid(sheet: GoogleAppsScript.Spreadsheet.Sheet, text = ''): Grid | undefined {
  if (/^("[^"]*")*$/.test(text)) return [[text.slice(1, -1).replace(/""/g, '"')]];
  const [, digits, percent] = /^([+-]?[\d.,]+(?:e[+-]?\d+)?)(%?)$/i.exec(text) ?? [];
  if (digits) return [[Number(digits.replace(',', '.')) / (percent ? 100 : 1)]];
  try {
    const range = /^[$A-Z]+[$\d]*(:[$A-Z\d]+)?$/i.test(text) && /[\d:]/.test(text) ? sheet : sheet.getParent();
    return range.getRange(text).getValues();
  } catch {
    return undefined;
  }
}

/** The arguments that gave the result `down` rows and `across` columns from the formula, if it spills that far. */
function argumentsAt(grids: readonly Grid[], down: number, across: number): Cell[] | undefined {
  if (!grids.some((grid) => grid.length > down) || !grids.some((grid) => grid[0].length > across)) return undefined;
  return grids.map((grid) => grid[Math.min(down, grid.length - 1)][Math.min(across, grid[0].length - 1)]);
}

function toInputs(
  address: string,
  [rate, compounding]: readonly Cell[],
  isPercent: boolean,
  call?: Call,
): SelectedInputs {
  const bare = bareNumber(rate);
  return {
    address,
    isReverse: call?.name === 'NOMINAL_FROM_EAY',
    rate: bare === undefined ? String(rate) : formatNumber(isPercent ? bare : bare * 100),
    ...(!isBlank(compounding) && { compounding: String(compounding) }),
  };
}

function fromFormula(cell: GoogleAppsScript.Spreadsheet.Range, address: string): SelectedInputs | Refusal | undefined {
  const sheet = cell.getSheet();
  const [row, column] = [cell.getRow() - 1, cell.getColumn() - 1];
  const formulas = sheet.getRange(1, 1, row + 1, column + 1).getFormulas();
  // A spill starts above and to the left, and cannot reach past another formula.
  for (let across = 0; across <= column; across++) {
    let down = 0;
    while (down < row && !formulas[row - down][column - across]) down++;
    const formula = formulas[row - down][column - across];
    const call = parseCall(formula);
    const isOwn = down + across === 0;
    if (call && /^(EAY|NOMINAL_FROM_EAY)$/.test(call.name)) {
      const grids = [0, 1, 2].map((at) => argumentGrid(sheet, call.args[at]));
      const args = grids.every(Boolean) ? argumentsAt(grids as Grid[], down, across) : undefined;
      const shown: unknown = cell.getValue();
      if (args && (isOwn || typeof shown === 'number' || /^#INPUT/.test(String(shown)))) {
        if (typeof shown !== 'number' || isBlank(args[0]))
          return { problem: `${address} has no result to explain: correct its inputs first.` };
        return toInputs(address, args, readScale(args[2], createSource('scale')) === 'percent', call);
      }
      if (!grids.every(Boolean) && across === 0)
        return { problem: `The inputs of ${address} are calculated, so type them in here.` };
    } else if (isOwn && /EAY|_EAR/i.test(formula)) return { problem: WHAT_TO_SELECT };
    if (down === 0 && formula) break;
  }
  return undefined;
}

export function readSelectedInputs(): SelectedInputs | Refusal {
  const sheet = SpreadsheetApp.getActiveSheet();
  const selection = sheet.getActiveRange();
  if (!selection) return { problem: WHAT_TO_SELECT };
  const [row, column] = [selection.getRow(), selection.getColumn()];
  const cell = sheet.getRange(row, column);
  const found = fromFormula(cell, cell.getA1Notation());
  if (found) return found;

  const pair = sheet.getRange(row, column, 1, column < sheet.getMaxColumns() ? 2 : 1);
  const [[rate, beside]]: Grid = pair.getValues();
  if (!looksLikeRate(rate)) return { problem: WHAT_TO_SELECT };
  // A neighbour that was not selected counts only if it plainly is a frequency.
  const isPair =
    isUsualFrequency(beside) ||
    (selection.getNumColumns() > 1 && !isBlank(beside) && !statesPercent(beside) && (bareNumber(beside) ?? 1) >= 1);
  const isPercent = Math.abs(bareNumber(rate) ?? 0) >= 1 && !isPercentFormat(cell.getNumberFormat());
  return toInputs((isPair ? pair : cell).getA1Notation(), isPair ? [rate, beside] : [rate], isPercent);
}
