// The COMPARE_EAR formula of My offers, which the user may have edited, moved or wrapped in another function.
import { fromA1, type Box } from '../box';

/** Its first argument, where that is one reference. */
const OFFERS = /(\bCOMPARE_(?:EAR|OVER)\(\s*)((?:'(?:[^']|'')*'|[^\s;,()'])+)(?=\s*[;,)])/i;

export interface RankingFormula {
  readonly row: number;
  readonly column: number;
  readonly formula: string;
  /** Left out where it ranks anything but a range. With no `sheetName`, the range is on its own sheet. */
  readonly source?: { readonly sheetName?: string; readonly box: Box };
  /** The cells that it ranked were deleted. */
  readonly isBroken: boolean;
}

function rankingAt(formula: string, row: number, column: number): RankingFormula {
  const offers = OFFERS.exec(formula)?.[2] ?? '';
  const [, sheet, range] = /^(?:(.+)!)?([^!]+)$/.exec(offers) ?? [];
  const box = range ? fromA1(range) : undefined;
  const sheetName = sheet?.replace(/^'|'$/g, '').replace(/''/g, "'");
  return { row, column, formula, source: box && { sheetName, box }, isBroken: offers.includes('#REF!') };
}

/** `name` is a pattern for the functions that count. */
export function rankingsIn(formulas: readonly (readonly string[])[], name = 'COMPARE_EAR'): RankingFormula[] {
  const isRanking = new RegExp(`\\b${name}\\(`, 'i');
  return formulas.flatMap((cells, row) =>
    cells.flatMap((formula, column) => (isRanking.test(formula) ? rankingAt(formula, row, column) : [])),
  );
}

export function withOffers(formula: string, reference: string): string {
  return formula.replace(OFFERS, (_, opening: string) => opening + reference);
}
