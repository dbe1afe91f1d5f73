// Whether a table is of loans.
import { labelOf, labelWithFacts, type TypedCell } from '../cells/cells';
import { hasAny, hasTrait, type Label } from '../cells/label';
import { namesYieldOrApr } from '../cells/rate-text';
import type { Table } from './tables';

export interface LoanSign {
  /** The header, title or name that shows it. */
  readonly text: string;
  /** At least three times as many labels speak of loans as of savings. */
  readonly isCertain: boolean;
}

function labelsOf({ block, fields }: Table): Label[] {
  const filled = fields.filter(({ profile, role }) => profile.filled > 0 && role !== 'ignored');
  // A bank that is called "Crédito Alder" may well take deposits.
  const naming = filled.filter(
    ({ role, header }) => ['name', 'label', 'kind', 'term', 'listName'].includes(role) && !hasTrait(header, 'provider'),
  );
  const inRows = new Set<Label>();
  for (const { cells, sections = [] } of block.rows) {
    for (const section of sections) inRows.add(section);
    for (const { place } of naming) {
      const label = cells[place].kind === 'words' ? labelWithFacts(cells[place]) : undefined;
      if (label) inRows.add(label);
    }
  }
  return [...filled.map(({ header }) => header), ...block.titles, ...(block.keywords ?? []), ...inRows];
}

/** An APR that counts is a loan's. Beside an APY it is only a saver's stated rate. */
function aprsOf({ series, block }: Table): Label[] {
  const namesItsKind = (cell: TypedCell): boolean => cell.kind === 'rates' && namesYieldOrApr(cell.rates[0].quote);
  return series.flatMap(({ columns: [{ place, header }] }) => {
    const own = block.rows.map(({ cells }) => cells[place]).filter(namesItsKind);
    return [header, ...own.map(labelOf)].find((label) => hasAny(label, 'apr')) ?? [];
  });
}

function hasApy(tables: readonly Table[]): boolean {
  const counting = tables.flatMap(({ series }) => series.map(({ columns }) => columns[0]));
  return counting.some(({ header, rateKind }) => hasTrait(header, 'savings') && rateKind === 'yield');
}

function signsIn(tables: readonly Table[]): { ofLoans: Label[]; ofSavings: Label[] } {
  const labels = tables.flatMap(labelsOf);
  return {
    ofLoans: [...tables.flatMap(aprsOf), ...labels.filter((label) => hasTrait(label, 'loans'))],
    // A mortgage's "deposit" and a loan against a "certificate" are still of loans.
    ofSavings: labels.filter((label) => hasTrait(label, 'savings') && !hasTrait(label, 'loans')),
  };
}

/** Undefined unless more of the table's words are of loans than of savings. */
export function findLoanSign(tables: readonly Table[]): LoanSign | undefined {
  const { ofLoans, ofSavings } = signsIn(tables);
  if (hasApy(tables) || ofLoans.length <= ofSavings.length) return undefined;
  return { text: ofLoans[0].text, isCertain: ofLoans.length >= 3 * ofSavings.length };
}

/** Whether it has an APY, in a header or a cell, or more words of savings than of loans. */
export function isOfSavings(tables: readonly Table[]): boolean {
  const { ofLoans, ofSavings } = signsIn(tables);
  const saysApy = (cell: TypedCell): boolean => cell.kind === 'rates' && hasTrait(labelOf(cell), 'savings');
  const hasApyInCell = tables.some(({ block }) => block.rows.some(({ cells }) => cells.some(saysApy)));
  return hasApy(tables) || hasApyInCell || ofSavings.length > ofLoans.length;
}
