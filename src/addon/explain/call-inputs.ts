// The rate and compounding behind a result of EAY and its kin.
import { readSolveFor } from '../../functions/eay-steps';
import { effectiveYield, type Rate } from '../../finance/rate';
import { isBlank, type Cell, type Grid } from '../../values/cell';
import { readScale } from '../../values/choice';
import { describeCompounding, readCompounding } from '../../values/compounding';
import { formatPercent, percentDigits } from '../../values/format';
import { bareNumber } from '../../values/numeral';
import { Problem } from '../../values/problem';
import { readQuote, type Quote } from '../../values/quote';
import { toFraction, toOwnRate, toRate, withFigure, type Scale } from '../../values/rate';
import { createSource } from '../../values/source';
import type { Refusal, RateInputs, SelectedInputs } from '../protocol';
import type { Spill } from '../spill';
import { hasNoResult, type SelectedCell } from './selected-cell';

export function isRateFunction(name: string): boolean {
  return /^(EAY|NOMINAL_FROM_EAY|EAY_STEPS|EFFECT|NOMINAL)$/.test(name);
}

/** A quote's own words, with its scale settled: in the sidebar a bare 0.06 would be 0.06%. */
export function typedQuote(quote: Quote, scale?: Scale): string {
  const fraction = toFraction(quote, scale);
  if (!quote.isBare || fraction instanceof Problem) return String(quote.cell);
  return bareNumber(quote.cell) === undefined
    ? withFigure(String(quote.cell), formatPercent(fraction))
    : percentDigits(fraction);
}

export function typedRate(rate: Rate): RateInputs {
  if (rate.kind === 'effective') return { rate: `${formatPercent(rate.fraction)} APY` };
  return { rate: percentDigits(rate.fraction), compounding: describeCompounding(rate.compounding) };
}

/** EFFECT and NOMINAL take any number for a fraction, and cut the periods down to a whole number. */
function asOurs(name: string, [rate, often, third]: readonly Cell[]): { isReverse: boolean; args: Cell[] } {
  if (name === 'EAY_STEPS')
    return { isReverse: readSolveFor(third, createSource('solve_for')) === 'nominal', args: [rate, often] };
  const isReverse = name.startsWith('NOMINAL');
  if (name.includes('EAY')) return { isReverse, args: [rate, often, third] };
  return { isReverse, args: [rate, Math.trunc(bareNumber(often) ?? 0), 'fraction'] };
}

export function inputsOfCall(
  cell: SelectedCell,
  spill: Spill,
  name: string,
  grids: readonly Grid[],
): SelectedInputs | Refusal {
  const { address, value, row, column } = cell;
  const { down, across, box } = spill;
  if (name === 'EAY_STEPS' && box.bottom > box.top + 1 && (row < box.bottom - 1 || column < box.right - 1))
    return { problem: `${address} is one step of the working, and cannot be explained alone. Select its last value.` };
  const cellOf = (grid: Grid): Cell => grid[Math.min(down, grid.length - 1)][Math.min(across, grid[0].length - 1)];
  const { isReverse, args } = asOurs(name, grids.map(cellOf));
  const [written, often, scaleCell] = args;
  const quote = readQuote(
    written,
    createSource('rate', () => grids[0]),
  );
  if (typeof value !== 'number' || quote instanceof Problem) return hasNoResult(cell);

  const scale = isBlank(scaleCell) ? undefined : readScale(scaleCell, createSource('scale'));
  if (scale instanceof Problem) return hasNoResult(cell);
  const compounding = isBlank(often) ? undefined : readCompounding(often, createSource('compounding'));
  const rate = isReverse ? toOwnRate(quote, scale) : toRate(quote, compounding, scale);
  if (rate instanceof Problem) return hasNoResult(cell);
  const frequency = isBlank(often) ? {} : { compounding: String(often) };
  const plain = isReverse ? { rate: percentDigits(effectiveYield(rate)), ...frequency } : typedRate(rate);
  return { address, isReverse, rate: typedQuote(quote, scale), ...frequency, result: { value, plain } };
}
