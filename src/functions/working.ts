// The steps from a rate to its yield and back, for EAY_STEPS and the sidebar alike.
import { effectiveYield, nominalFromYield, sameCompounding, yearlyLogGrowth } from '../finance/rate';
import type { Compounding, NominalRate, Periodic, Rate } from '../finance/rate';
import { describeCompounding, describePeriod } from '../values/compounding';
import { formatFixed, formatNumber, formatPercent } from '../values/format';

export type StepId = 'nominal' | 'periods' | 'periodic' | 'factor' | 'year' | 'yield';

export interface Step {
  readonly id: StepId;
  readonly label: string;
  readonly working: string;
  readonly value: number;
  /** The value with enough digits to get the next line on a calculator. */
  readonly shown: string;
}

export function toDecimals(value: number, decimals: number): string {
  return formatFixed(value, decimals).replace(/\.0*$|(\.\d*[1-9])0+$/, '$1');
}

/** The fewest decimals, from `least`, at which a rounded value still leads to the next line as shown. */
function decimalsToFollow(value: number, least: number, leadsOn: (rounded: number) => boolean): number {
  let decimals = least;
  while (decimals < 15 && !leadsOn(Number(toDecimals(value, decimals)))) decimals++;
  return decimals;
}

export const YEAR_DECIMALS = 8;

function step(id: StepId, label: string, working: string, value: number, decimals?: number): Step {
  return { id, label, working, value, shown: decimals ? toDecimals(value, decimals) : formatNumber(value) };
}

/** The yearly rate as a multiple of the one that was quoted for a period, such as 0.03 and 4. */
export function yearlyMultiple(
  { fraction, advanceFraction = fraction }: NominalRate,
  { periodsPerYear }: Periodic,
): [string, string] {
  return [formatNumber(advanceFraction / periodsPerYear), formatNumber(periodsPerYear)];
}

function nominalWorking(rate: NominalRate): string {
  const { fraction, compounding, advanceFraction, quotedPer } = rate;
  const yearly = advanceFraction ?? fraction;
  const perPeriod =
    quotedPer && `${formatPercent(yearly / quotedPer.periodsPerYear)} per ${describePeriod(quotedPer) ?? 'period'}`;
  const fromPeriod = quotedPer && `${perPeriod}, for a year: ${yearlyMultiple(rate, quotedPer).join(' × ')}`;
  if (advanceFraction === undefined || compounding.kind === 'continuous')
    return fromPeriod ?? `${formatPercent(fraction)} a year, as a fraction`;
  const [advance, divisor] = [advanceFraction, compounding.rateDivisor].map(formatNumber);
  const restated = `${formatPercent(yearly)} in advance, restated in arrears: ${advance} ÷ (1 − ${advance} ÷ ${divisor})`;
  return fromPeriod ? `${fromPeriod}. Then ${restated}` : restated;
}

function periodsWorking(compounding: Periodic): string {
  const years = 1 / compounding.periodsPerYear;
  if (years > 1 && Number.isInteger(years)) return `Compounded every ${years} years: 1 ÷ ${years}`;
  return `Compounded ${describeCompounding(compounding)}`;
}

function onePlus(shown: string): string {
  return `1 + ${shown}`.replace('+ -', '− ');
}

export function workOut(rate: Rate): Step[] {
  const eay = effectiveYield(rate);
  const last = (working: string): Step => step('yield', 'Effective annual yield', working, eay, YEAR_DECIMALS);
  const stated = formatPercent(rate.fraction);
  if (rate.kind === 'effective') return [last(`${stated} is already effective: nothing to compound`)];

  const { fraction, compounding } = rate;
  const nominal = step('nominal', 'Nominal rate', nominalWorking(rate), fraction);
  const growth = Math.exp(yearlyLogGrowth(rate));
  const yearShown = toDecimals(growth, YEAR_DECIMALS);
  const ending = (working: string): Step[] => [
    step('year', 'Growth factor for the year', working, growth, YEAR_DECIMALS),
    last(`${yearShown} − 1`),
  ];
  if (compounding.kind === 'continuous') return [nominal, ...ending(`e ^ ${nominal.shown}`)];

  const { periodsPerYear, rateDivisor } = compounding;
  const perPeriod = fraction / rateDivisor;
  const decimals = decimalsToFollow(perPeriod, YEAR_DECIMALS, (rounded) => {
    return toDecimals((1 + rounded) ** periodsPerYear, YEAR_DECIMALS) === yearShown;
  });
  const periods = step('periods', 'Periods a year', periodsWorking(compounding), periodsPerYear);
  const isAsQuoted =
    rate.quotedPer && rate.advanceFraction === undefined && sameCompounding(rate.quotedPer, compounding);
  const division = isAsQuoted
    ? `${formatPercent(perPeriod)} for one period, as a fraction`
    : `${nominal.shown} ÷ ${formatNumber(rateDivisor)}`;
  const periodicRate = step('periodic', 'Periodic rate', division, perPeriod, decimals);
  const factor = step('factor', 'Growth factor for a period', onePlus(periodicRate.shown), 1 + perPeriod, decimals);
  return [nominal, periods, periodicRate, factor, ...ending(`${factor.shown} ^ ${periods.shown}`)];
}

/** From a yield back to the stated rate. A rate with a compounding of its own is first turned into its yield. */
export function workBack(given: Rate, compounding: Compounding): Step[] {
  const eay = effectiveYield(given);
  const nominal = nominalFromYield(eay, compounding);
  const stated = formatPercent(given.fraction);
  const origin =
    given.kind === 'effective'
      ? `${stated}, as a fraction`
      : `The yield of ${stated} a year, compounded ${describeCompounding(given.compounding)}`;
  const first = step('yield', 'Effective annual yield', origin, eay);
  const year = step('year', 'Growth factor for the year', onePlus(first.shown), 1 + eay);
  const last = (working: string): Step => step('nominal', 'Nominal rate', working, nominal, YEAR_DECIMALS);
  if (compounding.kind === 'continuous') return [first, year, last(`ln(${year.shown})`)];

  const { periodsPerYear, rateDivisor } = compounding;
  const perPeriod = nominal / rateDivisor;
  const decimals = decimalsToFollow(perPeriod, YEAR_DECIMALS, (rounded) => {
    return toDecimals(rounded * rateDivisor, YEAR_DECIMALS) === toDecimals(nominal, YEAR_DECIMALS);
  });
  const periods = step('periods', 'Periods a year', periodsWorking(compounding), periodsPerYear);
  const root = `${year.shown} ^ (1 ÷ ${periods.shown})`;
  const factor = step('factor', 'Growth factor for a period', root, 1 + perPeriod, decimals);
  const periodicRate = step('periodic', 'Periodic rate', `${factor.shown} − 1`, perPeriod, decimals);
  return [first, periods, year, factor, periodicRate, last(`${periodicRate.shown} × ${formatNumber(rateDivisor)}`)];
}

/** Each step's value, as the sidebar shows it. */
export function shownValues(steps: readonly Step[]): Record<StepId, string> {
  return Object.fromEntries(steps.map(({ id, shown }) => [id, shown])) as Record<StepId, string>;
}
