// The one shape that every table converts to. OFFER_LIST writes it, and it is read back with nothing to guess.
import type { Grid, GridRow } from '../../values/cell';
import type { Block } from '../layout/block';
import { labelOf } from '../cells/cells';
import { hasAny, readLabel, type Label } from '../cells/label';
import { namedBlock } from '../layout/layout';
import { linesOf, type Line } from '../layout/lines';
import type { Field, Role } from './field';

/** Each column's header, in order, and its role. */
const LIST_ROLES = {
  Offer: 'listName',
  Term: 'listTerm',
  Rate: 'rate',
  Compounding: 'compounding',
  APY: 'rate',
  APR: 'rate',
  Minimum: 'listLimit',
  Maximum: 'listLimit',
  'Slice of': 'listAccount',
  'Annual fee': 'fee',
  'Upfront fee': 'fee',
  'Upfront fee (share)': 'fee',
  Bonus: 'bonus',
  'Tax rate': 'tax',
  'Promo rate': 'rate',
  'Promo months': 'promoLength',
  Penalty: 'penalty',
  Notes: 'listNotes',
} satisfies Record<string, Role>;

export type ListColumn = keyof typeof LIST_ROLES;

export const LIST_HEADER = Object.keys(LIST_ROLES) as ListColumn[];

/** Stands for a fact that the table gave and that could not be read. */
export const UNCLEAR = 'unclear';

export const QUESTION_START = 'Check:';

/** What My offers adds to a list. */
export const KEPT_COLUMNS = { bank: 'Bank', added: 'Added', key: 'Added as' };

export const KEPT_HEADER: readonly string[] = [KEPT_COLUMNS.bank, ...LIST_HEADER, KEPT_COLUMNS.added, KEPT_COLUMNS.key];

/** Stands for the header of a column that the user has added, and that would be taken for one of ours. */
const USERS_COLUMN = 'Your own column';

const ROLES = new Map<string, Role>([
  ...Object.entries(LIST_ROLES),
  [KEPT_COLUMNS.bank, 'listName'],
  [KEPT_COLUMNS.added, 'other'],
  [KEPT_COLUMNS.key, 'ignored'],
]);

/** No bank's table has these headers, so they mark a list, as My offers' key does alone. Other columns may be added, moved or deleted. */
const SIGNATURE_COLUMNS: readonly ListColumn[] = ['Slice of', 'Offer', 'Promo months', 'Notes'];
/** A list's header stands under a title at most. */
const SEARCHED_ROWS = 10;

export function isListHeader(row: Grid[number]): boolean {
  return row.includes(KEPT_COLUMNS.key) || SIGNATURE_COLUMNS.every((header) => row.includes(header));
}

export interface OwnColumn {
  readonly at: number;
  /** It stands where the list puts it among the others, or holds one of our questions. */
  readonly isPlainlyOurs: boolean;
}

/**
 * Where each of a list's columns stands. The user may have added one with the same header, such as "Notes". Ours is then
 * the one in its place among the others, or else the one with our questions, or else the one with less in it.
 */
export function ownColumns(header: GridRow, rows: Grid): Map<string, OwnColumn> {
  const placesOf = (name: string): number[] => header.flatMap((cell, at) => (cell === name ? at : []));
  const present = KEPT_HEADER.filter((name) => header.includes(name));
  const single = present.filter((name) => placesOf(name).length === 1);
  /** A column that My offers has put back stands before the last, so a few others may be on its wrong side. */
  function isInPlace(name: string, at: number): boolean {
    const others = single.filter((other) => other !== name);
    const comesLater = (other: string): boolean => KEPT_HEADER.indexOf(other) > KEPT_HEADER.indexOf(name);
    const standsLater = (other: string): boolean => header.indexOf(other) > at;
    const isPastTheEnd = others.some(comesLater) && !others.some(standsLater);
    const onWrongSide = others.filter((other) => comesLater(other) !== standsLater(other));
    return !isPastTheEnd && onWrongSide.length <= others.length / 3;
  }
  return new Map(
    present.map((name) => {
      const candidates = placesOf(name).map((at) => {
        const fits = isInPlace(name, at);
        const texts = fits && single.includes(name) ? [] : rows.map((row) => String(row[at] ?? '')).filter(Boolean);
        return { at, fits, hasQuestion: texts.some((text) => text.startsWith(QUESTION_START)), filled: texts.length };
      });
      const [ours] = candidates.sort(
        (a, b) => +b.fits - +a.fits || +b.hasQuestion - +a.hasQuestion || a.filled - b.filled,
      );
      return [name, { at: ours.at, isPlainlyOurs: ours.fits || ours.hasQuestion }];
    }),
  );
}

/** A list that has its own columns for rates and limits takes none from the user's "Target APY" or "Balance". */
function isSpare(label: Label, header: GridRow): boolean {
  const hasAll = (...names: ListColumn[]): boolean => names.every((name) => header.includes(name));
  if (ROLES.has(label.text)) return false;
  if (label.topics[0] === 'rate') return hasAll('Rate', 'APY', 'APR') && !hasAny(label, 'tax', 'penalty');
  return label.topics[0] === 'balance' && !hasAny(label, 'minimum', 'maximum') && hasAll('Minimum', 'Maximum');
}

/** A block for each of the lists that are stacked in a grid. Undefined if it holds none. */
export function listBlocks(grid: Grid): Block[] | undefined {
  if (!grid.slice(0, SEARCHED_ROWS).some(isListHeader)) return undefined;
  const lines = linesOf(grid);
  const starts = [...lines.keys()].filter((at) => isListHeader(grid[lines[at].at]));
  if (lines.slice(0, starts[0]).some(({ figures }) => figures > 0)) return undefined;
  return starts.map((start, n) => {
    const header = grid[lines[start].at];
    const ours = ownColumns(header, grid.slice(lines[start].at + 1, lines[starts[n + 1]]?.at));
    const isUsers = (at: number): boolean => (ours.get(String(header[at]))?.at ?? at) !== at;
    const labels = lines[start].cells.map((cell, at) =>
      isUsers(at) || isSpare(labelOf(cell), header) ? readLabel(USERS_COLUMN) : labelOf(cell),
    );
    // A column of checkboxes or formulas that the user filled down past the last offer adds no offers.
    const holdsOffer = ({ cells }: Line): boolean =>
      cells.some(({ kind }, at) => kind !== 'blank' && ROLES.has(labels[at].text));
    return namedBlock(lines.slice(start + 1, starts[n + 1]).filter(holdsOffer), labels, lines[start].at);
  });
}

/** What the user's own columns become. Their words are the user's remarks, and change no offer. */
const ADDED_ROLES: Partial<Record<Role, Role>> = { name: 'listName', label: 'other', kind: 'other', remark: 'other' };

export function withListRole(field: Field): Field {
  const { text } = field.header;
  const role = text === USERS_COLUMN ? 'ignored' : (ROLES.get(text) ?? ADDED_ROLES[field.role]);
  return role ? { ...field, role, evidence: 'user' } : field;
}
