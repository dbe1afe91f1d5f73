// "Monthly rate" is the rate for a month, or the yearly rate of an account that pays monthly.
import { MONTHS } from '../../finance/duration';
import { periodic, type Periodic } from '../../finance/rate';
import { hasAny, hasTrait, namesRate, type Label } from '../cells/label';
import { isAlike } from '../layout/profile';
import { periodicOf } from '../cells/tokens';
import { says } from '../words/patterns';
import { traitsOf } from '../words/traits';
import type { Field } from './field';
import { keyOf } from './header-key';

/** "Annual" does not count: "Annual rate" and "Monthly rate" may be two ways of paying. */
function saysPerYear({ tokens }: Label): boolean {
  return tokens.some(({ tag, text }) => tag === 'apr' || (tag === 'yearly' && !traitsOf(text).includes('annual')));
}

/** An APY is yearly whenever it is paid, but a "tasa efectiva mensual" is for a month. */
function isYearlyByName(header: Label): boolean {
  return hasTrait(header, 'definedYield') || saysPerYear(header) || hasAny(header, 'nominal');
}

function isSurelyYearly({ header, profile }: Field): boolean {
  return (
    profile.median > 0 && header.frequencies.every((frequency) => (periodicOf(frequency)?.periodsPerYear ?? 1) <= 1)
  );
}

/** The period that a column's rates are for, if it is less than a year. `named` are the table's rate columns. */
export function periodOf(
  field: Field,
  named: readonly Field[],
  titles: readonly Label[],
): Periodic | 'unclear' | undefined {
  const { header, headings, profile } = field;
  if (header.frequencies.length === 0) {
    const monthly = titles.filter((title) => says(title, 'ratesPerMonth'));
    if (monthly.length === 0 || isYearlyByName(header) || hasAny(header, 'yearly')) return undefined;
    return monthly.every((title) => says(title, 'ratesByMonth')) ? 'unclear' : periodic(MONTHS);
  }
  const frequency = header.frequencies.find(({ verb }) => verb === 'per' || verb === 'none');
  const period = frequency && periodicOf(frequency);
  if (!period || period.periodsPerYear <= 1) return undefined;
  if (frequency.verb === 'per' || hasAny(header, 'periodic')) return period;
  const hasTwoReadings = headings.some((heading) => heading.frequencies.length > 0 && namesRate(heading));
  if (!hasTwoReadings || isYearlyByName(header)) return undefined;

  // Beside a yearly rate, the size shows which it is: about the same, or about a twelfth.
  const yearly = named.find(isSurelyYearly);
  if (yearly) return profile.median * Math.sqrt(period.periodsPerYear) < yearly.profile.median ? period : undefined;
  if (hasAny(header, 'effective')) return period;
  const isOtherPayout = (other: Field): boolean =>
    keyOf(other.header) !== keyOf(header) && isAlike(profile, other.profile);
  return titles.some(saysPerYear) || named.some(isOtherPayout) ? undefined : 'unclear';
}
