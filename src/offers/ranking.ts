// A grid → ranked offers. The one way in for COMPARE_EAR, EAY_BY_ROW and the sidebar.
import type { Grid } from '../reading/cell';
import { Problem } from '../reading/problem';
import { findBlocks, type Block } from './blocks';
import type { Column } from './column';
import { showTerm, tidyText } from './fields';
import { namesSummary } from './looks';
import { valueOffer, type Goal, type Options, type Valuation } from './offer';
import { fieldsOf, type OfferRow } from './row';
import { givenScale, inferScale, isMostlyLarge, surveyRole } from './scale';

export interface Offer extends Valuation {
  /** Its row in the grid, from 0. */
  readonly row: number;
  name: string;
  readonly term: string | number;
  rank?: number;
}

export interface Ranking {
  readonly blocks: readonly Block[];
  /** Best first, unranked last. */
  readonly offers: readonly Offer[];
}

export const RATE_ROLES = ['effective', 'nominal', 'promoRate'] as const;

const TIE = 1e-12;

function settleScales(grid: Grid, blocks: readonly Block[], { goal, scale }: Options): OfferRow['scales'] | Problem {
  const surveys = RATE_ROLES.map((role) => surveyRole(grid, blocks, role));
  const [effective, nominal, promoRate] = surveys.map((survey) => {
    return scale
      ? givenScale(scale, goal === 'save')
      : inferScale(survey, goal === 'save', surveys.some(isMostlyLarge));
  });
  const tax = inferScale(surveyRole(grid, blocks, 'tax'), false, false);
  // Beside an APY column the stated rate is only a check, so doubt about it stops no more than the rows that need it.
  const problem = surveys[0].heading ? effective.problem : nominal.problem;
  return problem ?? { effective, nominal, promoRate, tax };
}

/** The second name column is added only where the first does not tell offers apart. */
function namesOf(grid: Grid, { rows, columns }: Block): string[] {
  const [names = [], details] = columns
    .filter(({ role }) => role === 'name')
    .map(({ index }) => rows.map((row) => tidyText(grid[row][index])));
  if (!details || (new Set(names).size === names.length && !names.includes(''))) return names;
  return names.map((name, at) => [name, details[at]].filter(Boolean).join(' – '));
}

/** A row that holds a rate but is probably no offer. It stays in sight, in case it is one. */
function setAside({ header }: Block, row: number, name?: string): Valuation | undefined {
  if (row < (header?.row ?? 0)) return { note: 'This row is above the header. If it is an offer, move it down.' };
  return namesSummary(name) ? { note: 'This row sums up the others. If it is an offer, rename it.' } : undefined;
}

/** Sorts best first and numbers the ranks as 1, 2, 2, 4. Ties keep the table's order. */
function rank(offers: readonly Offer[], goal: Goal): Offer[] {
  const direction = goal === 'save' ? -1 : 1;
  const cost = (offer: Offer): number => direction * (offer.net ?? 0);
  const ranked = offers.filter(({ net }) => net !== undefined).sort((a, b) => cost(a) - cost(b));
  let leader = 0;
  for (const [position, offer] of ranked.entries()) {
    if (cost(offer) - cost(ranked[leader]) > TIE) leader = position;
    offer.rank = leader + 1;
  }
  ranked.sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0) || a.row - b.row);
  return ranked.concat(offers.filter(({ net }) => net === undefined));
}

export function rankOffers(grid: Grid, options: Options, fixedColumns?: Column[]): Ranking | Problem {
  const blocks = findBlocks(grid, fixedColumns);
  if (blocks instanceof Problem) return blocks;
  const scales = settleScales(grid, blocks, options);
  if (scales instanceof Problem) return scales;

  const offers: Offer[] = [];
  for (const block of blocks) {
    const fields = fieldsOf(grid, block);
    const names = namesOf(grid, block);
    const [term] = fields.term ?? [];
    for (const [at, row] of block.rows.entries()) {
      const cells = grid[row];
      const { rate, eay, deductions, net, note } =
        setAside(block, row, names[at]) ?? valueOffer({ cells, fields, scales, notes: [] }, options);
      const shownTerm = term ? showTerm(cells[term.index], term.heading.unit) : '';
      offers.push({ row, name: names[at], term: shownTerm, rate, eay, deductions, net, note, rank: undefined });
    }
  }
  offers.sort((a, b) => a.row - b.row);
  for (const [at, offer] of offers.entries()) offer.name ||= `Offer ${at + 1}`;
  return { blocks, offers: rank(offers, options.goal) };
}
