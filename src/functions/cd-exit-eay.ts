import { DAYS, MONTHS } from '../finance/duration';
import { annualise, nominalFromYield, periodic, yearlyLogGrowth } from '../finance/rate';
import { readDuration } from '../reading/length';
import { Problem, refuse } from '../reading/problem';
import { toRate } from '../reading/rate';
import { cellFunction } from './cell-function';
import { parameter } from './declaration';
import { COMPOUNDING_IN_PLACE, lengthIn, RATE } from './parameters';

export const CD_EXIT_EAY = cellFunction({
  name: 'CD_EXIT_EAY',
  summary: 'The yearly yield you end up with if you break a CD early and pay its penalty.',
  example: ['=CD_EXIT_EAY("3% APY", "", 12, 3)', '2.26%'],
  parameters: [
    RATE,
    { ...COMPOUNDING_IN_PLACE, help: 'Periods a year, or a word. Left empty with an APY, it is daily.' },
    parameter('months_held', lengthIn(MONTHS), 'How long you will have held it: months, or text such as "200 days".'),
    parameter(
      'penalty_months',
      lengthIn(MONTHS, readDuration),
      'The interest lost: months, or text such as "90 days".',
    ),
  ],
  calculate(quote, compounding, monthsHeld, penaltyMonths) {
    const rate = toRate(quote, compounding);
    if (rate instanceof Problem) return rate;
    // Even an APY needs its compounding here: the penalty is charged at the nominal rate.
    if (compounding instanceof Problem) return compounding;
    const nominal =
      rate.kind === 'nominal' ? rate.fraction : nominalFromYield(rate.fraction, compounding ?? periodic(DAYS));
    const years = monthsHeld / MONTHS;
    // A negative rate does not turn the penalty into a payment.
    const gain = Math.expm1(years * yearlyLogGrowth(rate)) - (Math.max(0, nominal) * penaltyMonths) / MONTHS;
    if (gain <= -1) return refuse('penalty_months', penaltyMonths, 'takes the whole deposit. Try 3 or "90 days".');
    return annualise(Math.log1p(gain), years);
  },
});
