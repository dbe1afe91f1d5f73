// Each step of the walk: its formula, the user's numbers in it, and why it is taken.
import { afterTax, netCost, netYield } from '../../finance/net';
import type { Compounding, Rate } from '../../finance/rate';
import { decimalsToFollow, toDecimals, workOut, YEAR_DECIMALS, type StepId } from '../../functions/working';
import { formatMoney, formatNumber, formatPercent } from '../../reading/format';
import { over, power, row, type Term } from './math';
import type { Answer, ChosenOffer } from './question';

export interface Lesson {
  readonly title: string;
  /** The name of what the step finds; empty if it only restates it. */
  readonly symbol: string;
  readonly formula: Term;
  readonly numbers: Term;
  readonly shown: string;
  readonly why: string;
}

export interface Walk {
  /** What the letters stand for. */
  readonly given: string;
  readonly lessons: Lesson[];
}

function lesson(title: string, symbol: string, formula: Term, numbers: Term, shown: string, why: string): Lesson {
  return { title, symbol, formula, numbers, shown, why };
}

function decimals(value: number): string {
  return toDecimals(value, YEAR_DECIMALS);
}

function asPercentage(symbol: string, fraction: number, why: string): Lesson {
  const numbers = row(decimals(fraction), '×', '100%');
  return lesson('As a percentage', '', row(symbol, '×', '100%'), numbers, formatPercent(fraction, 4), why);
}

function divisorOf({ periodsPerYear, rateDivisor }: Extract<Compounding, { kind: 'periodic' }>): string {
  return periodsPerYear === rateDivisor ? 'n' : formatNumber(rateDivisor);
}

/** The steps of EAY_STEPS, with the first two as the given values. */
function forwardWalk(rate: Rate, eay: number): Walk {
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

function reverseWalk(eay: number, nominal: number, compounding: Compounding): Walk {
  const [given, growth] = [eay, 1 + eay].map(formatNumber);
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
    return { given: `The yield EAY is ${given}.`, lessons: [year, log, ending] };
  }
  const { periodsPerYear, rateDivisor } = compounding;
  const perPeriod = nominal / rateDivisor;
  const places = decimalsToFollow(
    perPeriod,
    YEAR_DECIMALS,
    (rounded) => decimals(rounded * rateDivisor) === decimals(nominal),
  );
  const [periodic, factor] = [perPeriod, 1 + perPeriod].map((value) => toDecimals(value, places));
  const periods = formatNumber(periodsPerYear);
  return {
    given: `The yield EAY is ${given}, and n, the periods in a year, is ${periods}.`,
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

export function netOf(eay: number, { goal, deductions }: ChosenOffer): number {
  return (goal === 'save' ? netYield : netCost)(eay, deductions);
}

function deductionLessons(eay: number, offer: ChosenOffer): Lesson[] {
  const { taxFraction, feeFraction, inflationFraction } = offer.deductions;
  const lessons: Lesson[] = [];
  let [symbol, value] = ['EAY', eay];
  function add(title: string, formula: Term, numbers: Term, next: number, why: string): void {
    lessons.push(lesson(title, 'net', formula, numbers, decimals(next), why));
    [symbol, value] = ['net', next];
  }
  if (taxFraction > 0 && eay > 0) {
    const kept = (tax: string): Term => row('(', '1', '−', tax, ')');
    add(
      'After tax',
      row(symbol, '×', kept('tax')),
      row(decimals(value), '×', kept(formatNumber(taxFraction))),
      afterTax(eay, taxFraction),
      'Tax takes its share of the interest.',
    );
  }
  if (feeFraction > 0) {
    const sign = offer.goal === 'save' ? '−' : '+';
    const share = over(formatMoney(Math.round(feeFraction * offer.amount * 100) / 100), formatMoney(offer.amount));
    const next = netOf(eay, { ...offer, deductions: { ...offer.deductions, inflationFraction: 0 } });
    add(
      'After fees',
      row(symbol, sign, over('fee', 'amount')),
      row(decimals(value), sign, share),
      next,
      'A flat yearly fee weighs more on a smaller amount.',
    );
  }
  if (inflationFraction !== 0) {
    const real = (top: string, bottom: string): Term => row(over(row('1', '+', top), row('1', '+', bottom)), '−', '1');
    add(
      'After inflation',
      real(symbol, 'inflation'),
      real(decimals(value), formatNumber(inflationFraction)),
      netOf(eay, offer),
      'Prices grow too, so dividing by their growth gives the change in what money buys.',
    );
  }
  if (lessons.length === 0) return [];
  return [
    ...lessons,
    {
      ...asPercentage('net', value, 'This is the figure that the offers are ranked by.'),
      title: 'Net, as a percentage',
    },
  ];
}

export function walkThrough({ isReverse, rate, eay }: Answer, offer?: ChosenOffer): Walk {
  if (isReverse && rate.kind === 'nominal') return reverseWalk(eay, rate.fraction, rate.compounding);
  const { given, lessons } = forwardWalk(rate, eay);
  return { given, lessons: offer ? [...lessons, ...deductionLessons(eay, offer)] : lessons };
}
