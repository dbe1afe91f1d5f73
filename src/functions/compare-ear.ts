import { isEmpty, looksLikeRate, foldCell } from '../offers/looks';
import { DEFAULT_AMOUNT, type Options } from '../offers/offer';
import { plainLayout } from '../offers/plain-layout';
import { rankOffers, type Ranking } from '../offers/ranking';
import { isBlank, isBlankRow, type Cell, type Grid } from '../reading/cell';
import { frequencyIn } from '../reading/compounding';
import { formatMoney } from '../reading/format';
import { bareNumber } from '../reading/numeral';
import { Problem, tooManyCells } from '../reading/problem';
import type { Argument, SheetFunction, Table } from './declaration';
import { OFFER_PARAMETERS, readOptions } from './offer-arguments';
import { isLine, isSingle, sideBySide, sizeOf, toGrids } from './shapes';
import { isBlankArgument } from './table-function';

const COLUMN_COUNT = 8;
const PAIR_NAMES = ['rate', 'compounding'];
const PAIR_OPTIONS: Options = { goal: 'save', taxFraction: 0, inflationFraction: 0 };

function toTable({ offers }: Ranking, amount = DEFAULT_AMOUNT): Table {
  const best = offers[0].net ?? 0;
  const rows = offers.map(({ rank, name, term, eay = '', net, note }) => {
    if (rank === undefined || net === undefined) return ['', name, term, eay, '', '', '', note];
    return [rank, name, term, eay, net, net * amount, rank === 1 ? 0 : Math.abs(best - net) * amount, note];
  });
  rows.unshift([
    'Rank',
    'Offer',
    'Term',
    'EAY',
    'Net EAY',
    `Per year on ${formatMoney(amount)}`,
    'Behind best',
    'Note',
  ]);
  return rows;
}

/** Pairs are meant when a compounding stands where the goal would, or a second rate where the amount would. */
function isPairs([offers, second, third]: readonly Grid[]): boolean {
  const goal = second[0][0];
  if (!isSingle(second)) return true;
  if (!isEmpty(goal)) return bareNumber(goal) !== undefined || frequencyIn(foldCell(goal)) !== undefined;
  const amount = third[0][0];
  return isSingle(offers) && looksLikeRate(amount) && (bareNumber(amount) ?? 0) < 1;
}

function pairRows(args: readonly Argument[]): Grid | Problem {
  let rows: Cell[][] = [];
  for (let at = 0; at < args.length; at += 2) {
    const grids = toGrids(
      args.slice(at, at + 2),
      PAIR_NAMES.map((name) => ({ name })),
    );
    if (grids instanceof Problem) return grids;
    const block = grids.find((grid) => !isLine(grid));
    if (block) {
      const fix = 'Give a column of rates and a column of compoundings, or one table and a goal such as "save".';
      return new Problem(`offers and goal were taken as rates and compoundings, but one is ${sizeOf(block)}. ${fix}`);
    }
    const pairs = sideBySide(grids, PAIR_NAMES);
    if (pairs instanceof Problem) return pairs;
    // A value repeated down an open-ended range makes no offer of its empty rows.
    rows = rows.concat(
      pairs.filter((pair) => !pair.every((cell, side) => isBlank(cell) || (pairs.length > 1 && isSingle(grids[side])))),
    );
  }
  return rows;
}

export const COMPARE_EAR: SheetFunction = {
  name: 'COMPARE_EAR',
  summary: 'Ranks a table of offers, best first, and says by how much. Also takes pairs of a rate and its compounding.',
  example: ['=INDEX(COMPARE_EAR(4%, 12, 3.95%, 365), 3, 7)', '4.53'],
  parameters: OFFER_PARAMETERS,
  gives: 'table',
  takesMoreArguments: true,
  evaluate(args) {
    const grids = toGrids(args, OFFER_PARAMETERS);
    if (grids instanceof Problem) return grids;
    const inPairs = isPairs(grids);
    if (isBlankArgument(inPairs ? (args.filter((_, at) => at % 2 === 0) as Argument) : args[0])) return '';
    const grid = inPairs ? pairRows(args) : grids[0];
    if (grid instanceof Problem) return grid;
    const options = inPairs ? PAIR_OPTIONS : readOptions(args.slice(1));
    if (options instanceof Problem) return options;
    const ranking =
      tooManyCells('The ranking', grid.filter((row) => !isBlankRow(row)).length * COLUMN_COUNT) ??
      rankOffers(grid, options, inPairs ? plainLayout(['nominal', 'compounding'], [0, 1]) : undefined);
    if (ranking instanceof Problem) return ranking;
    return tooManyCells('The ranking', (ranking.offers.length + 1) * COLUMN_COUNT) ?? toTable(ranking, options.amount);
  },
};
