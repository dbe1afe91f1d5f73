// Values as formula text that parses in every locale: a decimal goes in quotes, where our own readers read it.
import { plainPeriods, type Compounding, type Rate } from '../finance/rate';
import { textLiteral } from '../functions/formula';
import { describeCompounding } from '../values/compounding';
import { formatNumber } from '../values/format';
import { describeTime } from '../values/term';

/** Twelve significant digits, never with an exponent. */
export function plainDigits(value: number): string {
  return Number(formatNumber(value)).toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 12 });
}

export function numberLiteral(value: number): string {
  const digits = plainDigits(value);
  // 1.005 alone could be taken for a thousand and five.
  return digits.includes('.') ? `"${digits}${/\.\d{3}$/.test(digits) ? '0' : ''}"` : digits;
}

export function percentLiteral(fraction: number, suffix = ''): string {
  const text = `${plainDigits(fraction * 100)}%${suffix}`;
  // Unquoted, 100% or more would arrive as a bare number of 1 or more, and be refused.
  return /^-?\d\d?%$/.test(text) ? text : `"${text}"`;
}

export function compoundingLiteral(compounding: Compounding): string {
  const periods = plainPeriods(compounding);
  const words = describeCompounding(compounding);
  const isCount = periods !== undefined && (Number.isInteger(periods) || words.endsWith('times a year'));
  return isCount ? numberLiteral(periods) : `"${words}"`;
}

/** The `rate` and `compounding` arguments. */
export function rateLiterals(rate: Rate): [string, string] {
  if (rate.kind === 'effective') return [percentLiteral(rate.fraction, ' APY'), ''];
  return [percentLiteral(rate.fraction), compoundingLiteral(rate.compounding)];
}

/** In the unit that makes it whole: twelve digits of a year would lose a day or a deposit. */
export function lengthLiteral(years: number): string {
  return textLiteral(describeTime(years));
}
