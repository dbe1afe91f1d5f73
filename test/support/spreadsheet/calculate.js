// A formula is calculated if it is one call of ours or of EFFECT or NOMINAL, or plain arithmetic on cells. Any other shows nothing.
import vm from 'node:vm';
import { EFFECT, NOMINAL } from '@formulajs/formulajs';
import { parseCall } from '../../../src/functions/formula.ts';
import { script } from '../script.js';
import { replaceReferences } from './references.js';

const rangeAt = (sheet, text) => (text.includes('!') ? sheet.parent.getRange(text) : sheet.getRange(text));

/** A cell's own value. Results that spill are not seen by other formulas. */
function valueAt(sheet, row, column) {
  const { formula, value = '' } = sheet.peek(row, column);
  if (!formula) return value;
  if (formula.includes('#REF!')) return '#REF!';
  const withRow = formula.slice(1).replaceAll('ROW()', row + 1);
  if (!/^[\d.+\-*/() ]+$/.test(replaceReferences(withRow, (token) => (token.includes(':') ? token : '1')))) return '';
  return calculateSum(sheet, withRow);
}

function calculateSum(sheet, text) {
  const sum = replaceReferences(text, (token) => {
    const cell = rangeAt(sheet, token);
    return `(${Number(valueAt(cell.sheet, cell.top, cell.left))})`;
  });
  return vm.runInThisContext(sum);
}

function argument(sheet, text) {
  if (text.startsWith('"')) return text.slice(1, -1).replaceAll('""', '"');
  if (/^[$A-Z]+\$?\d+[*/]\d+$/.test(text)) return calculateSum(sheet, text);
  if (!/^['$A-Z]/.test(text)) return parseFloat(text.replace(',', '.')) / (text.endsWith('%') ? 100 : 1);
  const range = rangeAt(sheet, text);
  return range.map((row, column) => valueAt(range.sheet, row, column));
}

function resultOf(sheet, formula, row, column) {
  const { name, args } = parseCall(formula) ?? {};
  const calculated = { EFFECT, NOMINAL }[name] ?? script[name];
  if (sheet.peek(row, column).isOrphan) return [['#REF!']];
  if (!calculated || formula.includes('#REF!')) return [[valueAt(sheet, row, column)]];
  try {
    const result = calculated(...args.map((text) => argument(sheet, text)));
    return Array.isArray(result) ? result : [[result]];
  } catch {
    return [['#ERROR!']];
  }
}

/** What the sheet shows, spills included. */
export function calculate(sheet) {
  const shown = sheet.cells.map((row) => row.map(({ value }) => value ?? ''));
  sheet.eachFormula(({ formula }, top, left) => {
    const table = resultOf(sheet, formula, top, left);
    const isBlocked =
      top + table.length > sheet.maxRows ||
      table.some((row, down) => row.some((_, across) => shown[top + down]?.[left + across]));
    (isBlocked ? [['#REF!']] : table).forEach((row, down) => {
      row.forEach((value, across) => ((shown[top + down] ??= [])[left + across] = value));
    });
  });
  return shown;
}
