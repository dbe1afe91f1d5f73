import { columnLetters } from '../../../src/functions/formula.ts';
import { calculate } from './calculate.js';
import { adjust, afterCopy, afterMove } from './references.js';

/** Numbers come before text. */
function compareCells(a, b, ascending) {
  if (a === '' || b === '') return Number(a === '') - Number(b === '');
  const [isText, isOtherText] = [a, b].map((cell) => typeof cell === 'string');
  const order = isText && isOtherText ? a.localeCompare(b) : Number(isText) - Number(isOtherText) || a - b;
  return ascending ? order : -order;
}

export class Range {
  constructor(sheet, top, left, height, width) {
    const isInside = top >= 0 && left >= 0 && top + height <= sheet.maxRows && left + width <= sheet.maxColumns;
    if (!isInside || height < 1 || width < 1) throw new Error('The range is outside the dimensions of the sheet.');
    Object.assign(this, { sheet, top, left, height, width });
  }

  map(read) {
    return Array.from({ length: this.height }, (_, down) =>
      Array.from({ length: this.width }, (_, across) => read(this.top + down, this.left + across, down, across)),
    );
  }

  set(change) {
    this.map((row, column, down, across) => Object.assign(this.sheet.cell(row, column), change(down, across)));
    return this;
  }

  /** Like Sheets, says nothing yet: the error comes at the next flush or read. */
  write(change, refusalOf) {
    const refusal = this.map((row, column) => refusalOf(this.sheet.peek(row, column), column))
      .flat()
      .find(Boolean);
    if (!refusal) return this.set(change);
    this.sheet.parent.pendingError ??= new Error(refusal);
    return this;
  }

  getSheet = () => this.sheet;
  getRow = () => this.top + 1;
  getColumn = () => this.left + 1;
  getNumRows = () => this.height;
  getNumColumns = () => this.width;
  getFormulas = () => this.map((row, column) => this.sheet.peek(row, column).formula ?? '');
  getValue = () => this.getValues()[0][0];
  getFormula = () => this.getFormulas()[0][0];
  getNumberFormat = () => this.getNumberFormats()[0][0];
  getDisplayValue = () => this.getDisplayValues()[0][0];
  getDataValidations = () => this.map((row, column) => this.sheet.peek(row, column).dropdown ?? null);
  getDataValidation = () => this.getDataValidations()[0][0];
  setDataValidation = (dropdown) => this.set(() => ({ dropdown }));
  clearDataValidations = () => this.setDataValidation(undefined);
  clearContent = () => this.set(() => ({ formula: '', value: '' }));
  setFontWeight = () => this;
  setBackground = () => this;
  setHorizontalAlignment = (side) => this.set(() => ({ side }));
  setWrap = (isWrapped) => this.set(() => ({ isWrapped }));
  getFontLines = () => this.map((row, column) => (this.sheet.peek(row, column).isStruck ? 'line-through' : 'none'));

  getNote = () => this.sheet.peek(this.top, this.left).note ?? '';
  setNote = (note) => this.set(() => ({ note }));

  getNumberFormats() {
    this.sheet.parent.flush();
    return this.map((row, column) => this.sheet.peek(row, column).format ?? '0.###############');
  }

  activate() {
    this.sheet.activate().selected = this.getA1Notation();
    return this;
  }

  /** Cut and paste. */
  moveTo(corner) {
    const { sheet, top, left } = corner;
    const target = new Range(sheet, top, left, this.height, this.width);
    const cells = this.map((row, column) => this.sheet.cells[row]?.[column]);
    const moved = new Set(cells.flat());
    const homeOf = (cell) => (moved.has(cell) ? sheet.name : undefined);
    this.sheet.parent.adjustAll((reference) => afterMove(reference, this, target), homeOf);
    this.map((row, column) => delete this.sheet.cells[row]?.[column]);
    target.map((row, column, down, across) => {
      if (cells[down][across]) (sheet.cells[row] ??= [])[column] = cells[down][across];
      else delete sheet.cells[row]?.[column];
    });
  }

  /** `column` counts from the sheet's first. Blanks go last, and references from elsewhere do not follow. */
  sort({ column, ascending }) {
    const keys = this.sheet.getRange(this.top + 1, column, this.height).getValues();
    const order = [...keys.keys()].sort((a, b) => compareCells(keys[a][0], keys[b][0], ascending));
    const cells = this.map((row, at) => this.sheet.cells[row]?.[at]);
    this.map((row, at, down, across) => {
      const cell = cells[order[down]][across];
      if (!cell) return delete this.sheet.cells[row]?.[at];
      cell.formula &&= adjust(cell.formula, this.sheet.name, (reference) => afterCopy(reference, down - order[down]));
      (this.sheet.cells[row] ??= [])[at] = cell;
    });
  }

  setFormula(formula) {
    return this.write(
      () => ({ formula, value: '', isOrphan: false }),
      ({ dropdown }) =>
        dropdown ? 'The data you entered violates the data validation rules.' : this.sheet.refuses?.(formula),
    );
  }

  setNumberFormat(format) {
    return this.write(
      (down) => (this.sheet.hiddenRows.includes(this.top + down + 1) ? {} : { format }),
      (_, column) =>
        this.sheet.typedColumns.includes(columnLetters(column)) &&
        "You can't set the number format of cells in a typed column.",
    );
  }

  getDisplayValues() {
    const values = this.getValues();
    return this.map((row, column, down, across) => {
      const { format = '', inheritsPercent } = this.sheet.peek(row, column);
      const value = values[down][across];
      if (typeof value !== 'number' || !(inheritsPercent || format.includes('%'))) return String(value);
      return `${format.includes('"%"') ? value : value * 100}%`;
    });
  }

  getA1Notation() {
    const corner = (down, across) => columnLetters(this.left + across) + (this.top + down + 1);
    return this.height * this.width === 1 ? corner(0, 0) : `${corner(0, 0)}:${corner(this.height - 1, this.width - 1)}`;
  }

  getValues() {
    this.sheet.parent.flush();
    const shown = calculate(this.sheet);
    return this.map((row, column) => shown[row]?.[column] ?? '');
  }

  setValues(rows) {
    if (rows.length !== this.height || rows.some((row) => row.length !== this.width)) throw new Error('Wrong size.');
    return this.set((down, across) => {
      const value = rows[down][across];
      if (typeof value !== 'string') return { formula: undefined, value };
      if (value.startsWith('=')) return { formula: value, value: '' };
      return { formula: undefined, value: value.replace(/^'/, '') };
    });
  }
}
