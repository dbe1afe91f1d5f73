// An answer in Sheets' own functions. It has no decimal mark, so that it parses in every locale.
import { DAYS, MONTHS, YEARS } from '../../finance/duration';
import { plainPeriods, type Compounding, type NominalRate } from '../../finance/rate';
import { plainDigits } from '../literals';
import type { Answer } from './question';

/** Enough for the four decimals of a percent that the panel shows. */
const MOST_DIGITS = 6;
const LARGEST_DENOMINATOR = 1000;

/** A decimal as a ratio of integers: 0.045 is 45/1000, and 0.020408… is 1/49. Other long decimals are rounded. */
function ratio(value: number): string {
  const digits = plainDigits(Number(value.toPrecision(MOST_DIGITS)));
  if (digits !== plainDigits(value)) {
    for (let denominator = 2; denominator <= LARGEST_DENOMINATOR; denominator++) {
      const numerator = plainDigits(value * denominator);
      if (!numerator.includes('.')) return `${numerator}/${denominator}`;
    }
  }
  const [whole, decimals] = digits.split('.');
  return decimals ? `${Number(whole + decimals)}/1${'0'.repeat(decimals.length)}` : whole;
}

function percent(fraction: number): string {
  const digits = plainDigits(fraction * 100);
  return digits.includes('.') ? ratio(fraction) : `${digits}%`;
}

/** Periods of 45 days are (365/45), and those of 13 months (12/13). */
function periods(count: number): string {
  if (!plainDigits(count).includes('.')) return plainDigits(count);
  const unitsPerYear = [YEARS, MONTHS, DAYS].find((units) => !plainDigits(units / count).includes('.'));
  return unitsPerYear ? `(${unitsPerYear}/${plainDigits(unitsPerYear / count)})` : `(${ratio(count)})`;
}

/** EFFECT and NOMINAL refuse rates of zero or less, and cut periods down to a whole number. */
function suitsBuiltIn(fraction: number, compounding: Compounding): boolean {
  return fraction > 0 && Number.isInteger(plainPeriods(compounding));
}

function toNominal(eay: number, compounding: Compounding): string {
  const given = percent(eay);
  if (compounding.kind === 'continuous') return `LN(1+${given})`;
  const [count, divisor] = [compounding.periodsPerYear, compounding.rateDivisor].map(periods);
  return suitsBuiltIn(eay, compounding) ? `NOMINAL(${given};${count})` : `${divisor}*((1+${given})^(1/${count})-1)`;
}

/** The formula starts from the figure that was quoted, since one that is worked out from it has endless digits. */
function toYield(rate: NominalRate, isForPeriod: boolean): string {
  const { fraction, compounding, advanceFraction, quotedPer } = rate;
  const quoted = advanceFraction ?? fraction;
  const yearly = quotedPer
    ? `${percent(quoted / quotedPer.periodsPerYear)}*${periods(quotedPer.periodsPerYear)}`
    : percent(quoted);
  if (compounding.kind === 'continuous') return `EXP(${yearly})-1`;
  const [count, divisor] = [compounding.periodsPerYear, compounding.rateDivisor].map(periods);
  if (advanceFraction !== undefined) return `1/(1-${yearly}/${divisor})^${count}-1`;
  if (isForPeriod) return `(1+${percent(fraction / compounding.rateDivisor)})^${count}-1`;
  return suitsBuiltIn(fraction, compounding) ? `EFFECT(${yearly};${count})` : `(1+${yearly}/${divisor})^${count}-1`;
}

function bodyOf({ direction, rate, eay }: Answer): string {
  if (rate.kind === 'effective') return percent(eay);
  return direction === 'reverse' ? toNominal(eay, rate.compounding) : toYield(rate, direction === 'period');
}

export function builtInFormula(answer: Answer): string {
  return `=${bodyOf(answer).replace(/\+-/g, '-').replace(/--/g, '+')}`;
}
