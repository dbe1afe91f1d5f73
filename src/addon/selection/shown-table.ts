// Finds the table that the sidebar is showing, which may have moved or grown since it was read.
import { fromSentCells, isBlank, isBlankRow, type Cell, type Grid, type GridRow } from '../../values/cell';
import { toAnswer, writeAnswers, type Statement } from '../../values/read-as';
import { inWords } from '../answers-in-words';
import { cut, fromA1, type Box, type Side } from '../box';
import type { Workbook } from '../new-sheet';
import type { Refusal, ShownTable } from '../protocol';
import { takeSnapshot, type Snapshot } from '../snapshot';
import { tableMeantBy } from './meant-table';
import type { Selection } from './selection';

/** Each place that is tried costs a reading of the table there. */
const MOST_PLACES = 10;
/** With a smaller share of the old cells, it is another table. */
const LEAST_LIKENESS = 0.5;

export function sheetIsGone(sheetName: string): Refusal {
  return { problem: `The sheet “${sheetName}” is gone or renamed. Read the table again.` };
}

/** A date is known by its time. An image never reached the sidebar. */
function keyOf(cell: Cell): string {
  return isBlank(cell) || (typeof cell === 'object' && Number.isNaN(Number(cell))) ? '' : JSON.stringify(cell);
}

function rowKey(row: GridRow): string {
  return row.map(keyOf).join();
}

export function isUnchanged(shown: ShownTable, { snapshot, box }: Selection): boolean {
  return fromSentCells(shown.cells).map(rowKey).join('\n') === cut(snapshot.values, box).map(rowKey).join('\n');
}

/** The old range, and that range moved to wherever its first words now stand. The nearest comes first. */
function placesFor(values: Grid, old: Grid, was: Box): Box[] {
  const row = old.findIndex((cells) => !isBlankRow(cells));
  const column = old[row].findIndex((cell) => !isBlank(cell));
  const moves = values.flatMap((cells, top) =>
    cells.flatMap((cell, left) => (cell === old[row][column] ? [[top - row - was.top, left - column - was.left]] : [])),
  );
  const distance = ([down, across]: number[]): number => Math.abs(down) + Math.abs(across);
  const nearest = moves.sort((a, b) => distance(a) - distance(b)).slice(0, MOST_PLACES);
  return [...nearest, [0, 0]].map(([down, across]) => ({
    top: Math.max(0, was.top + down),
    bottom: was.bottom + down,
    left: Math.max(0, was.left + across),
    right: was.right + across,
  }));
}

/** The row after the last of the old rows that are still there, in their order. */
function endOfOldRows(values: Grid, old: Grid, place: Box): number {
  const rows = cut(values, { ...place, bottom: values.length }).map(rowKey);
  const wanted = old.filter((row) => !isBlankRow(row)).map(rowKey);
  return place.top + wanted.reduce((from, key) => Math.max(from, rows.indexOf(key, from) + 1), 0);
}

/** The table at a place. Where the user's selection ended it, it still ends, unless a column has come between. */
function tableAt(snapshot: Snapshot, old: Grid, place: Box, chosenSides: readonly Side[]): Box | undefined {
  const whole = tableMeantBy(snapshot, { ...place, bottom: place.top + 1 })?.box;
  if (chosenSides.length === 0) return whole;
  const end = endOfOldRows(snapshot.values, old, place);
  if (end === place.top) return whole;
  const chosen = { ...place, bottom: end };
  return chosenSides.reduce((box, side) => ({ ...box, [side]: chosen[side] }), whole ?? chosen);
}

/** The share of the old table's different cells that are in the new one. */
function likeness(old: Grid, cells: Grid): number {
  const [before, now] = [old, cells].map((grid) => new Set(grid.flat().map(keyOf).filter(Boolean)));
  return [...before].filter((key) => now.has(key)).length / before.size;
}

function locate(snapshot: Snapshot, shown: ShownTable, old: Grid): Box | undefined {
  const was = fromA1(shown.range);
  let nearest: { box: Box; share: number } | undefined;
  for (const place of was ? placesFor(snapshot.values, old, was) : []) {
    const box = tableAt(snapshot, old, place, shown.chosenSides ?? []);
    const share = box ? likeness(old, cut(snapshot.values, box)) : 0;
    // Of a near table that is much alike and a far one that is more so, either could be meant.
    if (nearest && share > nearest.share) return undefined;
    if (box && share >= LEAST_LIKENESS) nearest ??= { box, share };
    if (share === 1) break;
  }
  return nearest?.box;
}

/** An answer such as "column 4 = APY" holds only while the table has as many columns, and "row 3" as many rows. */
function stillHolds(answer: Statement, old: Grid, { top, bottom, left, right }: Box): boolean {
  const { position } = toAnswer(answer);
  return (old.length === bottom - top || !position?.rows) && (old[0].length === right - left || !position?.columns);
}

export function findShown({ spreadsheet }: Workbook, shown: ShownTable): Selection | Refusal {
  const sheet = spreadsheet.getSheetByName(shown.sheetName);
  if (!sheet) return sheetIsGone(shown.sheetName);
  const snapshot = takeSnapshot(sheet);
  const old = fromSentCells(shown.cells);
  const box = locate(snapshot, shown, old);
  if (!box)
    return {
      problem: `The table that was read from ${shown.sheetName}!${shown.range} has moved or changed. Put the cursor in it, and choose Read selected table.`,
    };
  const answers = inWords(shown.answers, old);
  const lapsed = answers.filter((answer) => !stillHolds(answer, old, box));
  if (lapsed.length > 0)
    return {
      problem: `Rows or columns have been added or deleted, so your answer “${writeAnswers(lapsed)}” may now point elsewhere. Choose Read selected table, and check how the table was read.`,
    };
  return {
    sheet,
    sheetName: shown.sheetName,
    snapshot,
    box,
    chosenSides: shown.chosenSides,
    scale: shown.scale,
    answers,
  };
}
