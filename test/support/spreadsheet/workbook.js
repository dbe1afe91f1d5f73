// Apps Script's Spreadsheet: its sheets, and the references among them.
import { adjust, unquote } from './references.js';
import { Sheet } from './sheet.js';

export class Workbook {
  sheets = [];
  /** Each named range, as the text of a reference. */
  names = new Map();
  said = [];

  getSheets = () => [...this.sheets];
  getSheetByName = (name) => this.sheets.find((one) => one.name === name) ?? null;
  toast = (text) => void this.said.push(text);
  getActiveRangeList = () => ({
    getRanges: () => (this.active.selected ?? 'A1').split(',').map((area) => this.active.getRange(area)),
  });

  flush() {
    const { pendingError } = this;
    this.pendingError = undefined;
    if (pendingError) throw pendingError;
  }

  getRange(reference) {
    const [, name, cells] = /^(.*)!(.*)$/.exec(reference);
    return this.getSheetByName(unquote(name)).getRange(cells);
  }

  /** The name of a range whose sheet was deleted can be neither removed nor used again. */
  removeNamedRange(name) {
    if (this.names.get(name) === '#REF!') throw new Error('The named range does not exist.');
    this.names.delete(name);
  }

  setNamedRange(name, range) {
    if (this.names.get(name) === '#REF!') throw new Error('A named range with that name already exists.');
    const isWholeColumns = range.height === range.sheet.maxRows;
    const cells = isWholeColumns ? range.getA1Notation().replace(/\d/g, '') : range.getA1Notation();
    this.names.set(name, `'${range.sheet.name.replaceAll("'", "''")}'!${cells}`);
  }

  getRangeByName(name) {
    const reference = this.names.get(name);
    return !reference || reference === '#REF!' ? null : this.getRange(reference);
  }

  insertSheet(name) {
    if (this.sheets.some((one) => one.name.toLowerCase() === name.toLowerCase()))
      throw new Error('That name is taken.');
    this.sheets.push(new Sheet(this, name));
    return this.sheets.at(-1).activate();
  }

  deleteSheet({ name }) {
    const sheet = this.getSheetByName(name);
    const lost = (reference) => (reference.sheetName === name ? undefined : reference);
    for (const [range, reference] of this.names) this.names.set(range, adjust(reference, '', lost));
    // A formula keeps its text, and stays broken until it is written again, even if a new sheet takes the name.
    for (const other of this.sheets)
      other.eachFormula((cell) => (cell.isOrphan ||= adjust(cell.formula, other.name, lost) !== cell.formula));
    this.sheets.splice(this.sheets.indexOf(sheet), 1);
    if (this.active === sheet) this.sheets[0].activate();
  }

  /** Changes every reference. `homeOf` names the sheet that a formula is about to stand on, if that changes. */
  adjustAll(change, homeOf = () => undefined) {
    for (const [name, reference] of this.names) this.names.set(name, adjust(reference, '', change));
    for (const sheet of this.sheets) {
      const adjusted = (text, holder) => adjust(text, sheet.name, change, homeOf(holder, sheet));
      sheet.eachFormula((cell) => (cell.formula = adjusted(cell.formula, cell)));
      for (const rule of sheet.rules.filter(({ range }) => range))
        Object.assign(rule, { range: adjusted(rule.range), formula: adjusted(rule.formula) });
      sheet.rules = sheet.rules.filter(({ range }) => range !== '#REF!');
    }
  }
}
