// A rate that stands in a cell by itself, as its header or its neighbours give it.
import { describeNotes } from '../../compare/report/notes';
import { cellTyper, hasNote, parse, readCell, textOf, type CellReading, type TypedCell } from '../../reader';
import { describePeriod, frequencyIn, USUAL_PERIODS } from '../../values/compounding';
import { formatNumber, formatPercent } from '../../values/format';
import { Problem } from '../../values/problem';
import { readQuote } from '../../values/quote';
import { DOUBTFUL_FRACTION, type Scale } from '../../values/rate';
import { leavesOut, toAnswer } from '../../values/read-as';
import { createSource } from '../../values/source';
import { cellAt, cellName, rangeOf } from '../box';
import type { Refusal, SelectedInputs } from '../protocol';
import { showsPercent } from '../selection/format-scale';
import { tableMeantBy } from '../selection/meant-table';
import { readContents } from '../selection/selected-table';
import { typedQuote, typedRate } from './call-inputs';
import type { SelectedCell } from './selected-cell';

/** What the cell's own format or size says of a bare number. Text such as "0.50 APY" cannot have come from a percent format. */
function ownScale({ sheet, row, column, value }: SelectedCell): Scale | 'money' | undefined {
  const quote = readQuote(value, createSource('The rate'));
  if (quote instanceof Problem || !quote.isBare) return undefined;
  if (typeof value !== 'number') return Math.abs(quote.value) >= DOUBTFUL_FRACTION ? 'percent' : undefined;
  const range = rangeOf(sheet, cellAt(row, column));
  const format = range.getNumberFormat();
  if (/[$€£¥₹]/.test(format)) return 'money';
  if (showsPercent(format, () => range.getDisplayValue())) return 'fraction';
  return Math.abs(value) >= 1 || format.includes('%') ? 'percent' : undefined;
}

function inTable(cell: SelectedCell, scale?: Scale): CellReading | undefined {
  const { snapshot, row, column } = cell;
  const meant = tableMeantBy(snapshot, cellAt(row, column));
  if (!meant) return undefined;
  const { cells, answers } = readContents({ ...cell, ...meant });
  // A header counts even where its column is left out of the ranking.
  const parsed = parse(cells, answers.filter(({ meaning }) => !leavesOut(meaning)).map(toAnswer));
  return readCell(cells, parsed, { row: row - meant.box.top, column: column - meant.box.left }, scale);
}

/** Students and advisers also put each label to the left of its figure. */
function besideLabel({ snapshot, row, column, value }: SelectedCell, scale?: Scale): CellReading | undefined {
  const label = snapshot.values[row][column - 1];
  if (typeof label !== 'string') return undefined;
  const cells = [[label], [value]];
  const reading = readCell(cells, parse(cells), { row: 1, column: 0 }, scale);
  return reading?.isHeaderKnown ? reading : undefined;
}

function fromReading({ address }: SelectedCell, reading: CellReading): SelectedInputs | Refusal {
  const { header, offer, period, isPeriodUnclear } = reading;
  if (!offer) return { problem: `${address} cannot be explained: “${header}” shows that it is no interest rate.` };
  const { rate } = offer;
  if (rate instanceof Problem) return { problem: `${address} cannot be explained. ${rate.message}` };
  const periodName = period && describePeriod(period);
  if (periodName && rate.kind === 'nominal') {
    const doubt = `“${header}” is taken to mean the rate for one ${periodName}. If it is a yearly rate, delete “per ${periodName}”.`;
    const words = `${formatPercent(rate.fraction / period.periodsPerYear)} per ${periodName}`;
    return { address, isReverse: false, rate: words, ...(isPeriodUnclear && { remark: doubt }) };
  }
  const typed = typedRate(rate);
  const remark = describeNotes(
    offer.notes.filter(({ kind }) => kind === 'bill' || kind === 'flat' || kind === 'scale'),
  );
  return {
    address,
    isReverse: false,
    ...(hasNote(offer, 'unstated') ? { rate: typed.rate } : typed),
    ...(remark && { remark }),
  };
}

/** A neighbour that was not selected counts only if it plainly is a frequency. */
function isFrequency(beside: TypedCell, isSelected: boolean): boolean {
  if (beside.kind === 'number') return isSelected ? beside.value >= 1 : USUAL_PERIODS.includes(beside.value);
  return (
    beside.kind === 'words' &&
    (isSelected || (/^\D{1,60}$/.test(textOf(beside)) && frequencyIn(textOf(beside)) !== undefined))
  );
}

function loneRate(cell: SelectedCell, isWide: boolean, scale?: Scale): SelectedInputs | Refusal {
  const { snapshot, row, column, address, value } = cell;
  const quote = readQuote(value, createSource('The rate'));
  if (quote instanceof Problem) return { problem: `${address} cannot be explained. ${quote.message}` };
  const rate = typedQuote(quote, scale);
  const beside = snapshot.values[row][column + 1];
  if (!isFrequency(cellTyper()(beside), isWide)) return { address, isReverse: false, rate };
  return { address: `${address}:${cellName(row, column + 1)}`, isReverse: false, rate, compounding: String(beside) };
}

/** What was assumed where nothing shows that the figure is an interest rate, or a percentage. */
function remarksOn({ snapshot, row, column, value }: SelectedCell, reading?: CellReading, scale?: Scale): string[] {
  const left = snapshot.values[row][column - 1];
  const label = reading?.header || (typeof left === 'string' ? left.trim() : '');
  const isUnsaid = label !== '' && !reading?.isHeaderKnown && cellTyper()(value).kind === 'number';
  return [
    isUnsaid ? `“${label}” does not say that it is an interest rate, but it is taken as one.` : '',
    scale === 'percent' && typeof value === 'number'
      ? `It has no % sign, and is taken as ${formatNumber(value)}%.`
      : '',
  ];
}

/**
 * `isWide` says that the cell to the right is selected too. `isLabelNeeded` is for the result of a formula, which is
 * undefined unless a header or label says what it is.
 */
export function rateInCell(
  cell: SelectedCell,
  { isWide = false, isLabelNeeded = false }: { readonly isWide?: boolean; readonly isLabelNeeded?: boolean },
): SelectedInputs | Refusal | undefined {
  const scale = ownScale(cell);
  if (scale === 'money')
    return { problem: `${cell.address} cannot be explained: it is a sum of money, and no interest rate.` };
  const above = inTable(cell, scale);
  const reading = above?.isHeaderKnown ? above : (besideLabel(cell, scale) ?? above);
  if (!reading && isLabelNeeded) return undefined;
  const inputs = reading ? fromReading(cell, reading) : loneRate(cell, isWide, scale);
  if ('problem' in inputs) return inputs;
  const remark = [inputs.remark, ...remarksOn(cell, reading, scale)].filter(Boolean).join(' ');
  return remark ? { ...inputs, remark } : inputs;
}
