// The part of Apps Script's Sheet that the add-in uses.
import type { FRange, FWorksheet } from '@univerjs/sheets/facade';
import { toUniverFormula } from './dialect';
import { Rule } from './format-rule';
import { Range, RangeList } from './range';

export class Sheet {
  constructor(
    private readonly parent: object,
    readonly sheet: FWorksheet,
    readonly move: (from: FRange, to: FRange) => void,
  ) {}

  getParent = (): object => this.parent;
  getName = (): string => this.sheet.getSheetName();
  getMaxRows = (): number => this.sheet.getMaxRows();
  getMaxColumns = (): number => this.sheet.getMaxColumns();
  getActiveRange = (): Range | null => this.wrap(this.sheet.getActiveRange());
  getCurrentCell = (): Range | null => this.wrap(this.sheet.getActiveCell());
  insertRowsAfter = (row: number, count: number): void => void this.sheet.insertRowsAfter(row - 1, count);
  insertRowsBefore = (row: number, count: number): void => void this.sheet.insertRowsBefore(row - 1, count);
  deleteRows = (row: number, count: number): void => void this.sheet.deleteRows(row - 1, count);
  activate = (): this => this.sheet.activate() && this;
  insertColumnsAfter = (column: number, count: number): void => void this.sheet.insertColumnsAfter(column - 1, count);
  deleteColumns = (column: number, count: number): void => void this.sheet.deleteColumns(column - 1, count);
  setColumnWidths = (column: number, count: number, widthPx: number): void =>
    void this.sheet.setColumnWidths(column - 1, count, widthPx);
  setFrozenRows = (count: number): void => void this.sheet.setFrozenRows(count);
  setColumnWidth = (column: number, widthPx: number): void => void this.sheet.setColumnWidth(column - 1, widthPx);
  getColumnWidth = (column: number): number => this.sheet.getColumnWidth(column - 1);
  isRowHiddenByUser = (row: number): boolean => !this.sheet.getSheet().getRowRawVisible(row - 1);
  // The preview has no filters.
  getFilter = (): null => null;
  isRowHiddenByFilter = (): boolean => false;
  getConditionalFormatRules = (): Rule[] => this.sheet.getConditionalFormattingRules().map((rule) => new Rule(rule));

  getRange(row: number | string, column = 1, height = 1, width = 1): Range {
    if (typeof row === 'number') return new Range(this, this.sheet.getRange(row - 1, column - 1, height, width));
    const fromTop = row.replace(/^([A-Z]+):/, (_, letters: string) => `${letters}1:`);
    const closed = toUniverFormula(fromTop, (_, endRow) => endRow ?? String(this.getMaxRows()));
    return new Range(this, this.sheet.getRange(closed));
  }

  getRangeList(addresses: readonly string[]): RangeList {
    return new RangeList(addresses.map((address) => this.getRange(address)));
  }

  /** Selects the cells, and scrolls to them if they are out of sight. */
  show(cells: FRange): void {
    this.sheet.activate();
    cells.activate();
    const [row, column, seen] = [cells.getRow(), cells.getColumn(), this.sheet.getVisibleRange()];
    const isSeen =
      seen && row >= seen.startRow && row < seen.endRow && column >= seen.startColumn && column < seen.endColumn;
    if (!isSeen) this.sheet.scrollToCell(row, column);
  }

  /** From A1 to the last cell that shows anything or has a formula. Univer's own measure leaves out spills and counts formats. */
  getDataRange(): Range {
    let [height, width] = [1, 1];
    for (const [down, row] of this.sheet
      .getRange(0, 0, this.getMaxRows(), this.getMaxColumns())
      .getValues()
      .entries()) {
      const used = row.findLastIndex((value) => value !== null) + 1;
      if (used > 0) [height, width] = [down + 1, Math.max(width, used)];
    }
    const cells = this.sheet.getSheet().getCellMatrix();
    cells.forValue((row, column, cell) => {
      if (cell?.f) [height, width] = [Math.max(height, row + 1), Math.max(width, column + 1)];
    });
    return this.getRange(1, 1, height, width);
  }

  setConditionalFormatRules(rules: readonly Rule[]): void {
    for (const { cfId } of this.sheet.getConditionalFormattingRules()) this.sheet.deleteConditionalFormattingRule(cfId);
    // Univer puts each new rule first.
    for (const { rule } of [...rules].reverse()) this.sheet.addConditionalFormattingRule(rule);
  }

  private wrap(cells: FRange | null): Range | null {
    return cells && new Range(this, cells);
  }
}
