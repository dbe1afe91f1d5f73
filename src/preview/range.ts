// The part of Apps Script's Range that the add-in uses. Its rows and columns count from 1, and Univer's from 0.
import { CellValueType, type ICellData } from '@univerjs/core';
import type { FRange } from '@univerjs/sheets/facade';
import { toSerial, toSheetsValue, type SheetsValue } from './values';

type Entry = number | string | boolean;

/** As if typed: `=` starts a formula, and `'` forces text. */
function toCell(entry: Entry | Date): ICellData | Entry {
  if (entry instanceof Date) return toSerial(entry);
  if (typeof entry !== 'string') return entry;
  if (entry.startsWith('=')) return { f: entry, v: null, si: null, p: null };
  return entry.startsWith("'") ? { v: entry.slice(1), t: CellValueType.FORCE_STRING } : { v: entry || null };
}

export class Range {
  constructor(
    private readonly sheet: { show: (cells: FRange) => void; move: (from: FRange, to: FRange) => void },
    readonly cells: FRange,
  ) {}

  getSheet = (): object => this.sheet;
  getRow = (): number => this.cells.getRow() + 1;
  getColumn = (): number => this.cells.getColumn() + 1;
  getNumRows = (): number => this.cells.getHeight();
  getNumColumns = (): number => this.cells.getWidth();
  getA1Notation = (): string => this.cells.getA1Notation();
  getFormula = (): string => this.cells.getFormula();
  getFormulas = (): string[][] => this.cells.getFormulas();
  getNumberFormat = (): string => this.cells.getNumberFormat();
  getNumberFormats = (): string[][] => this.cells.getNumberFormats();
  getDisplayValue = (): string => this.cells.getDisplayValue();
  getDisplayValues = (): string[][] => this.cells.getDisplayValues();
  // The preview has no dropdowns.
  getDataValidation = (): null => null;
  getDataValidations = (): null[][] => this.getFormulas().map((row) => row.map(() => null));
  clearDataValidations = (): this => this;
  getValue = (): SheetsValue => this.getValues()[0][0];
  setFormula = (formula: string): this => this.setValues([[formula]]);
  setNumberFormat = (format: string): this => this.cells.setNumberFormat(format) && this;
  setFontWeight = (weight: 'bold' | 'normal'): this => this.cells.setFontWeight(weight) && this;
  setBackground = (colour: string): this => this.cells.setBackground(colour) && this;
  setHorizontalAlignment = (side: 'left' | 'center' | 'right'): this =>
    this.cells.setHorizontalAlignment(side === 'right' ? 'normal' : side) && this;
  setWrap = (isWrapped: boolean): this => this.cells.setWrap(isWrapped) && this;
  getFontLines = (): string[][] =>
    this.cells.getCellStyles().map((row) => row.map((style) => (style?.strikethrough?.show ? 'line-through' : 'none')));
  clearContent = (): this => this.cells.clearContent() && this;

  moveTo = (corner: Range): void => this.sheet.move(this.cells, corner.cells);
  // A note is kept with its cell, but is not shown.
  getNote = (): string => String(this.cells.getCustomMetaData()?.note ?? '');
  setNote = (note: string): this => this.cells.setValue({ ...this.cells.getCellData(), custom: { note } }) && this;

  activate(): this {
    this.sheet.show(this.cells);
    return this;
  }

  getValues(): SheetsValue[][] {
    const formats = this.getNumberFormats();
    const types = this.cells.getCellDataGrid();
    return this.cells.getValues().map((row, down) =>
      row.map((value, across) => {
        if (types[down][across]?.t === CellValueType.BOOLEAN) return Boolean(value);
        return toSheetsValue(value as Entry | null, formats[down][across]);
      }),
    );
  }

  setValues(rows: (Entry | Date)[][]): this {
    if (rows.length !== this.getNumRows() || rows.some((row) => row.length !== this.getNumColumns())) {
      throw new Error('The number of rows or columns in the data does not match the range.');
    }
    this.cells.setValues(rows.map((row) => row.map(toCell)) as ICellData[][]);
    return this;
  }
}

export class RangeList {
  constructor(private readonly ranges: readonly Range[]) {}

  setNumberFormat = (format: string): this => this.each((range) => range.setNumberFormat(format));
  setFontWeight = (weight: 'bold' | 'normal'): this => this.each((range) => range.setFontWeight(weight));
  setBackground = (colour: string): this => this.each((range) => range.setBackground(colour));
  setWrap = (isWrapped: boolean): this => this.each((range) => range.setWrap(isWrapped));
  setHorizontalAlignment = (side: 'left' | 'center' | 'right'): this =>
    this.each((range) => range.setHorizontalAlignment(side));

  private each(change: (range: Range) => void): this {
    this.ranges.forEach(change);
    return this;
  }
}
