// What the menu and the sidebar can see of a table, and a formula cannot.
import { fullName, markedOffers, targetOfOffer, type Address, type Parsed } from '../../reader';
import { isBlank, type Grid } from '../../values/cell';
import { Problem } from '../../values/problem';
import type { Scale } from '../../values/rate';
import type { Statement } from '../../values/read-as';
import { cellName, type Box } from '../box';

type Range = GoogleAppsScript.Spreadsheet.Range;

/**
 * Sheets tells of hidden rows one call at a time, so only those of the first and last offers are asked about. The last
 * would lead if the user chose the other goal.
 */
const [FIRST_CHECKED, LAST_CHECKED] = [5, 2];
const MOST_NAMED = 5;

export function listOf(items: readonly (string | number)[]): string {
  return (
    items.slice(0, MOST_NAMED).join(', ') + (items.length > MOST_NAMED ? ` and ${items.length - MOST_NAMED} more` : '')
  );
}

export interface Strikes {
  readonly struck: Statement[];
  readonly remarks: string[];
}

/** An offer whose rate or name is struck through is not on offer. */
export function findStrikes(
  range: Range,
  { top, left }: Box,
  cells: Grid,
  parsed: Parsed | Problem,
  scale?: Scale,
): Strikes {
  const lines = range.getFontLines();
  const isStruck = ({ row, column }: Address): boolean =>
    lines[row][column] === 'line-through' && !isBlank(cells[row][column]);
  const addresses = lines.flatMap((fonts, row) =>
    fonts.includes('line-through') ? fonts.map((_, column) => ({ row, column })).filter(isStruck) : [],
  );
  if (addresses.length === 0 || parsed instanceof Problem) return { struck: [], remarks: [] };
  const off = markedOffers(parsed, isStruck, scale);
  const offRows = new Set(off.map(({ row }) => row));
  const others = addresses
    .filter(({ row }) => !offRows.has(row))
    .map(({ row, column }) => cellName(top + row, left + column));
  return {
    struck: off.map((offer) => ({ target: targetOfOffer(offer), meaning: 'struck' })),
    remarks: [
      off.length > 0 ? `Left out as struck through: ${listOf(off.map(fullName))}.` : '',
      others.length > 0
        ? `Struck through, but no offer's rate or name, and so read as written: ${listOf(others)}.`
        : '',
    ].filter(Boolean),
  };
}

/** `rankedRows` are the rows of the table's offers, best first. */
export function remarksOnHidden(
  sheet: GoogleAppsScript.Spreadsheet.Sheet,
  { top }: Box,
  rankedRows: readonly number[],
): string[] {
  const all = [...new Set(rankedRows)];
  const checked = all.filter((_, at) => at < FIRST_CHECKED || at >= all.length - LAST_CHECKED);
  const rows = checked.map((row) => top + row + 1).sort((a, b) => a - b);
  const hidden = rows.filter((row) => sheet.isRowHiddenByUser(row) || sheet.isRowHiddenByFilter(row));
  return hidden.length > 0 ? [`Hidden rows are counted too: ${listOf(hidden)}.`] : [];
}
