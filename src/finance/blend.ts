import { annualise, sameCompounding, yearlyLogGrowth, type Periodic, type Rate } from './rate';

export interface RateStep {
  readonly rate: Rate;
  readonly years: number;
}

/**
 * Growth over all steps, annualised. Interest accrues simply inside a compounding period, across steps.
 * It is credited at the period's end, when the way of compounding changes, and after the last step.
 */
export function blendedYield(steps: readonly RateStep[]): number {
  let logGrowth = 0;
  let totalYears = 0;
  let current: Periodic | undefined;
  let accruedFraction = 0;
  let periodUsed = 0;

  function credit(): void {
    logGrowth += Math.log1p(accruedFraction);
    accruedFraction = 0;
    periodUsed = 0;
  }

  for (const { rate, years } of steps) {
    totalYears += years;
    if (rate.kind === 'effective' || rate.compounding.kind === 'continuous') {
      credit();
      logGrowth += years * yearlyLogGrowth(rate);
      continue;
    }
    if (current && !sameCompounding(current, rate.compounding)) credit();
    current = rate.compounding;
    const perPeriod = rate.fraction / current.rateDivisor;
    let periods = years * current.periodsPerYear;
    if (periodUsed + periods >= 1) {
      accruedFraction += (1 - periodUsed) * perPeriod;
      periods = Math.max(0, periods - (1 - periodUsed));
      credit();
      logGrowth += Math.floor(periods) * Math.log1p(perPeriod);
      periods %= 1;
    }
    accruedFraction += periods * perPeriod;
    periodUsed += periods;
  }
  credit();
  return annualise(logGrowth, totalYears);
}
