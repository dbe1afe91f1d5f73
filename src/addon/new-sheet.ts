import { isBlankRow } from '../values/cell';
import { once } from '../values/memory';
import type { SheetPlan } from './protocol';
import { takeSnapshot } from './snapshot';
import { tryWriting, writeOrUndo } from './writing';

type Sheet = GoogleAppsScript.Spreadsheet.Sheet;

const DEFAULT_WIDTH_PX = 100;
/** The rows that a new sheet is reported to have. */
export const USUAL_ROWS = 1000;

export interface NamedSheet {
  readonly sheet: Sheet;
  readonly name: string;
}

/** The spreadsheet and its sheets, whose names cost a call each to read. */
export interface Workbook {
  readonly spreadsheet: GoogleAppsScript.Spreadsheet.Spreadsheet;
  readonly sheets: () => NamedSheet[];
}

export function openWorkbook(): Workbook {
  const spreadsheet = SpreadsheetApp.getActiveSpreadsheet();
  return {
    spreadsheet,
    sheets: once(() => spreadsheet.getSheets().map((sheet) => ({ sheet, name: sheet.getName() }))),
  };
}

/** A sheet that is about to be added, under a name that is free. */
export interface NewSheet {
  /** Adds it. It becomes the active sheet. */
  readonly open: () => NamedSheet;
  readonly discard: () => void;
}

/** With `takesEmpty`, an empty sheet of that name serves, since a failure may have left it. */
export function newSheet(workbook: Workbook, wanted: string, takesEmpty = false): NewSheet {
  const sheets = workbook.sheets();
  const namesake = takesEmpty ? sheets.find(({ name }) => name === wanted) : undefined;
  if (namesake && takeSnapshot(namesake.sheet).content.every(isBlankRow))
    return { open: () => ({ ...namesake, sheet: namesake.sheet.activate() }), discard: () => undefined };
  const taken = sheets.map(({ name }) => name.toLowerCase());
  let name = wanted;
  for (let copy = 2; taken.includes(name.toLowerCase()); copy++) name = `${wanted} ${copy}`;
  function open(): NamedSheet {
    const added = { sheet: workbook.spreadsheet.insertSheet(name), name };
    sheets.push(added);
    return added;
  }
  return { open, discard: () => removeSheet(workbook, name) };
}

/** Takes back a sheet that was added, if Sheets did add it. */
export function removeSheet({ spreadsheet }: Workbook, name: string): void {
  tryWriting(() => {
    const sheet = spreadsheet.getSheetByName(name);
    if (sheet) spreadsheet.deleteSheet(sheet);
  });
}

/** Gives whether rows had to be added. */
export function ensureRows(sheet: Sheet, count: number): boolean {
  const maxRows = sheet.getMaxRows();
  if (count > maxRows) sheet.insertRowsAfter(maxRows, count - maxRows);
  return count > maxRows;
}

export function ensureColumns(sheet: Sheet, count: number): void {
  const maxColumns = sheet.getMaxColumns();
  if (count > maxColumns) sheet.insertColumnsAfter(maxColumns, count - maxColumns);
}

/** Neighbours of one width are set in one call. */
export function setWidths(sheet: Sheet, widthsPx: readonly number[]): void {
  for (let from = 0, to = 0; from < widthsPx.length; from = to) {
    while (widthsPx[to] === widthsPx[from]) to++;
    if (widthsPx[from] !== DEFAULT_WIDTH_PX) sheet.setColumnWidths(from + 1, to - from, widthsPx[from]);
  }
}

/** A new sheet is nearly always large enough, so its size is asked only once Sheets has refused the range. */
function cellsFromTop(sheet: Sheet, height: number, width: number): GoogleAppsScript.Spreadsheet.Range {
  try {
    return sheet.getRange(1, 1, height, width);
  } catch {
    ensureRows(sheet, height);
    ensureColumns(sheet, width);
    return sheet.getRange(1, 1, height, width);
  }
}

/** Writes a plan on an empty sheet. Ranges that are styled alike share a call. */
function writePlan(sheet: Sheet, plan: SheetPlan): void {
  const { rows, formats, headers, aligned, wrapped, widthsPx, frozenRows, height = rows.length } = plan;
  const all = (ranges: string[] = []): GoogleAppsScript.Spreadsheet.RangeList | undefined =>
    ranges.length > 0 ? sheet.getRangeList(ranges) : undefined;
  if (height > rows.length || height >= USUAL_ROWS) ensureRows(sheet, height);
  cellsFromTop(sheet, rows.length, widthsPx.length).setValues(
    rows.map((row) => widthsPx.map((_, at) => row[at] ?? '')),
  );
  for (const format of new Set(formats.map(([, one]) => one)))
    all(formats.flatMap(([range, one]) => (one === format ? range : [])))?.setNumberFormat(format);
  all(headers)?.setFontWeight('bold').setBackground('#e8f0fe');
  for (const side of ['left', 'center', 'right'] as const) all(aligned[side])?.setHorizontalAlignment(side);
  all(wrapped)?.setWrap(true);
  setWidths(sheet, widthsPx);
  if (frozenRows) sheet.setFrozenRows(frozenRows);
}

/** Adds a sheet under a name that is free and writes its plan, or else leaves no sheet behind. */
export function createSheet(workbook: Workbook, plan: SheetPlan, takesEmpty = false): NamedSheet {
  const { open, discard } = newSheet(workbook, plan.name, takesEmpty);
  return writeOrUndo(() => {
    const added = open();
    writePlan(added.sheet, plan);
    return added;
  }, discard);
}

/** Gives the new sheet's name. */
export function insertNewSheet(plan: SheetPlan, workbook = openWorkbook()): string {
  return createSheet(workbook, plan).name;
}
