// Tables → offers.
import type { Compounding } from '../../finance/rate';
import { groupBy } from '../../values/groups';
import { Problem } from '../../values/problem';
import type { Scale } from '../../values/rate';
import type { Answer } from '../../values/read-as';
import { createSource } from '../../values/source';
import type { TypedCell } from '../cells/cells';
import type { RateColumn } from '../columns/rate-columns';
import { givenScale, inferScale, isPercentColumn, provesFractions, survey, type ColumnScale } from '../columns/scale';
import { rateColumnsOf, type Table } from '../columns/tables';
import type { Block } from '../layout/block';
import type { ColumnReading } from './cell-rate';
import type { OfferMatcher } from './description';
import { captionReader } from './facts/from-captions';
import { factCellsOf, otherLabelsOf, ownerFinder, wordsAround } from './names/offer-labels';
import { ownWordsOf } from './names/own-words';
import { nameOffers } from './names/tell-apart';
import type { Goal } from './offer';
import { withLoneRate } from './rows';
import { addOffers, type Drafts } from './table-offers';

export interface ReadingOptions {
  readonly goal: Goal;
  readonly scale?: Scale;
  /** For offers whose own is not stated. */
  readonly compounding?: Compounding;
  /** A formula needs only the unused percentages, and is much quicker on a long table without the others. */
  readonly listsEveryPercentage?: boolean;
  /** Only offers that may go to My offers need them. */
  readonly keepsOwnWords?: boolean;
}

/** The whole table is refused, and `scale` would settle it. */
export class ScaleInDoubt extends Problem {}

/** The rate columns of all the tables, in groups that share a scale. */
export function likeColumns(tables: readonly Table[]): (readonly [Block, RateColumn])[][] {
  const placed = tables.flatMap((table) => rateColumnsOf(table).map((column) => [table.block, column] as const));
  return groupBy(placed, ([, { rateKind, exclusion }]) => rateKind + (exclusion ?? ''));
}

function settleScales(
  tables: readonly Table[],
  { goal, scale: given }: ReadingOptions,
): Map<RateColumn, ColumnScale> | Problem {
  const isSaving = goal === 'save';
  const isProved = tables.every(({ block, series }) =>
    series.some(({ columns }) => provesFractions(block, columns, isSaving)),
  );
  const scale = given ?? (isProved || tables[0].isList ? 'fraction' : undefined);
  const groups = likeColumns(tables);
  const isOffered = groups.map(([[, column]]) => !column.exclusion);
  const surveys = scale ? [] : groups.map((group) => survey(group));
  const besidePercent = surveys.some((found, at) => isOffered[at] && isPercentColumn(found));
  const scales = new Map<RateColumn, ColumnScale>();
  for (const [at, group] of groups.entries()) {
    const settled = scale ? givenScale(scale, isSaving) : inferScale(surveys[at], isSaving, besidePercent);
    for (const [, column] of group) scales.set(column, settled);
  }
  // Beside an APY the stated rate is only a check, so doubt about it stops no more than the rows that need it.
  const counting = tables.flatMap(({ series }) =>
    series.map(({ columns }) => columns[0]).filter(({ exclusion }) => !exclusion),
  );
  const problem = counting.map((column) => scales.get(column)?.problem).find(Boolean);
  return problem ? new ScaleInDoubt(problem.message) : scales;
}

/** Whether every figure that counts is quoted "from" or "as low as". */
function areAllLowest(tables: readonly Table[]): boolean {
  const isLowestOrNone = (cell: TypedCell): boolean =>
    cell.kind === 'rates' ? cell.rates[0].isLowest === true : cell.kind !== 'number';
  return tables.every(({ block, series }) =>
    series.every(
      ({ columns: [{ place, exclusion }] }) =>
        exclusion || block.rows.every(({ cells }) => isLowestOrNone(withLoneRate(cells[place]))),
    ),
  );
}

/** In the table's order, row by row. */
export function draftOffers(
  tables: readonly Table[],
  options: ReadingOptions,
  answers: readonly Answer[],
  matcher: OfferMatcher,
): Drafts | Problem {
  const scales = settleScales(tables, options);
  if (scales instanceof Problem) return scales;
  const { goal, compounding } = options;
  const captionsOf = captionReader(tables.map(({ block }) => block));
  const taxFields = tables.flatMap(({ block, fields }) =>
    fields.filter(({ role }) => role === 'tax').map((field) => [block, field] as const),
  );
  const taxScale = inferScale(survey(taxFields), false, false).scale;
  const ranksBestCases = goal === 'borrow' && areAllLowest(tables);
  const ownerOf = ownerFinder(tables);
  const drafts: Drafts = { offers: [], sources: [] };
  for (const table of tables) {
    const places = rateColumnsOf(table).map(({ place }) => place);
    const allRates = createSource('offers', () =>
      table.block.rows.map(({ cells }) => places.map((place) => cells[place].raw)),
    );
    const readingOf = (column: RateColumn): ColumnReading => {
      const name = column.header.text.slice(0, 60) || 'The rate';
      const source = { name, takesScale: true, decimalMark: allRates.decimalMark, mostlyOneOrMore: () => false };
      return { column, source, scale: scales.get(column) as ColumnScale, goal, compounding, ranksBestCases };
    };
    const captions = captionsOf(table.block);
    addOffers(drafts, table, { goal, captions, readingOf, taxScale, owner: ownerOf(table), answers, matcher });
  }
  const { offers, sources } = drafts;
  nameOffers(offers, {
    labelsOf: ({ id }) => otherLabelsOf(sources[id]),
    wordsOf: ({ id }) => wordsAround(sources[id]),
    factsOf: ({ id, term }) => factCellsOf(sources[id], term),
  });
  if (options.keepsOwnWords) for (const offer of offers) offer.ownWords = ownWordsOf(sources[offer.id]);
  return drafts;
}
