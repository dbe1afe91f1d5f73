// The part of the installation check that does what the sidebar's buttons do.
import { fromA1, onSheet, type Box } from './box';
import { ECHO, FILLED_TABLES, SIDEBAR_CELLS, SUBTITLE } from './check-sheet';
import { fillTable } from './fill';
import { insertInto } from './insert-formula';
import { addToMyOffers } from './my-offers/add';
import { markedSheet, namesFor, sheetsNamedLike, type Names, type SheetNames } from './my-offers/find';
import { openWorkbook, type Workbook } from './new-sheet';
import type { CheckRequest, KeepReply, KeptOffer, Refusal } from './protocol';
import { takeSnapshot } from './snapshot';
import { tryWriting } from './writing';

type Sheet = GoogleAppsScript.Spreadsheet.Sheet;

/** Alder leads only if the second Add has updated its row, and Birch is second only if it has added one. */
const ADDS: readonly (readonly KeptOffer[])[] = [
  [{ bank: 'Alder', row: { APY: 0.04 } }],
  [
    { bank: 'Alder', row: { APY: 0.05 } },
    { bank: 'Birch', row: { APY: 0.045 } },
  ],
];

function writeIfEmpty(sheet: Sheet, address: string, value: number | string): void {
  const cell = sheet.getRange(address);
  if (cell.getFormula() === '' && cell.getValue() === '') cell.setValues([[value]]);
}

function tryFill(workbook: Workbook, sheet: Sheet): Refusal | undefined {
  for (const table of FILLED_TABLES) {
    const filling = fillTable(workbook, { sheet, snapshot: takeSnapshot(sheet), box: fromA1(table) as Box }, {});
    if ('problem' in filling) return filling;
  }
  writeIfEmpty(sheet, SIDEBAR_CELLS.ruleCount, sheet.getConditionalFormatRules().length);
  return undefined;
}

/** Names that no earlier check has used, since its sheets, or the names of their ranges, may still be there. */
function freshNames(workbook: Workbook, sheetName: string): Names {
  let stem = `${sheetName} offers`;
  for (let copy = 2; sheetsNamedLike(workbook, stem).length > 0; copy++) stem = `${sheetName} offers ${copy}`;
  const names = namesFor('save', stem);
  const unique = (one: SheetNames): SheetNames => ({ ...one, range: `${one.range}_${Date.now()}` });
  return { ...names, ranking: unique(names.ranking), list: unique(names.list) };
}

/** Takes each suggestion, as a user who only confirms would. */
function addAll(offers: readonly KeptOffer[], names: Names): KeepReply {
  const request = { goal: names.goal, amount: 1000, taxFraction: 0, offers };
  const reply = addToMyOffers(request, names);
  if (!('items' in reply)) return reply;
  const decisions = Object.fromEntries(reply.items.map(({ id, suggested }) => [id, suggested]));
  return addToMyOffers({ ...request, decisions }, names);
}

/** On a pair of sheets of its own, so that the user's offers are not touched. */
function tryMyOffers(workbook: Workbook, sheet: Sheet, sheetName: string): Refusal | undefined {
  const names = freshNames(workbook, sheetName);
  for (const offers of ADDS) {
    const reply = addAll(offers, names);
    if ('problem' in reply) return reply;
  }
  const [ranking, list] = [names.ranking, names.list].map((one) => markedSheet(workbook, one));
  const [best, second] = ['B7', 'B8'].map((cell) => onSheet(ranking?.name ?? names.ranking.sheet, cell));
  writeIfEmpty(sheet, SIDEBAR_CELLS.bestOffer, `=IF(${best}="";"";${best}&", "&${second})`);
  writeIfEmpty(sheet, SIDEBAR_CELLS.foundList, ranking && list ? 'found' : 'not found');
  for (const { range } of [names.ranking, names.list]) tryWriting(() => workbook.spreadsheet.removeNamedRange(range));
  return undefined;
}

/** The sidebar calls this twice. The first call gives a word, and the second brings it back, to prove that it arrived. */
export function finishInstallationCheck({ sheetName, echo }: CheckRequest): { readonly echo: string } | Refusal {
  const workbook = openWorkbook();
  const sheet = workbook.spreadsheet.getSheetByName(sheetName);
  if (sheet?.getRange('A2').getValue() !== SUBTITLE)
    return { problem: 'The check’s sheet is gone. Choose Check this installation again.' };
  if (echo !== undefined) {
    if (echo === ECHO) writeIfEmpty(sheet, SIDEBAR_CELLS.echo, echo);
    return { echo };
  }
  insertInto({ sheet, snapshot: takeSnapshot(sheet) }, sheet.getRange(SIDEBAR_CELLS.inserted), {
    formula: '=EAY(6%;12)',
  });
  const refusal = tryFill(workbook, sheet) ?? tryMyOffers(workbook, sheet, sheetName);
  sheet.getRange('A1').activate();
  return refusal ?? { echo: ECHO };
}
