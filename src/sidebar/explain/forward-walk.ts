import type { NominalRate, Periodic, Rate } from '../../finance/rate';
import { shownValues, workOut, yearlyMultiple, type StepId } from '../../functions/working';
import { describePeriod } from '../../values/compounding';
import { formatNumber } from '../../values/format';
import { asPercentage, brief, divisorOf, lesson, type Lesson, type Marker, type Walk } from './lesson';
import { bracket, over, power, row, type Term } from './math';

type Shown = Record<StepId, string>;

const PART_OF_PERIOD = 'A year is only part of the period, so it gets that power of the growth.';

function ending(shown: Shown, eay: number): Lesson[] {
  const why = 'The 1 is your own money, so what remains is the interest.';
  return [
    lesson('Subtract 1', 'EAY', row('G', '−', '1'), row(shown.year, '−', '1'), shown.yield, why),
    asPercentage('EAY', eay, 'This is the figure to compare with any other offer.'),
  ];
}

function compoundingLessons(shown: Shown, why: string): Lesson[] {
  return [
    lesson(
      'Growth factor',
      'g',
      row('1', '+', 'i'),
      row('1', '+', shown.periodic),
      shown.factor,
      'After one period you have your money, the 1, plus its interest.',
    ),
    lesson('Raise to the year', 'G', power('g', 'n'), power(shown.factor, shown.periods), shown.year, why),
  ];
}

/** (1 + i)^n − 1, with each part named for the step that works it out. */
function yearFormula(periodicRate: Term, periods: Term, mark: Marker): Term {
  const factor = mark('g', bracket('1', '+', mark('i', periodicRate)));
  return mark('EAY', row(mark('G', power(factor, mark('n', periods))), '−', '1'));
}

/** From a rate that was quoted for one period, and is compounded at another, to the yearly one. */
function yearlyLessons(rate: NominalRate): Lesson[] {
  const { fraction, advanceFraction, quotedPer } = rate;
  if (!quotedPer) return [];
  const [perPeriod, count] = yearlyMultiple(rate, quotedPer);
  const why = 'A stated rate just adds up its periods, with no interest on interest. Compounding comes next.';
  const [symbol, yearly] = advanceFraction === undefined ? ['r', fraction] : ['d', advanceFraction];
  return [
    lesson('Scale to the year', symbol, row('p', '×', 'm'), row(perPeriod, '×', count), formatNumber(yearly), why),
  ];
}

/** What the letters of the quoted rate stand for. */
function statedAs(rate: NominalRate): string {
  const { fraction, advanceFraction, quotedPer } = rate;
  const name = advanceFraction === undefined ? 'stated rate' : 'rate in advance';
  if (!quotedPer)
    return `The ${name} ${advanceFraction === undefined ? 'r' : 'd'} is ${formatNumber(advanceFraction ?? fraction)}`;
  const [perPeriod, count] = yearlyMultiple(rate, quotedPer);
  return `The ${name} p is ${perPeriod} per ${describePeriod(quotedPer) ?? 'period'} (m = ${count} of those in a year)`;
}

function continuousWalk(stated: NominalRate, shown: Shown, eay: number): Walk {
  const why = 'As the periods shrink to nothing, growth settles at a power of e, which is about 2.71828.';
  const formula = (rate: string) => (mark: Marker) => mark('EAY', row(mark('G', power('e', rate)), '−', '1'));
  return {
    given: `${statedAs(stated)}.`,
    whole: { symbol: 'EAY', letters: formula('r'), numbers: formula(brief(shown.nominal)) },
    lessons: [
      ...yearlyLessons(stated),
      lesson('Grow for the year', 'G', power('e', 'r'), power('e', shown.nominal), shown.year, why),
      ...ending(shown, eay),
    ],
  };
}

function advanceLesson(advanceFraction: number, compounding: Periodic, shown: Shown): Lesson {
  const restated = (advance: string, divisor: string): Term => over(advance, row('1', '−', over(advance, divisor)));
  const why = 'Interest taken at the start leaves less money to use, so the true rate is higher.';
  const numbers = restated(formatNumber(advanceFraction), formatNumber(compounding.rateDivisor));
  return lesson('Restate in arrears', 'r', restated('d', divisorOf(compounding)), numbers, shown.nominal, why);
}

/** The steps of EAY_STEPS, with the first two as the given values. */
export function forwardWalk(rate: Rate, eay: number): Walk {
  if (rate.kind === 'effective') {
    const why = 'An APY already counts compounding, so compounding it again would overstate it.';
    return {
      given: 'The rate is already a yield, so nothing is compounded.',
      lessons: [asPercentage('EAY', eay, why)],
    };
  }
  const shown = shownValues(workOut(rate));
  const { compounding, advanceFraction } = rate;
  if (compounding.kind === 'continuous') return continuousWalk(rate, shown, eay);
  const divisor = formatNumber(compounding.rateDivisor);
  const isInAdvance = advanceFraction !== undefined;
  const isOverAYear = compounding.periodsPerYear < 1;
  const [whyShare, whyPower] = isOverAYear
    ? ['The stated rate is for one year, and a period lasts longer, so it gets more.', PART_OF_PERIOD]
    : [
        'The stated rate is for a whole year, and each period gets its share of it.',
        'Each period multiplies the balance again, so earlier interest earns interest too.',
      ];
  return {
    given: `${statedAs(rate)}, and n, the ${rate.quotedPer ? 'compounding ' : ''}periods in a year, is ${shown.periods}.`,
    whole: {
      symbol: 'EAY',
      letters: (mark) => yearFormula(over(mark('r', 'r'), divisorOf(compounding)), 'n', mark),
      numbers: (mark) => yearFormula(over(mark('r', brief(shown.nominal)), brief(divisor)), brief(shown.periods), mark),
    },
    lessons: [
      ...yearlyLessons(rate),
      ...(isInAdvance ? [advanceLesson(advanceFraction, compounding, shown)] : []),
      lesson(
        'Periodic rate',
        'i',
        over('r', divisorOf(compounding)),
        over(shown.nominal, divisor),
        shown.periodic,
        whyShare,
      ),
      ...compoundingLessons(shown, whyPower),
      ...ending(shown, eay),
    ],
  };
}

/** How many of the period go into a year, as a division in the period's own unit. */
function countLesson(compounding: Periodic, shown: Shown): Lesson {
  const name = describePeriod(compounding) ?? '';
  const [, count, unit] = /^(\d+) (\w+)$/.exec(name) ?? [];
  const inYear = { years: '1', months: '12', days: '365' }[unit];
  const why = count
    ? `A year is ${inYear} ${inYear === '1' ? 'year' : unit}, and the period is ${name}.`
    : `A year holds ${shown.periods} of them.`;
  const numbers = inYear ? over(inYear, count) : over(shown.periods, '1');
  return lesson('Periods in a year', 'n', over('year', 'period'), numbers, shown.periods, why);
}

/** From the return over any holding period. */
export function periodWalk(rate: NominalRate, compounding: Periodic, eay: number): Walk {
  const shown = shownValues(workOut(rate));
  const why =
    compounding.periodsPerYear < 1
      ? PART_OF_PERIOD
      : 'This supposes that you could earn the same return again, period after period, for a year.';
  return {
    given: `The return i for one period is ${shown.periodic}.`,
    whole: {
      symbol: 'EAY',
      letters: (mark) => yearFormula('i', 'n', mark),
      numbers: (mark) => yearFormula(brief(shown.periodic), brief(shown.periods), mark),
    },
    lessons: [countLesson(compounding, shown), ...compoundingLessons(shown, why), ...ending(shown, eay)],
  };
}
