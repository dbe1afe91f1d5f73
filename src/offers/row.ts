// Access to one block's cells by role.
import type { Compounding } from '../finance/rate';
import type { Cell, Grid, Row } from '../reading/cell';
import { readCompounding } from '../reading/compounding';
import { formatPercent } from '../reading/format';
import { Problem, refuse } from '../reading/problem';
import { readQuote, type Quote } from '../reading/quote';
import { toFraction } from '../reading/rate';
import { createSource, remembering, type Source } from '../reading/source';
import type { Block } from './blocks';
import type { Column } from './column';
import type { Role } from './heading';
import { isEmpty } from './looks';
import type { ColumnScale } from './scale';

export interface Field extends Column {
  readonly source: Source;
  readonly quoteOf: (cell: Cell) => Quote | Problem;
  readonly compoundingOf: (cell: Cell) => Compounding | Problem;
}

export type Fields = Partial<Record<Role, Field[]>>;

/** A row being read. Whatever the reader should be told about it is gathered in `notes`. */
export interface OfferRow {
  readonly cells: Row;
  readonly fields: Fields;
  readonly scales: Partial<Record<Role, ColumnScale>>;
  readonly notes: string[];
}

export function fieldsOf(grid: Grid, { rows, columns }: Block): Fields {
  const cellsOf = (some: readonly Column[]) => () => rows.map((row) => some.map(({ index }) => grid[row][index]));
  const table = createSource('offers', cellsOf(columns.filter(({ role }) => role !== 'name' && role !== 'kind')));
  const fields: Fields = {};
  for (const column of columns) {
    const source = createSource(column.heading.text, cellsOf([column]), column.role !== 'tax', table);
    (fields[column.role] ??= []).push({
      ...column,
      source,
      quoteOf: remembering(readQuote, source),
      compoundingOf: remembering(readCompounding, source),
    });
  }
  return fields;
}

/** The role's columns that hold something in this row. */
export function filled({ cells, fields }: OfferRow, role: Role): Field[] {
  return fields[role]?.filter(({ index }) => !isEmpty(cells[index])) ?? [];
}

/** A rate cell with its column's scale applied, and its header's terms where it has none of its own. */
export function scaledQuote(row: OfferRow, { index, role, heading, quoteOf }: Field): Quote | Problem {
  const quote = quoteOf(row.cells[index]);
  if (quote instanceof Problem) return quote;
  const saysLess = quote.terms.kind === 'unsaid' || (quote.terms.kind === 'nominal' && !quote.terms.compounding);
  const headerSaysMore =
    heading.terms && heading.terms.kind !== 'unsaid' && !/apr|nominal|gross/i.test(String(quote.cell));
  const terms = saysLess && headerSaysMore ? heading.terms : quote.terms;
  if (!quote.isBare) return { ...quote, terms };

  const { scale, isNotable, problem } = row.scales[role] as ColumnScale;
  const size = Math.abs(quote.value);
  if (size >= 1000 && scale === 'percent') {
    return refuse(heading.text, quote.cell, 'is too large for a rate. If it is one, write it with a % sign in quotes.');
  }
  const value = problem ?? toFraction(quote, scale);
  if (value instanceof Problem) return value;
  if (size > 0 && isNotable(size)) row.notes.push(`${heading.text} ${quote.value} read as ${formatPercent(value)}.`);
  return { ...quote, terms, value, isBare: false };
}
