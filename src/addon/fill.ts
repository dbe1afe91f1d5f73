// Puts one live EAY_BY_ROW formula beside the selected table.
import { columnLetters, writeCall } from '../functions/formula';
import { PERCENT_FORMAT } from '../functions/number-formats';
import { rankOffers } from '../offers/ranking';
import { Problem } from '../reading/problem';
import type { Filling, FillRequest, Refusal } from './protocol';
import { FILL_WIDTH, findTable } from './selected-table';
import { isBlankBox } from './table-bounds';

/** Rules of ours for a rank column are known by their formula. */
function otherRules(
  sheet: GoogleAppsScript.Spreadsheet.Sheet,
  left: number,
): GoogleAppsScript.Spreadsheet.ConditionalFormatRule[] {
  const ours = new RegExp(`^=\\$${columnLetters(left + 2)}\\d+=1$`);
  return sheet
    .getConditionalFormatRules()
    .filter((rule) => !ours.test(rule.getBooleanCondition()?.getCriteriaValues()[0]));
}

export function fillSelectedTable({ settings, chosen }: FillRequest): Filling | Refusal {
  const sheet = SpreadsheetApp.getActiveSheet();
  const found = findTable(sheet);
  if ('problem' in found) return found;
  const { box, isOpenEnded, earlier, content, cells, table } = found;
  const [goal, amount, tax, inflation] = settings ?? earlier?.args.slice(1) ?? [];
  const scale =
    (chosen?.sheetName === table.sheetName && chosen.range === table.range ? chosen.scale : undefined) ??
    table.scale ??
    (['percent', 'fraction'] as const).find((one) => earlier?.args[5] === `"${one}"`);
  const isLoan = /borrow/i.test(goal);
  const ranking = rankOffers(cells, { goal: isLoan ? 'borrow' : 'save', taxFraction: 0, inflationFraction: 0, scale });
  if (ranking instanceof Problem) return { problem: ranking.message };
  if (ranking.offers.every(({ eay }) => eay === undefined)) {
    return { problem: `No offer in ${table.range} can be read. ${ranking.offers[0].note}` };
  }

  const bottom = isOpenEnded ? sheet.getMaxRows() : box.bottom;
  let left = earlier?.output.left ?? box.right;
  if (earlier) {
    sheet.setConditionalFormatRules(otherRules(sheet, left));
    sheet.getRange(earlier.output.top + 1, left + 1).clearContent();
  }
  const right = left + FILL_WIDTH;
  if (right > sheet.getMaxColumns() || !isBlankBox(content, { top: box.top, bottom, left, right })) {
    left = box.right;
    sheet.insertColumnsAfter(left, FILL_WIDTH);
  }

  const part = (across: number, width: number, height = bottom - box.top): GoogleAppsScript.Spreadsheet.Range =>
    sheet.getRange(box.top + 1, left + across + 1, height, width);
  part(0, 2).setNumberFormat(PERCENT_FORMAT);
  part(2, 1).setNumberFormat('0');
  part(0, 3).setHorizontalAlignment('right');
  part(0, 1, 1).setFormula(writeCall('EAY_BY_ROW', [table.range, goal, amount, tax, inflation, scale && `"${scale}"`]));
  const { header } = ranking.blocks[0];
  if (header) sheet.getRange(box.top + header.row + 1, left + 1, 1, FILL_WIDTH).setFontWeight('bold');
  const mark = SpreadsheetApp.newConditionalFormatRule()
    .whenFormulaSatisfied(`=$${columnLetters(left + 2)}${box.top + 1}=1`)
    .setBackground('#ceead6')
    .setBold(true)
    .setRanges([part(0, 3)])
    .build();
  sheet.setConditionalFormatRules([...sheet.getConditionalFormatRules(), mark]);

  const where = `${columnLetters(left)} to ${columnLetters(left + FILL_WIDTH - 1)}`;
  const order = isLoan ? 'borrowing, lowest first' : 'saving, highest first';
  return { message: `Filled columns ${where}, ranked for ${order}.`, table };
}
