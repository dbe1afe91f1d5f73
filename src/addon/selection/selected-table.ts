// The table that the user means, as it is read.
import { parse, tableHeads, type Parsed } from '../../reader';
import { isDate, type Cell, type Grid, type SentCell } from '../../values/cell';
import { Problem } from '../../values/problem';
import { toAnswer, type Statement } from '../../values/read-as';
import { cut, overlap, rangeOf, toA1, type Box } from '../box';
import { answersIn, answersOfFill, keepAnswers, type KeptAnswers } from '../kept-answers';
import type { Refusal, SelectedTable, SettingName } from '../protocol';
import type { EarlierFill } from '../snapshot';
import { readStoredCall, type StoredCall } from '../stored-call';
import { columnsBeyond, wouldCount } from './beyond-fill';
import { scaleFromFormats } from './format-scale';
import type { Selection } from './selection';
import { findStrikes, listOf, remarksOnHidden } from './sight';
import { mixesLoansAndSavings } from './stacked-tables';

interface TableContents extends KeptAnswers {
  readonly cells: Grid;
  /** The formulas that Fill has written for it. The first is its own, and any others rank some of its rows again. */
  readonly fills: readonly EarlierFill[];
}

export interface FoundTable extends Selection, Omit<TableContents, 'answers' | 'dropped'> {
  /** That of its own Fill. */
  readonly stored?: StoredCall;
  /** The reader's view of its cells. */
  readonly parsed: Parsed | Problem;
  readonly table: SelectedTable;
}

function toSent(cell: Cell): SentCell {
  if (isDate(cell)) return { epochMs: cell.getTime() };
  // An image in a cell is an object, and would fail the whole trip.
  return typeof cell === 'object' || cell === undefined ? '' : cell;
}

/** An open-ended formula reaches every table below it, but belongs only to the one that it starts at. */
function isFillOf({ source, output }: EarlierFill, table: Box): boolean {
  const reach = source.bottom === Infinity ? { ...source, bottom: source.top + 1 } : source;
  return overlap(reach, table) && output.left >= table.right;
}

export function readContents({ snapshot, box, ranking, answers }: Selection): TableContents {
  const cells = cut(snapshot.values, box);
  // A second formula in other columns is the user's own, perhaps for another amount.
  const fills = snapshot.fills
    .filter((fill) => isFillOf(fill, box))
    .filter(({ output }, _, [first]) => output.left === first.output.left);
  const stored = [
    ...fills.flatMap((fill) => answersOfFill(fill, box)),
    ...(ranking ? answersIn(ranking.readAs, ranking.source, box) : []),
  ];
  return { cells, fills, ...keepAnswers(answers ?? stored, cells) };
}

function remarksOnDropped(dropped: readonly Statement[]): string[] {
  if (dropped.length === 0) return [];
  return [
    `Earlier answers that match nothing now are not used: ${listOf(dropped.map(({ target }) => `“${target}”`))}.`,
  ];
}

function remarksOnUnread(unread: readonly SettingName[] = []): string[] {
  return unread.length > 0
    ? [`The sheet’s formula calculates its ${unread.join(' and ')}, which the sidebar cannot read.`]
    : [];
}

/** What a formula that ranks these cells gets wrong, or leaves out. */
function remarksOnRange({ snapshot, box, ranking }: Selection, parsed: Parsed | Problem, fill?: EarlierFill): string[] {
  const beyond = fill && columnsBeyond(snapshot, box, fill.output);
  const isMixed = !(parsed instanceof Problem) && mixesLoansAndSavings(tableHeads(parsed));
  const isShort = ranking && ranking.source.bottom < box.bottom;
  return [
    isMixed && `${toA1(box)} has both savings and loans, which should not be ranked together. Select one table.`,
    beyond &&
      wouldCount(snapshot, box, beyond) &&
      `${toA1(beyond)} is not counted, since it is beyond Fill’s results. Move it to their left, and fill again.`,
    isShort &&
      `The ranking in the sheet reads only ${toA1(ranking.source)}. Insert it again to take in the other rows.`,
  ].filter((remark) => typeof remark === 'string');
}

export function findTable(selection: Selection): FoundTable | Refusal {
  const { sheet, box, chosenSides, ranking } = selection;
  const { cells, fills, answers, dropped } = readContents(selection);
  const range = rangeOf(sheet, box);
  const parsed = parse(cells, answers.map(toAnswer));
  const ofFormats = parsed instanceof Problem ? undefined : scaleFromFormats(parsed, cells, range);
  if (ofFormats instanceof Problem) return { problem: ofFormats.message };
  const stored = fills.length > 0 ? readStoredCall(selection, fills[0].formula) : undefined;
  const scale = ofFormats ?? stored?.scale ?? ranking?.scale ?? selection.scale;
  const { settings, unread } = ranking ?? stored ?? {};
  const { struck, remarks } = findStrikes(range, box, cells, parsed, scale);
  const table = {
    sheetName: selection.sheetName ?? sheet.getName(),
    range: toA1(box),
    top: box.top,
    left: box.left,
    cells: cells.map((row) => row.map(toSent)),
    ...(chosenSides && { chosenSides }),
    ...(scale && { scale }),
    ...(settings && { settings }),
    answers,
    struck,
    remarks: [
      ...remarks,
      ...remarksOnRange(selection, parsed, fills[0]),
      ...remarksOnDropped(dropped),
      ...remarksOnUnread(unread),
    ],
  };
  return { ...selection, cells, fills, stored, parsed, table };
}

/** Looking for hidden rows is slow, so it is done only for a table that is shown. */
export function toShown({ sheet, table, box }: FoundTable, rankedRows: readonly number[]): SelectedTable {
  return { ...table, remarks: [...table.remarks, ...remarksOnHidden(sheet, box, rankedRows)] };
}
