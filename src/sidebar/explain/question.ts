// What the user has asked in Explain, and its answer.
import type { Deductions } from '../../finance/net';
import { effectiveYield, nominalFromYield, type Rate } from '../../finance/rate';
import { toYield } from '../../functions/nominal-from-eay';
import type { Goal } from '../../offers/offer';
import { Problem } from '../../reading/problem';
import { tooLarge } from '../../reading/rate';
import { chosenCompounding, readRateInput, type RateInput, type RateReading } from '../rate-fields';

/** An offer chosen in Compare, whose steps go on past the yield. */
export interface ChosenOffer {
  readonly name: string;
  readonly note: string;
  readonly goal: Goal;
  readonly amount: number;
  readonly deductions: Deductions;
}

export interface Question extends RateInput {
  /** From a yield back to the stated rate. */
  readonly isReverse: boolean;
  readonly amount: string;
  readonly offer?: ChosenOffer;
}

export interface Answer {
  readonly isReverse: boolean;
  /** The rate as typed or, in reverse, as found. */
  readonly rate: Rate;
  readonly eay: number;
}

export const OPENING_QUESTION: Question = {
  rate: '6',
  frequency: 'monthly',
  otherFrequency: '',
  isReverse: false,
  amount: '10,000',
};

/** Past this a yield has more digits than the panel can show, and no meaning as money. */
const LARGEST_YIELD = 1e12;

export function solve(question: Question): { reading: RateReading; answer?: Answer } {
  const { isReverse } = question;
  const forward = readRateInput(question);
  const { quote } = forward;
  const compounding = isReverse ? chosenCompounding(question) : forward.compounding;
  const failed = (rate: Problem): { reading: RateReading } => ({ reading: { quote, compounding, rate } });
  if (quote instanceof Problem) return failed(quote);
  const eay = isReverse
    ? toYield(quote, 'percent')
    : forward.rate instanceof Problem
      ? forward.rate
      : effectiveYield(forward.rate);
  if (eay instanceof Problem) return failed(eay);
  if (compounding instanceof Problem) return failed(compounding);

  const rate: Rate =
    isReverse && compounding
      ? { kind: 'nominal', fraction: nominalFromYield(eay, compounding), compounding }
      : (forward.rate as Rate);
  if (!(Math.max(eay, rate.fraction) < LARGEST_YIELD)) return failed(tooLarge('The rate', question.rate));
  const read: Rate = isReverse ? { kind: 'effective', fraction: eay } : rate;
  return { reading: { quote, compounding, rate: read }, answer: { isReverse, rate, eay } };
}
