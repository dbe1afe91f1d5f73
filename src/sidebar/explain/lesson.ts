// One step of a walk: its formula, the user's numbers in it, and why it is taken.
import type { Periodic } from '../../finance/rate';
import { toDecimals, YEAR_DECIMALS } from '../../functions/working';
import { formatNumber, formatPercent } from '../../reading/format';
import { row, type Term } from './math';

export interface Lesson {
  readonly title: string;
  /** The name of what the step finds; empty if it only restates it. */
  readonly symbol: string;
  readonly formula: Term;
  readonly numbers: Term;
  readonly shown: string;
  readonly why: string;
}

export interface Walk {
  /** What the letters stand for. */
  readonly given: string;
  readonly lessons: Lesson[];
}

export function lesson(
  title: string,
  symbol: string,
  formula: Term,
  numbers: Term,
  shown: string,
  why: string,
): Lesson {
  return { title, symbol, formula, numbers, shown, why };
}

export function decimals(value: number): string {
  return toDecimals(value, YEAR_DECIMALS);
}

export function asPercentage(symbol: string, fraction: number, why: string): Lesson {
  const numbers = row(decimals(fraction), '×', '100%');
  return lesson('As a percentage', '', row(symbol, '×', '100%'), numbers, formatPercent(fraction, 4), why);
}

export function divisorOf({ periodsPerYear, rateDivisor }: Periodic): string {
  return periodsPerYear === rateDivisor ? 'n' : formatNumber(rateDivisor);
}
