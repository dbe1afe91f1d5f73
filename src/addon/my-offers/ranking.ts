// The ranking sheet of My offers: it is made if need be, and kept reading the whole list.
import { DEFAULT_AMOUNT } from '../../compare/ranking/valued';
import { formatMoney, formatPercent } from '../../values/format';
import { cellName, cellsFromA1, contains, onSheet, toA1, type Box } from '../box';
import { createSheet, ensureRows, type Workbook } from '../new-sheet';
import type { KeepRequest } from '../protocol';
import { readStoredCall } from '../stored-call';
import { writeOrUndo } from '../writing';
import { markSheet, type Names, type RankingSheet } from './find';
import { rankedBox } from './list';
import { rankingPlan } from './plans';
import { withOffers } from './ranking-formula';

/** The list after the offers were written. */
export interface WrittenList {
  readonly name: string;
  readonly box: Box;
  readonly isNew: boolean;
}

function referenceTo({ name, box }: WrittenList): string {
  return onSheet(name, toA1(rankedBox(box)));
}

export function createRanking(workbook: Workbook, names: Names, request: KeepRequest, list: WrittenList): string[] {
  const plan = rankingPlan(request, referenceTo(list), list.box.bottom);
  const added = createSheet(workbook, { name: names.ranking.sheet, ...plan }, true);
  return [`The ranking is in “${added.name}”.`, markSheet(workbook, added, names.ranking)];
}

/** The sheet keeps its own amount and tax, so its winner may not be the sidebar's. */
function remarksOnSettings(found: RankingSheet, { goal, amount, taxFraction }: KeepRequest): string[] {
  const { args, settings, unread } = readStoredCall(found, found.ranking.formula);
  const compared = [
    ['amount', 'an amount', settings.amount ?? formatMoney(DEFAULT_AMOUNT), formatMoney(amount)],
    ['tax', 'a tax rate', settings.tax ?? '0%', formatPercent(taxFraction)],
  ] as const;
  return compared
    .filter(([name, , there, here]) => there !== here && !unread.includes(name) && (name !== 'tax' || goal === 'save'))
    .map(([name, what, there, here]) => {
      const place = cellsFromA1(args[name] ?? '') ? `cell ${args[name]}` : 'its formula';
      return `“${found.name}” ranks with ${what} of ${there}, not the ${here} here. To change that, edit ${place}.`;
    });
}

/** A formula whose sheet was deleted stays broken until it is written again, even if a new sheet has that name. */
function rewrite({ sheet, ranking: { row, column, formula } }: RankingSheet, list: WrittenList): void {
  const cell = sheet.getRange(row + 1, column + 1);
  writeOrUndo(
    () => cell.clearContent().setFormula(withOffers(formula, referenceTo(list))),
    () => cell.setFormula(formula),
  );
}

/** Sees that the ranking reads all of the list, and shows it. Gives what the user should be told. */
export function showRanking(found: RankingSheet, request: KeepRequest, list: WrittenList): string[] {
  const { sheet, name, snapshot, ranking } = found;
  const { row, column, source, isBroken } = ranking;
  const showsRef = snapshot.values[row][column] === '#REF!';
  const readsAll = source?.sheetName === list.name && contains(source.box, list.box);
  // A formula of the user's own, such as one that filters the list, is left as it is.
  const needsRange = list.isNew || isBroken || (source !== undefined && !readsAll);
  if (needsRange || showsRef) rewrite(found, list);
  const wasShort = ensureRows(sheet, row + list.box.bottom);
  if (wasShort) SpreadsheetApp.flush();
  sheet.getRange('A1').activate();
  const isBlocked = showsRef && !needsRange && !wasShort && sheet.getRange(row + 1, column + 1).getValue() === '#REF!';
  return [
    needsRange ? `The ranking in “${name}” now reads the whole list.` : '',
    isBlocked
      ? `The ranking in “${name}” shows #REF!. Clear what is typed where it should appear, from ${cellName(row, column)} on, or correct its formula.`
      : '',
    ...remarksOnSettings(found, request),
  ];
}
