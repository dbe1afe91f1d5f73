// Writes offers into our columns of the list, and into no other.
import { KEPT_COLUMNS, KEPT_HEADER, LIST_HEADER } from '../../reader';
import { isBlank, type Cell } from '../../values/cell';
import { cut, rangeOf, type Box } from '../box';
import { ensureRows } from '../new-sheet';
import { tryWriting, writeOrUndo } from '../writing';
import type { Edits } from './decide';
import type { Entry } from './entries';
import type { ListSheet } from './find';
import { FORMATS } from './plans';

/** The apostrophe keeps text from being taken for a formula, a number or a date. */
export function asTyped(cell: Cell): NonNullable<Cell> {
  return typeof cell === 'string' && cell !== '' ? `'${cell}` : (cell ?? '');
}

/** These mark the sheet as a list, even when a copy of it lacks the key's column. */
const REQUIRED_COLUMNS = ['Offer', 'Slice of', 'Promo months', 'Notes'];

/** The deleted columns that the ranking of these offers needs. */
export function missingColumns({ columns }: ListSheet, entries: readonly Entry[]): string[] {
  const isNeeded = (name: string): boolean =>
    REQUIRED_COLUMNS.includes(name) || entries.some((entry) => !isBlank(entry[name]));
  return [KEPT_COLUMNS.bank, ...LIST_HEADER].filter((name) => !columns.has(name) && isNeeded(name));
}

/** They go before our last column, because a range that reads the list grows only by columns inserted inside it. */
export function restoreColumns({ sheet, box }: ListSheet, names: readonly string[]): void {
  const left = box.right - 1;
  const maxColumns = sheet.getMaxColumns();
  const columns = { top: 0, bottom: sheet.getMaxRows(), left, right: left + names.length };
  writeOrUndo(
    () => {
      sheet.insertColumnsAfter(left, names.length);
      SpreadsheetApp.flush();
      // New columns inherit the dropdowns and the format of the column on their left.
      rangeOf(sheet, columns).clearDataValidations();
      rangeOf(sheet, { ...columns, top: box.top, bottom: box.top + 1 }).setValues([[...names]]);
    },
    () => sheet.getMaxColumns() > maxColumns && sheet.deleteColumns(left + 1, names.length),
  );
  names.forEach((name, at) => {
    const column = { ...columns, left: left + at, right: left + at + 1 };
    tryWriting(() => rangeOf(sheet, column).setNumberFormat(FORMATS[name] ?? 'General'));
  });
}

interface Block extends Box {
  bottom: number;
  readonly cells: Cell[][];
}

/** Cells that make a rectangle are written in one call. */
function toBlocks(rows: readonly (readonly [row: number, cells: Entry])[], { columns }: ListSheet): Block[] {
  const blocks: Block[] = [];
  const lastAt = new Map<string, Block>();
  for (const [row, entry] of [...rows].sort(([a], [b]) => a - b)) {
    const cells = new Map([...columns].flatMap(([name, at]) => (name in entry ? [[at, entry[name]] as const] : [])));
    for (const left of [...cells.keys()].filter((at) => !cells.has(at - 1))) {
      const run: Cell[] = [];
      while (cells.has(left + run.length)) run.push(cells.get(left + run.length));
      const span = `${left}+${run.length}`;
      let block = lastAt.get(span);
      if (block?.bottom !== row) {
        block = { top: row, bottom: row, left, right: left + run.length, cells: [] };
        blocks.push(block);
        lastAt.set(span, block);
      }
      block.cells.push(run);
      block.bottom++;
    }
  }
  return blocks;
}

/** What would be typed to put these cells back as they were read. */
function earlierCells({ snapshot }: ListSheet, block: Block): Cell[][] {
  const [values, formulas] = [cut(snapshot.values, block), cut(snapshot.formulas, block)];
  return block.cells.map((cells, down) =>
    cells.map((_, across) => formulas[down]?.[across] || asTyped(values[down]?.[across])),
  );
}

/** Updates the changed rows and puts the new ones below the last, or else changes nothing. */
export function writeEntries(list: ListSheet, { added, written }: Edits): void {
  const { sheet, box } = list;
  const blank = Object.fromEntries(KEPT_HEADER.map((name) => [name, '']));
  const blocks = toBlocks(
    [...written, ...added.map((entry, at) => [box.bottom + at, { ...blank, ...entry }] as const)],
    list,
  );
  if (blocks.length === 0) return;
  if (added.length > 0) ensureRows(sheet, box.bottom + added.length);
  writeOrUndo(
    () => blocks.forEach((block) => rangeOf(sheet, block).setValues(block.cells.map((row) => row.map(asTyped)))),
    () => blocks.forEach((block) => tryWriting(() => rangeOf(sheet, block).setValues(earlierCells(list, block)))),
  );
}

/** From the bottom up, so that each keeps its number until its turn. Sheets will not delete the last row that is not frozen. */
export function deleteRows(
  sheet: GoogleAppsScript.Spreadsheet.Sheet,
  rows: readonly number[],
  listBottom: number,
): void {
  if (rows.length === 0) return;
  ensureRows(sheet, listBottom + 1);
  const doomed = new Set(rows);
  for (const last of rows.filter((row) => !doomed.has(row + 1)).sort((a, b) => b - a)) {
    let first = last;
    while (doomed.has(first - 1)) first--;
    sheet.deleteRows(first + 1, last - first + 1);
  }
  SpreadsheetApp.flush();
}
