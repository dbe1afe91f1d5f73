// What was typed for a rate and its frequency, and how it is read.
import { periodic, type Compounding, type Rate } from '../finance/rate';
import type { Cell } from '../values/cell';
import { describeCompounding, readCompounding } from '../values/compounding';
import { readTerm } from '../values/length';
import { Problem } from '../values/problem';
import { readQuote, type Quote } from '../values/quote';
import { readYield, toRate } from '../values/rate';
import { createSource, type Source } from '../values/source';

export const FREQUENCIES = [
  'annually',
  'semi-annually',
  'quarterly',
  'monthly',
  'biweekly',
  'weekly',
  'daily',
  'continuously',
] as const;

export interface RateInput {
  readonly rate: string;
  /** One of `FREQUENCIES`, or `other`. */
  readonly frequency: string;
  readonly otherFrequency: string;
}

export interface RateReading {
  readonly quote: Quote | Problem;
  /** Undefined when the rate's own words leave nothing to choose. */
  readonly compounding?: Compounding | Problem;
  readonly rate: Rate | Problem;
}

export function compoundingOf(text: string): Compounding | Problem {
  return readCompounding(text, createSource('The frequency'));
}

export function frequencyInput(text: string): Omit<RateInput, 'rate'> {
  const compounding = compoundingOf(text);
  const words = compounding instanceof Problem ? '' : describeCompounding(compounding);
  const listed = FREQUENCIES.find((frequency) => frequency === words);
  return listed ? { frequency: listed, otherFrequency: '' } : { frequency: 'other', otherFrequency: text };
}

export function chosenCompounding({ frequency, otherFrequency }: RateInput): Compounding | Problem {
  return compoundingOf(frequency === 'other' ? otherFrequency : frequency);
}

/** A bare 45 could be days, months, or times a year. */
function chosenPeriod(input: RateInput): Compounding | Problem {
  if (input.frequency !== 'other') return chosenCompounding(input);
  const length = readTerm(input.otherFrequency, createSource('The period'));
  return length instanceof Problem ? length : periodic(length.unitsPerYear / length.count);
}

/** The figure as what one period pays, unless its own words say more. */
function forPeriod(quote: Quote, period: Compounding | Problem): Quote | Problem {
  if (period instanceof Problem || quote.basis.kind !== 'unsaid') return quote;
  if (period.kind === 'periodic') return { ...quote, basis: { kind: 'perPeriod', compounding: period } };
  return new Problem('A continuous period has no length. Choose another.');
}

/** Whether a rate's own words say how it compounds. */
export function leavesNoChoice({ basis }: Quote): boolean {
  return basis.kind === 'effective' || ('compounding' in basis && basis.compounding !== undefined);
}

/** Beside a visible % sign, a bare 6 is 6%. Words in the rate outrank the list. */
export function readRateInput(input: RateInput, isForPeriod = false): RateReading {
  const typed = readQuote(input.rate, createSource('The rate'));
  if (typed instanceof Problem) return { quote: typed, compounding: chosenCompounding(input), rate: typed };
  const compounding = leavesNoChoice(typed) ? undefined : (isForPeriod ? chosenPeriod : chosenCompounding)(input);
  const quote = isForPeriod && compounding ? forPeriod(typed, compounding) : typed;
  return { quote, compounding, rate: quote instanceof Problem ? quote : toRate(quote, compounding, 'percent') };
}

/** A yield, unless its words say otherwise. A bare 4 is 4%. */
export function readTypedYield(cell: Cell, source: Source): Rate | Problem {
  return readYield(cell, source, 'percent');
}
