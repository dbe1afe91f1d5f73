// The list of My offers: its columns, and where it stands on its sheet after the user's edits.
import { COLUMN_COUNT } from '../../functions/compare-ear';
import { KEPT_COLUMNS, KEPT_HEADER, ownColumns } from '../../reader';
import { isBlank, type Grid, type GridRow } from '../../values/cell';
import type { Box } from '../box';
import type { Snapshot } from '../snapshot';
import { rankingsIn, type RankingFormula } from './ranking-formula';

/** Fewer of our headers in a row could be an offer's own words. */
const FEWEST_HEADERS = 3;
const SEARCHED_ROWS = 100;

export interface List {
  /** From our first column to our last, and from the header to the last row with anything in one of them. */
  readonly box: Box;
  /** Where each of our columns that is still there stands. Any other column is the user's own. */
  readonly columns: ReadonlyMap<string, number>;
  /** Set in the layout of 1.2.0, where the ranking shares the list's sheet. */
  readonly rankingBeside?: RankingFormula;
}

/** A ranking in the same row has an Offer and a Term too. */
function headersIn(row: GridRow, ranking?: RankingFormula): GridRow {
  const hasSpilled = ranking !== undefined && row[ranking.column] === 'Rank';
  return row.map((cell, at) => (hasSpilled && at >= ranking.column && at < ranking.column + COLUMN_COUNT ? '' : cell));
}

/** A "Notes" away from the place of ours is the user's own, even once ours is deleted. */
function columnsUnder(headers: GridRow, rows: Grid): Map<string, number> {
  const found = [...ownColumns(headers, rows)].filter(([name, { isPlainlyOurs }]) => isPlainlyOurs || name !== 'Notes');
  return new Map(found.map(([name, { at }]) => [name, at]));
}

function lastFilledRow(content: Grid, places: readonly number[]): number {
  let row = content.length - 1;
  while (places.every((column) => isBlank(content[row][column]))) row--;
  return row;
}

/** The list is known by its header, wherever the user has moved it. */
export function listIn({ values, formulas, content }: Snapshot): List | undefined {
  const rankings = rankingsIn(formulas);
  const candidates = values.slice(0, SEARCHED_ROWS).map((row, top) => {
    const headers = headersIn(
      row,
      rankings.find((ranking) => ranking.row === top),
    );
    return { top, headers, count: KEPT_HEADER.filter((name) => headers.includes(name)).length };
  });
  const { top, headers, count } = candidates.reduce((a, b) => (b.count > a.count ? b : a));
  if (count < FEWEST_HEADERS) return undefined;
  const columns = columnsUnder(headers, values.slice(top + 1));
  const places = [...columns.values()];
  const [left, right] = [Math.min(...places), Math.max(...places) + 1];
  return {
    box: { top, left, right, bottom: lastFilledRow(content, places) + 1 },
    columns,
    rankingBeside: rankings.find(
      ({ source }) => source && !source.sheetName && source.box.left < right && source.box.right > left,
    ),
  };
}

/** Tells our list from a table of the user's that has some of the same headers, and from the result of OFFER_LIST. */
export function isPlainlyOurs({ columns }: List): boolean {
  const hasKeptColumn = columns.has(KEPT_COLUMNS.bank) || columns.has(KEPT_COLUMNS.added);
  return columns.has(KEPT_COLUMNS.key) || (hasKeptColumn && columns.size > KEPT_HEADER.length / 2);
}

export function ourListIn(snapshot: Snapshot): List | undefined {
  const list = listIn(snapshot);
  return list && isPlainlyOurs(list) ? list : undefined;
}

/** What a ranking should read. With no bottom, it takes in later offers and outlives any deleted row. */
export function rankedBox(box: Box): Box {
  return { ...box, bottom: Infinity };
}
