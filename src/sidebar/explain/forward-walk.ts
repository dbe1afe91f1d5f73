import type { Rate } from '../../finance/rate';
import { workOut, type StepId } from '../../functions/working';
import { formatNumber } from '../../reading/format';
import { asPercentage, divisorOf, lesson, type Walk } from './lesson';
import { over, power, row } from './math';

/** The steps of EAY_STEPS, with the first two as the given values. */
export function forwardWalk(rate: Rate, eay: number): Walk {
  const ending = asPercentage('EAY', eay, 'This is the figure to compare with any other offer.');
  if (rate.kind === 'effective') {
    const why = 'An APY already counts compounding, so compounding it again would overstate it.';
    return { given: 'The rate is already a yield, so nothing is compounded.', lessons: [{ ...ending, why }] };
  }
  const steps = workOut(rate).map(({ id, shown }) => [id, shown]);
  const shown = Object.fromEntries(steps) as Record<StepId, string>;
  const gain = lesson(
    'Subtract 1',
    'EAY',
    row('G', '−', '1'),
    row(shown.year, '−', '1'),
    shown.yield,
    'The 1 is your own money, so what remains is the interest.',
  );
  const { compounding } = rate;
  if (compounding.kind === 'continuous') {
    const why = 'As the periods shrink to nothing, growth settles at a power of e, which is about 2.71828.';
    const year = lesson('Grow for the year', 'G', power('e', 'r'), power('e', shown.nominal), shown.year, why);
    return { given: `The stated rate r is ${shown.nominal}.`, lessons: [year, gain, ending] };
  }
  return {
    given: `The stated rate r is ${shown.nominal}, and n, the periods in a year, is ${shown.periods}.`,
    lessons: [
      lesson(
        'Periodic rate',
        'i',
        over('r', divisorOf(compounding)),
        over(shown.nominal, formatNumber(compounding.rateDivisor)),
        shown.periodic,
        'The stated rate is for a whole year, and each period gets its share of it.',
      ),
      lesson(
        'Growth factor',
        'g',
        row('1', '+', 'i'),
        row('1', '+', shown.periodic),
        shown.factor,
        'After one period you have your money, the 1, plus its interest.',
      ),
      lesson(
        'Raise to the year',
        'G',
        power('g', 'n'),
        power(shown.factor, shown.periods),
        shown.year,
        'Each period multiplies the balance again, so earlier interest earns interest too.',
      ),
      gain,
      ending,
    ],
  };
}
