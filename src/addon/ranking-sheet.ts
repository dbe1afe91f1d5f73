// A new sheet with one live formula that ranks a table.
import { writeCall } from '../functions/formula';
import { MONEY_FORMAT, PERCENT_FORMAT } from '../functions/number-formats';
import { onSheet, overlap, toA1 } from './box';
import { ourListIn, rankedBox } from './my-offers/list';
import { insertNewSheet, openWorkbook, type Workbook } from './new-sheet';
import type { Filling, HorizonSettings, RankingRequest, Refusal, SheetPlan } from './protocol';
import { planCall, rankingArguments, type RankingCall } from './ranking-call';
import { findTable, type FoundTable } from './selection/selected-table';
import { findShown } from './selection/shown-table';

type Layout = Omit<SheetPlan, 'name' | 'rows'>;

const BY_YEAR: Layout = {
  formats: [
    ['D2:E', PERCENT_FORMAT],
    ['F2:G', MONEY_FORMAT],
  ],
  headers: ['A1:H1'],
  aligned: { left: ['A2:C'], center: ['H1'], right: ['D1:G1'] },
  wrapped: ['H2:H'],
  widthsPx: [50, 220, 100, 80, 80, 150, 100, 420],
};

const UNTIL_A_DATE: Layout = {
  formats: [...BY_YEAR.formats, ['H2:H', PERCENT_FORMAT]],
  headers: ['A1:I1'],
  aligned: { left: ['A2:C'], center: ['I1'], right: ['D1:H1'] },
  wrapped: ['I2:I'],
  widthsPx: [50, 200, 90, 70, 140, 110, 100, 150, 420],
};

export function rankingLayout(horizon?: HorizonSettings): Layout {
  return horizon ? UNTIL_A_DATE : BY_YEAR;
}

export function rankingFormula(offers: string, call: Pick<RankingCall, 'args'>, horizon?: HorizonSettings): string {
  if (!horizon) return writeCall('COMPARE_EAR', [offers, ...rankingArguments(call)]);
  const { amount, tax, scale, compounding, readAs } = call.args;
  const { months, renewal, penalty } = horizon;
  return writeCall('COMPARE_OVER', [offers, months, amount, renewal, penalty, tax, scale, compounding, readAs]);
}

/** Gives the new sheet's name. */
export function addRankingSheet(
  workbook: Workbook,
  { snapshot, box, table }: FoundTable,
  call: RankingCall,
  horizon?: HorizonSettings,
): string {
  // The list of My offers is ranked with the offers that are still to come.
  const list = ourListIn(snapshot)?.box;
  const range = toA1(list && overlap(list, box) ? rankedBox(box) : box);
  const rows = [[rankingFormula(onSheet(table.sheetName, range), call, horizon)]];
  return insertNewSheet({ name: 'Ranking', rows, ...rankingLayout(horizon), height: call.offerCount + 1 }, workbook);
}

export function insertRanking(request: RankingRequest): Filling | Refusal {
  const workbook = openWorkbook();
  const selection = findShown(workbook, request.chosen);
  const found = 'problem' in selection ? selection : findTable(selection);
  if ('problem' in found) return found;
  const call = planCall(found, request);
  if ('problem' in call) return call;
  const name = addRankingSheet(workbook, found, call, request.horizon);
  const { table } = found;
  return { message: `Inserted the sheet “${name}”, from ${table.sheetName}!${table.range}.`, table };
}
