// What the menu and the sidebar ask of a table beyond its offers.
import type { Grid } from '../values/cell';
import { Problem } from '../values/problem';
import type { Scale } from '../values/rate';
import type { Answer, Meaning } from '../values/read-as';
import { isFigure } from './cells/cells';
import type { RateKind } from './cells/rate-kind';
import type { Role } from './columns/field';
import { hasHeader } from './columns/headerless';
import { findLoanSign, isOfSavings, type LoanSign } from './columns/purpose';
import { survey, type Survey } from './columns/scale';
import { rateColumnsOf, type Table } from './columns/tables';
import { targetOfField } from './doubts/column-question';
import { addressOf, headerText, type Address } from './layout/block';
import { readLayout } from './layout/layout';
import { offerMatcher } from './offers/description';
import { draftOffers, likeColumns } from './offers/draft-offers';
import type { Goal, Offer } from './offers/offer';
import type { Drafts } from './offers/table-offers';
import { parseColumns, type Parsed } from './parse';
import { keepAsColumn } from './text/rebuild';
import { textIn } from './text/text-line';

/** The row that takes EAY_BY_ROW's own header, if the table has one. */
export function headerRowOf({ tables }: Parsed): number | undefined {
  const { block } = tables.find((table) => table.block.headerAt !== undefined) ?? tables[0];
  const { isSideways, headerAt, columns } = block;
  if (headerAt === undefined && !isSideways) return undefined;
  return addressOf(block, { at: headerAt ?? block.rows[0].at }, columns[0]).row;
}

export function hasOfferToAColumn({ tables }: Parsed): boolean {
  return tables.some(({ block }) => block.isSideways);
}

export function loanSignOf({ tables }: Parsed): LoanSign | undefined {
  return findLoanSign(tables);
}

export function looksLikeSavings({ tables }: Parsed): boolean {
  return isOfSavings(tables);
}

/** Where a table's header is, and what its words show it to be of. */
export interface TableHead {
  readonly row: number;
  readonly goal?: Goal;
}

/** One for each of the tables that stand upright under a header. */
export function tableHeads({ tables }: Parsed): TableHead[] {
  return tables.flatMap((table) => {
    const { headerAt, isSideways, origin } = table.block;
    if (headerAt === undefined || isSideways || origin) return [];
    if (findLoanSign([table])?.isCertain) return { row: headerAt, goal: 'borrow' };
    return isOfSavings([table]) ? { row: headerAt, goal: 'save' } : { row: headerAt };
  });
}

/** A survey of the wanted cells' bare numbers, for each group of rate columns that share a scale. */
export function surveyScales({ tables }: Parsed, isWanted: (address: Address) => boolean): Survey[] {
  return likeColumns(tables).map((group) => survey(group, isWanted));
}

function draftsOf(tables: readonly Table[], scale?: Scale): Drafts {
  const drafts = draftOffers(tables, { goal: 'save', scale }, [], offerMatcher([]));
  return drafts instanceof Problem ? { offers: [], sources: [] } : drafts;
}

/** The offers whose rate or name stands in a marked cell, such as one that is struck through. */
export function markedOffers({ tables }: Parsed, isMarked: (address: Address) => boolean, scale?: Scale): Offer[] {
  const asGiven = draftsOf(tables, scale);
  // A scale in doubt changes how an offer is described, but not which offers there are.
  const { offers, sources } = asGiven.offers.length > 0 ? asGiven : draftsOf(tables, 'fraction');
  return offers.filter((offer) => {
    const { plan, row } = sources[offer.id];
    const naming = plan.table.fields.find(({ role }) => ['name', 'label', 'term', 'listName'].includes(role));
    return isMarked(offer) || (naming !== undefined && isMarked(addressOf(plan.table.block, row, naming)));
  });
}

/** The headers of the first table in these rows, but for its first, which may name a section. Empty if it has none. */
export function headerSignature(rows: Grid): string {
  const [block] = readLayout(rows);
  return block && hasHeader(block) ? block.columns.slice(1).map(headerText).join('|') || '|' : '';
}

/** Whether a column holds text from a page or a PDF, and not a table of one column as it stands. */
export function isPastedText(column: Grid): boolean {
  const lines = textIn(column)?.lines ?? [];
  return (
    lines.some(({ cell }) => cell.kind === 'words') &&
    lines.some(({ cell, text }) => isFigure(cell) || /\d ?%|\d[.,]\d/.test(text)) &&
    !keepAsColumn(lines)
  );
}

/** What one column was taken for. */
export interface ColumnSummary {
  readonly header: string;
  /** How `read_as` names it. */
  readonly target: string;
  /** Its column of the range, from 0: its row if the table lies on its side, and its cell of a line in rebuilt text. */
  readonly at: number;
  readonly lies: 'upright' | 'sideways' | 'inText';
  readonly role: Role;
  readonly answer?: Meaning;
  /** Only for a column of rates. */
  readonly rates?: { readonly kind: RateKind; readonly isRanked: boolean; readonly isOnlyCheck: boolean };
}

function summariesOf(table: Table | Pick<Table, 'block' | 'fields'>): ColumnSummary[] {
  const { block, fields } = table;
  const lies = block.origin ? 'inText' : 'upright';
  return fields.map((field) => {
    const { at, role, answer } = field;
    const column = 'series' in table ? rateColumnsOf(table).find(({ place }) => place === field.place) : undefined;
    const isOnlyCheck = 'series' in table && table.series.some(({ columns }) => column && columns.indexOf(column) > 0);
    const rates = column && { kind: column.rateKind, isRanked: !column.exclusion, isOnlyCheck };
    const target = targetOfField(field, table);
    return { header: headerText(field), target, at, lies: block.isSideways ? 'sideways' : lies, role, answer, rates };
  });
}

export function summariseColumns(grid: Grid, parsed: Parsed | Problem, answers: readonly Answer[]): ColumnSummary[] {
  return (parsed instanceof Problem ? parseColumns(grid, answers) : parsed.tables).flatMap(summariesOf);
}
