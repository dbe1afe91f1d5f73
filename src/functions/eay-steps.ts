import { choiceReader } from '../values/choice';
import { COMPOUNDING_SAMPLE } from '../values/compounding';
import { Problem } from '../values/problem';
import type { Quote } from '../values/quote';
import { tooLarge, toOwnRate, toRate, type GivenCompounding } from '../values/rate';
import { optional, parameter } from './declaration';
import { COMPOUNDING, RATE } from './parameters';
import { tableFunction } from './table-function';
import { workBack, workOut, type Step } from './working';

export const readSolveFor = choiceReader<'eay' | 'nominal'>([
  ['eay', 'eay ear apy aer yield effective'],
  ['nominal', 'nominal nominalrate stated statedrate rate'],
]);

const SOLVE_FOR = optional(
  parameter(
    'solve_for',
    readSolveFor,
    '"eay" (default) works from a rate to its yield. "nominal" takes rate as a yield, and works back to the stated rate.',
    'string',
  ),
  'eay' as const,
);

function stepsToYield(quote: Quote, compounding: GivenCompounding): Step[] | Problem {
  const rate = toRate(quote, compounding);
  if (rate instanceof Problem) return rate;
  const { basis } = quote;
  // The working of "1% per month" starts from that figure, and not from 12% a year.
  const isForPeriod = rate.kind === 'nominal' && basis.kind === 'perPeriod' && basis.compounding.periodsPerYear !== 1;
  return workOut(isForPeriod ? { ...rate, quotedPer: basis.compounding } : rate);
}

function stepsToNominal(quote: Quote, compounding: GivenCompounding): Step[] | Problem {
  const given = toOwnRate(quote);
  if (given instanceof Problem) return given;
  if (!compounding)
    return new Problem(`compounding is missing. Say how the stated rate compounds: ${COMPOUNDING_SAMPLE}.`);
  return compounding instanceof Problem ? compounding : workBack(given, compounding);
}

export const EAY_STEPS = tableFunction({
  name: 'EAY_STEPS',
  summary: 'How the yield, or the stated rate behind it, is worked out, as a table of Step, Working and Value.',
  example: ['=INDEX(EAY_STEPS(8%, 4), 6, 3)', '1.08243216'],
  parameters: [RATE, COMPOUNDING, SOLVE_FOR],
  calculate(quote, compounding, solveFor) {
    const steps = (solveFor === 'nominal' ? stepsToNominal : stepsToYield)(quote, compounding);
    if (steps instanceof Problem) return steps;
    if (!steps.every(({ value }) => Number.isFinite(value))) return tooLarge(RATE.name, quote.cell);
    // Adding 0 turns a minus zero into zero.
    return [['Step', 'Working', 'Value'], ...steps.map(({ label, working, value }) => [label, working, value + 0])];
  },
});
