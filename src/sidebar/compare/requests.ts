// What Compare asks the script to write, with its settings as formula text.
import type {
  ComparisonRequest,
  FillRequest,
  FormulaSettings,
  HorizonSettings,
  RankingRequest,
  SelectedTable,
  ShownTable,
} from '../../addon/protocol';
import { dependsOnAmount } from '../../compare/ranking/ranking';
import type { Horizon, Options } from '../../compare/ranking/valued';
import { listOffers, type Listed, type ListRow } from '../../compare/report/list';
import { describeDoubt } from '../../compare/report/questions';
import { effectiveYield } from '../../finance/rate';
import { textLiteral } from '../../functions/formula';
import { describePenalty } from '../../values/penalty';
import type { Statement } from '../../values/read-as';
import { compoundingLiteral, lengthLiteral, numberLiteral, percentLiteral } from '../literals';
import { isOpenTo, type ShownComparison } from './shown';

/** Percentages are quoted, so `scale` cannot touch them. */
function settingsOf({ goal, isGoalGiven, amount, taxFraction, inflationFraction }: Options): FormulaSettings {
  const quoted = (fraction: number): string => (fraction ? percentLiteral(fraction).replace(/^[^"]+$/, '"$&"') : '');
  return {
    goal: isGoalGiven ? `"${goal}"` : '',
    amount: amount ? numberLiteral(amount) : '',
    tax: quoted(taxFraction),
    inflation: quoted(inflationFraction),
  };
}

/** `answers` are the user's own: the script looks for struck-through cells again. */
export function shownTable(table: SelectedTable, answers: readonly Statement[]): ShownTable {
  const { sheetName, range, cells, chosenSides, scale } = table;
  return {
    sheetName,
    range,
    cells,
    ...(chosenSides && { chosenSides }),
    ...(scale && { scale }),
    answers: answers.map(({ target, meaning }) => ({ target, meaning })),
  };
}

export function fillRequest(
  options: Options,
  answers: readonly Statement[],
  table: SelectedTable,
): Required<FillRequest> {
  const chosen = {
    ...shownTable(table, answers),
    compounding: options.compounding ? compoundingLiteral(options.compounding) : '',
    ...(options.scale && options.scale !== table.scale && { chosenScale: options.scale }),
  };
  return { settings: settingsOf(options), chosen };
}

function horizonOf({ years, renewal, penalty }: Horizon): HorizonSettings {
  return {
    months: lengthLiteral(years),
    renewal: renewal ? percentLiteral(effectiveYield(renewal), ' APY') : '',
    penalty: penalty ? textLiteral(describePenalty(penalty)) : '',
  };
}

export function rankingRequest(options: Options, answers: readonly Statement[], table: SelectedTable): RankingRequest {
  return {
    ...fillRequest(options, answers, table),
    ...(options.horizon && { horizon: horizonOf(options.horizon) }),
  };
}

/** The offers as corrected, of every term, with their open questions in their Notes. */
export function listShown({ corrected, options, focus }: ShownComparison): Listed[] {
  return listOffers(corrected.reading, options, describeDoubt).filter(({ offer }) => isOpenTo(offer, focus.customer));
}

/** The trip to the script takes no undefined. */
export function filledCells(row: ListRow): ListRow {
  return Object.fromEntries(Object.entries(row).filter(([, value]) => value !== undefined));
}

/** A formula holds an amount against the minimums only if it is told the amount, so it may need the default one. */
export function comparisonRequest(comparison: ShownComparison, given: Options): ComparisonRequest {
  return {
    rows: listShown(comparison).map(({ row }) => filledCells(row)),
    settings: settingsOf(dependsOnAmount(comparison.ranking) ? comparison.options : given),
    ...(given.horizon && { horizon: horizonOf(given.horizon) }),
  };
}
