import { inUnit, type Duration } from '../finance/duration';
import { loanLogRate } from '../finance/loan';
import { annualise, plainPeriods } from '../finance/rate';
import type { Cell } from '../reading/cell';
import { readCompounding } from '../reading/compounding';
import { formatMoney, formatNumber } from '../reading/format';
import { countOf, durationOf } from '../reading/length';
import { MAX_PAYMENTS } from '../reading/limits';
import { feeLooksLikePercent, readMoney, readMoneyOrZero, readPositiveMoney } from '../reading/money';
import { Problem, refuse, screen } from '../reading/problem';
import type { Source } from '../reading/source';
import { fold, toWords } from '../reading/text';
import { cellFunction } from './cell-function';
import { optional, parameter } from './declaration';

function readPayments(cell: Cell, { name }: Source): number | Duration | Problem {
  const given = screen(cell, name, '36 or "3 years"');
  if (typeof given !== 'string') return given;
  const words = toWords(fold(given).replace(/ payments?$/, ''));
  return countOf(words, true) ?? durationOf(words) ?? refuse(name, cell, 'is not a count. Try 36 or "3 years".');
}

function readPaymentsPerYear(cell: Cell, source: Source): number | Problem {
  const often = readCompounding(cell, source);
  if (often instanceof Problem) return often;
  return (
    plainPeriods(often) ?? refuse(source.name, cell, 'is not how often payments can fall. Try "monthly" or "14 days".')
  );
}

function countPayments(payments: number | Duration, perYear: number): number | Problem {
  // "52 weeks" of weekly payments is 52 of them, though 364 days is short of a year.
  const inWeeks = typeof payments === 'object' && payments.unitsPerYear === 365 && [52, 26].includes(perYear);
  const exact = typeof payments === 'number' ? payments : inUnit(payments, perYear) * (inWeeks ? 365 / 364 : 1);
  const count = Math.round(exact);
  if (count >= 1 && count <= MAX_PAYMENTS && Math.abs(exact - count) < 1e-9) return count;
  const limit = formatMoney(MAX_PAYMENTS);
  return new Problem(`payments comes to ${formatNumber(exact)}. It must be a whole number from 1 to ${limit}. Try 36.`);
}

export const LOAN_EAR = cellFunction({
  name: 'LOAN_EAR',
  summary: 'What a loan really costs a year, fees included.',
  example: ['=LOAN_EAR(200000, 1449.53, 240, "monthly", 4000)', '6.5886%'],
  parameters: [
    parameter('amount', readPositiveMoney, 'The money borrowed.'),
    parameter('payment', readMoney, 'Each instalment, paid at the end of its period. Either sign, so PMT fits.'),
    parameter('payments', readPayments, 'The number of instalments, or a length such as "3 years".'),
    optional(parameter('frequency', readPaymentsPerYear, 'Payments a year, or "weekly", "14 days". Default: 12.'), 12),
    optional(parameter('upfront_fee', readMoneyOrZero, 'Fees paid at the start, in money. Default: none.'), 0),
    optional(parameter('balloon', readMoneyOrZero, 'A lump sum paid with the last instalment. Default: none.'), 0),
  ],
  calculate(amount, payment, payments, paymentsPerYear, fee, balloon) {
    const paymentCount = countPayments(payments, paymentsPerYear);
    if (paymentCount instanceof Problem) return paymentCount;
    if (fee >= amount) return refuse('upfront_fee', fee, `takes the whole loan. It must be less than ${amount}.`);
    if (payment === 0 && balloon === 0) return refuse('payment', 0, 'repays nothing. Give an instalment, such as 250.');
    const loan = { received: amount - fee, payment: Math.abs(payment), paymentCount, balloon };
    return feeLooksLikePercent('upfront_fee', fee, amount) ?? annualise(loanLogRate(loan), 1 / paymentsPerYear);
  },
});
