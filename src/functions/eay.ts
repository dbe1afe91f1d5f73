import { effectiveYield, periodicYield } from '../finance/rate';
import type { Grid } from '../reading/cell';
import { Problem } from '../reading/problem';
import { toRate } from '../reading/rate';
import { cellFunction } from './cell-function';
import type { Table } from './declaration';
import { COMPOUNDING, RATE, SCALE } from './parameters';

/** A column of plain fractions, compounded at least yearly, can fail no check and so needs no reading. */
function plainColumn([rates, periods, scales]: readonly Grid[], height: number): Table | undefined {
  if (rates.length === 1 || rates[0].length > 1 || periods[0].length > 1) return undefined;
  if (scales.length > 1 || scales[0].length > 1 || scales[0][0] !== undefined) return undefined;
  const periodsStep = periods.length === 1 ? 0 : 1;
  const table: Table = new Array(height);
  for (let row = 0; row < height; row++) {
    const rate = rates[row][0];
    const count = periods[row * periodsStep][0];
    if (typeof rate === 'number' && typeof count === 'number' && Math.abs(rate) < 1 && count >= 1 && count < Infinity) {
      table[row] = [periodicYield(rate, count) + 0];
    } else if (rate === '') table[row] = [''];
    else return undefined;
  }
  return table;
}

export const EAY = cellFunction({
  name: 'EAY',
  summary: 'What a rate really yields in a year, once compounding is counted.',
  example: ['=EAY(0.06, 12)', '6.1678%'],
  parameters: [RATE, COMPOUNDING, SCALE],
  calculate(quote, compounding, scale) {
    const rate = toRate(quote, compounding, scale);
    return rate instanceof Problem ? rate : effectiveYield(rate);
  },
  shortcut: plainColumn,
});
