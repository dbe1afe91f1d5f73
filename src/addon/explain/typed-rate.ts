// A rate that stands in a cell by itself, as its header or its neighbours give it.
import { describeNotes } from '../../compare/report/notes';
import { cellTyper, hasNote, parse, readCell, textOf, type CellReading, type TypedCell } from '../../reader';
import { describePeriod, frequencyIn, USUAL_PERIODS } from '../../values/compounding';
import { formatPercent } from '../../values/format';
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
function ownScale({ sheet, row, column, value }: SelectedCell): Scale | undefined {
  const quote = readQuote(value, createSource('The rate'));
  if (quote instanceof Problem || !quote.isBare) return undefined;
  if (typeof value !== 'number') return Math.abs(quote.value) >= DOUBTFUL_FRACTION ? 'percent' : undefined;
  const range = rangeOf(sheet, cellAt(row, column));
  const format = range.getNumberFormat();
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

/** Undefined when no header or label says what the figure is. */
export function rateUnderLabel(cell: SelectedCell): SelectedInputs | Refusal | undefined {
  const { address } = cell;
  const scale = ownScale(cell);
  const above = inTable(cell, scale);
  const reading = above?.isHeaderKnown ? above : (besideLabel(cell, scale) ?? above);
  if (!reading) return undefined;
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

export function loneRate(cell: SelectedCell, isWide: boolean): SelectedInputs | Refusal {
  const { snapshot, row, column, address, value } = cell;
  const quote = readQuote(value, createSource('The rate'));
  if (quote instanceof Problem) return { problem: `${address} cannot be explained. ${quote.message}` };
  const rate = typedQuote(quote, ownScale(cell));
  const beside = snapshot.values[row][column + 1];
  if (!isFrequency(cellTyper()(beside), isWide)) return { address, isReverse: false, rate };
  return { address: `${address}:${cellName(row, column + 1)}`, isReverse: false, rate, compounding: String(beside) };
}
