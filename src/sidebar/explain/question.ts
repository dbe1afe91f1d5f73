// What the user has asked in Explain, and its answer.
import { effectiveYield, nominalFromYield, type Rate } from '../../finance/rate';
import { toYield } from '../../functions/nominal-from-eay';
import type { OfferAccount } from '../../compare/report/account';
import { describeCompounding } from '../../values/compounding';
import { formatMoney } from '../../values/format';
import { Problem } from '../../values/problem';
import { tooLarge } from '../../values/rate';
import { plainDigits } from '../literals';
import { chosenCompounding, frequencyInput, readRateInput, type RateInput, type RateReading } from '../rate-input';

/** From a yearly rate, from the rate for one period, or from a yield back to the stated rate. */
export type Direction = 'yearly' | 'period' | 'reverse';

export interface RateQuestion extends RateInput {
  readonly direction: Direction;
  readonly amount: string;
  /** An offer that was chosen, whose steps go on past the yield. */
  readonly offer?: OfferAccount;
  /** The offer's own yield was asked about, and not the net rate that it is ranked by. */
  readonly leadsWithRate?: boolean;
}

export interface Answer {
  /** The rate's own words may make it one for a period. */
  readonly direction: Direction;
  /** The rate as typed or, in reverse, as found. A rate for one period is held as a yearly one. */
  readonly rate: Rate;
  readonly eay: number;
}

export const OPENING_QUESTION: RateQuestion = {
  rate: '6',
  frequency: 'monthly',
  otherFrequency: '',
  direction: 'yearly',
  amount: '10,000',
};

export function questionAbout(offer: OfferAccount): RateQuestion {
  const { rate, amount } = offer;
  return {
    rate: `${plainDigits(rate.fraction * 100)}${rate.kind === 'effective' ? '% APY' : ''}`,
    ...frequencyInput(rate.kind === 'effective' ? 'monthly' : describeCompounding(rate.compounding)),
    direction: 'yearly',
    amount: formatMoney(amount),
    offer,
  };
}

/** Past this a yield has more digits than the panel can show, and no meaning as money. */
const LARGEST_YIELD = 1e12;

interface Solution {
  readonly reading: RateReading;
  readonly answer?: Answer;
}

function solveForward(question: RateQuestion): Solution {
  const reading = readRateInput(question, question.direction === 'period');
  const { quote, rate } = reading;
  if (rate instanceof Problem || quote instanceof Problem) return { reading };
  const isForPeriod = quote.basis.kind === 'perPeriod' && !quote.basis.isInAdvance && !('quotedPer' in rate);
  return { reading, answer: { direction: isForPeriod ? 'period' : 'yearly', rate, eay: effectiveYield(rate) } };
}

function solveReverse(question: RateQuestion): Solution {
  const { quote } = readRateInput(question);
  const compounding = chosenCompounding(question);
  const eay = quote instanceof Problem ? quote : toYield(quote, 'percent');
  if (eay instanceof Problem) return { reading: { quote, compounding, rate: eay } };
  if (compounding instanceof Problem) return { reading: { quote, compounding, rate: compounding } };
  const rate: Rate = { kind: 'nominal', fraction: nominalFromYield(eay, compounding), compounding };
  return {
    reading: { quote, compounding, rate: { kind: 'effective', fraction: eay } },
    answer: { direction: 'reverse', rate, eay },
  };
}

export function solve(question: RateQuestion): Solution {
  const { reading, answer } = question.direction === 'reverse' ? solveReverse(question) : solveForward(question);
  if (!answer || Math.max(answer.eay, answer.rate.fraction) < LARGEST_YIELD) return { reading, answer };
  return { reading: { ...reading, rate: tooLarge('The rate', question.rate) } };
}
