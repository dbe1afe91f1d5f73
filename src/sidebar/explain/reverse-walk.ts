import { yieldOf, type Compounding } from '../../finance/rate';
import { shownValues, workBack } from '../../functions/working';
import { formatNumber } from '../../values/format';
import { asPercentage, brief, decimals, divisorOf, lesson, type Marker, type Walk } from './lesson';
import { bracket, power, row } from './math';

export function reverseWalk(eay: number, nominal: number, compounding: Compounding): Walk {
  const { yield: given, year: growth, periods, factor, periodic } = shownValues(workBack(yieldOf(eay), compounding));
  const year = lesson(
    'Growth for the year',
    'G',
    row('1', '+', 'EAY'),
    row('1', '+', given),
    growth,
    'After a year you have your money, the 1, plus the yield.',
  );
  const ending = asPercentage('r', nominal, 'This is the rate that a bank would state.');
  if (compounding.kind === 'continuous') {
    const log = lesson(
      'Take the logarithm',
      'r',
      row('ln', '(', 'G', ')'),
      row('ln', '(', growth, ')'),
      decimals(nominal),
      'The natural logarithm undoes continuous growth.',
    );
    const formula = (eayShown: string) => (mark: Marker) =>
      mark('r', row('ln', mark('G', bracket('1', '+', eayShown))));
    return {
      given: `The yield EAY is ${given}.`,
      whole: { symbol: 'r', letters: formula('EAY'), numbers: formula(brief(given)) },
      lessons: [year, log, ending],
    };
  }
  const { rateDivisor } = compounding;
  const formula = (eayShown: string, count: string, divisor: string) => (mark: Marker) => {
    const root = mark('g', power(mark('G', bracket('1', '+', eayShown)), row('1', '/', count)));
    return mark('r', row(divisor, '×', mark('i', bracket(root, '−', '1'))));
  };
  return {
    given: `The yield EAY is ${given}, and n, the periods in a year, is ${periods}.`,
    whole: {
      symbol: 'r',
      letters: formula('EAY', 'n', divisorOf(compounding)),
      numbers: formula(brief(given), brief(periods), brief(formatNumber(rateDivisor))),
    },
    lessons: [
      year,
      lesson(
        'Growth for one period',
        'g',
        power('G', row('1', '/', 'n')),
        power(growth, row('1', '/', periods)),
        factor,
        'The root finds the factor that, repeated every period, gives the year’s growth.',
      ),
      lesson(
        'Periodic rate',
        'i',
        row('g', '−', '1'),
        row(factor, '−', '1'),
        periodic,
        'Taking away your own money leaves one period’s interest.',
      ),
      lesson(
        'Scale to the year',
        'r',
        row('i', '×', divisorOf(compounding)),
        row(periodic, '×', formatNumber(rateDivisor)),
        decimals(nominal),
        'A stated rate just adds the periods up, with no interest on interest.',
      ),
      ending,
    ],
  };
}
