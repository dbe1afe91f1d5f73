// What one cell of a table holds by itself, as its header and the rest of its row give it.
import { MONTHS } from '../finance/duration';
import { periodic, type Periodic } from '../finance/rate';
import type { Grid } from '../values/cell';
import { Problem } from '../values/problem';
import type { Scale } from '../values/rate';
import { periodicOf } from './cells/tokens';
import type { Field } from './columns/field';
import { periodOf } from './columns/per-period';
import { findLoanSign } from './columns/purpose';
import { findRateColumns, type RateColumn } from './columns/rate-columns';
import { rateColumnsOf, withFields, type Table } from './columns/tables';
import { addressOf, headerText, type Address } from './layout/block';
import { offerMatcher } from './offers/description';
import { draftOffers } from './offers/draft-offers';
import type { Offer } from './offers/offer';
import { parseColumns, type Parsed } from './parse';

export interface CellReading {
  readonly header: string;
  /** The header's words, and not only the cells under it, say what the column holds. */
  readonly isHeaderKnown: boolean;
  /** Left out where the column holds something else, such as fees. */
  readonly offer?: Offer;
  /** Set for a rate that is for one period. */
  readonly period?: Periodic;
  /** A lone "Monthly rate" is taken for one month's, though it may be a year's. */
  readonly isPeriodUnclear?: boolean;
}

function tablesOf(grid: Grid, parsed: Parsed | Problem): Table[] {
  const others =
    parsed instanceof Problem ? parseColumns(grid, []) : parsed.unread.map((block) => withFields(block, []));
  const withoutRates = others.map((one): Table => ({ ...one, series: [], excluded: [], answers: [], isList: false }));
  return [...(parsed instanceof Problem ? [] : parsed.tables), ...withoutRates];
}

/** A column that is left out of the ranking, such as "Old APY", is read as if it were the only one. */
function asRateColumn(field: Field, table: Table): RateColumn | undefined {
  const ranked = rateColumnsOf(table).find(({ place }) => place === field.place);
  if (ranked) return ranked;
  const holdsRates = field.role === 'rate' || (field.role === 'figures' && field.profile.percentages > 0);
  return holdsRates ? findRateColumns(table.block, [field]).columns[0] : undefined;
}

function readField(
  field: Field,
  table: Table,
  all: readonly Table[],
  isAt: (address: Address) => boolean,
  scale?: Scale,
): CellReading | undefined {
  const labelled = { header: headerText(field), isHeaderKnown: field.evidence !== 'cells' };
  const column = asRateColumn(field, table);
  if (!column) return ['name', 'label', 'remark'].includes(field.role) ? undefined : labelled;
  const isPeriodUnclear =
    column.exclusion !== undefined &&
    periodOf(
      column,
      rateColumnsOf(table).filter((one) => one !== column),
      table.block.titles,
    ) === 'unclear';
  // A doubt that the header does not raise comes from a title that says "per month".
  const period = isPeriodUnclear
    ? (column.header.frequencies.map(periodicOf).find(Boolean) ?? periodic(MONTHS))
    : column.period;
  const own: RateColumn = { ...column, exclusion: undefined, ...(period && { period, rateKind: 'perPeriod' }) };
  const narrowed = { ...table, series: [{ columns: [own], variant: '', shared: [] }] };
  const goal = findLoanSign(all) ? 'borrow' : 'save';
  const drafts = draftOffers([narrowed], { goal, scale }, [], offerMatcher([]));
  // Only the scale can be in doubt, and the header has then said %.
  const read =
    drafts instanceof Problem ? draftOffers([narrowed], { goal, scale: 'percent' }, [], offerMatcher([])) : drafts;
  const offer = read instanceof Problem ? undefined : read.offers.find(isAt);
  return offer && { ...labelled, offer, period, isPeriodUnclear };
}

/** Undefined for a cell under no header. A stated rate is not passed over for the APY beside it. */
export function readCell(grid: Grid, parsed: Parsed | Problem, cell: Address, scale?: Scale): CellReading | undefined {
  const isAt = ({ row, column }: Address): boolean => row === cell.row && column === cell.column;
  const tables = tablesOf(grid, parsed);
  const readings = tables.flatMap((table) =>
    table.fields
      .filter(
        (field) =>
          field.headings.length > 0 && table.block.rows.some((row) => isAt(addressOf(table.block, row, field))),
      )
      .flatMap((field) => readField(field, table, tables, isAt, scale) ?? []),
  );
  // A line of text is the cell of several columns.
  return readings.find(({ offer }) => offer) ?? readings[0];
}
