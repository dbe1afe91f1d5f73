// What "Explain selected cell" found → the question that the panel shows.
import type { RateInputs, SelectedInputs, SelectedOffer } from '../../addon/protocol';
import { sameCompounding } from '../../finance/rate';
import { describeCompounding } from '../../values/compounding';
import { Problem } from '../../values/problem';
import { readQuote } from '../../values/quote';
import { createSource } from '../../values/source';
import type { Failure } from '../failures';
import { compoundingOf, frequencyInput } from '../rate-input';
import { questionAbout, solve, type RateQuestion } from './question';

export interface Loaded {
  readonly question: RateQuestion;
  readonly message: string;
}

/** The list of frequencies is off beside "3% per quarter", so a cell's other compounding goes into the rate's words. */
function withCompounding(rate: string, compounding?: string): string {
  const [quote, often] = [readQuote(rate, createSource('The rate')), compoundingOf(compounding ?? '')];
  if (quote instanceof Problem || often instanceof Problem) return rate;
  const { basis } = quote;
  const isOpen = basis.kind === 'perPeriod' && !basis.isEffective && !basis.compoundedAs;
  return isOpen && !sameCompounding(basis.compounding, often)
    ? `${rate}, compounded ${describeCompounding(often)}`
    : rate;
}

/** The frequency is chosen from the list if it can be, but "5% paid at maturity" needs its "6 months" as a length. */
function waysToAsk(current: RateQuestion, { rate, compounding }: RateInputs, isReverse: boolean): RateQuestion[] {
  const question: RateQuestion = {
    ...current,
    offer: undefined,
    rate: isReverse ? rate : withCompounding(rate, compounding),
    direction: isReverse ? 'reverse' : 'yearly',
  };
  if (!compounding) return [question];
  return [
    { ...question, ...frequencyInput(compounding) },
    { ...question, frequency: 'other', otherFrequency: compounding },
  ];
}

function resultOf(question: RateQuestion): number {
  const { answer } = solve(question);
  return answer?.direction === 'reverse' ? answer.rate.fraction : (answer?.eay ?? NaN);
}

/** The panel holds twelve digits of each input. */
function isSameFigure(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * Math.max(1, Math.abs(b));
}

/** A cell's result is loaded only if the panel comes to the same figure. */
export function loadSelected(current: RateQuestion, selected: SelectedInputs | SelectedOffer): Loaded | Failure {
  const { address } = selected;
  if ('offer' in selected)
    return {
      question: { ...questionAbout(selected.offer), leadsWithRate: selected.isRateAlone },
      message: `Loaded ${address}.`,
    };
  const { result, isReverse, compounding, remark = '' } = selected;
  const ways = [selected, ...(result ? [result.plain] : [])].flatMap((inputs) => waysToAsk(current, inputs, isReverse));
  if (result) {
    const question = ways.find((one) => isSameFigure(resultOf(one), result.value));
    if (question) return { question, message: `Loaded ${address}.` };
    return { problem: `${address} cannot be explained: its inputs do not give its result here.` };
  }
  const question = ways.find((one) => solve(one).answer) ?? ways[0];
  const isUnstated = !compounding && solve(question).reading.compounding !== undefined;
  const loaded = isUnstated ? `Loaded the rate in ${address}. Choose how often it compounds.` : `Loaded ${address}.`;
  return { question, message: `${loaded} ${remark}`.trim() };
}
