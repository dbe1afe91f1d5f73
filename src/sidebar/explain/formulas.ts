// An answer as a call of our functions, and as a sheet with its working.
import type { SheetPlan } from '../../addon/protocol';
import { yieldOf, type NominalRate } from '../../finance/rate';
import { writeCall } from '../../functions/formula';
import { compoundingLiteral, percentLiteral, rateLiterals } from '../literals';
import { EXPLAINED_FORMAT } from '../../functions/number-formats';
import { workBack, workOut } from '../../functions/working';
import { describeCompounding, describePeriod } from '../../values/compounding';
import type { Answer, Direction } from './question';

/** A rate for one period, or in advance, is written as it was quoted, so that its working starts where the panel's does. */
function quotedLiterals(rate: NominalRate, direction: Direction): [string, string] {
  const { fraction, compounding, advanceFraction, quotedPer } = rate;
  const period = direction === 'period' && compounding.kind === 'periodic' ? compounding : quotedPer;
  const periodName = period && period.periodsPerYear !== 1 ? describePeriod(period) : undefined;
  const figure = (advanceFraction ?? fraction) / (period && periodName ? period.periodsPerYear : 1);
  const words = (periodName ? ` per ${periodName}` : '') + (advanceFraction === undefined ? '' : ' in advance');
  return [percentLiteral(figure, words), periodName && period === compounding ? '' : compoundingLiteral(compounding)];
}

/** The first two arguments of EAY, NOMINAL_FROM_EAY and EAY_STEPS. */
function literalsOf({ direction, rate, eay }: Answer): [string, string] {
  if (rate.kind === 'effective') return rateLiterals(rate);
  if (direction === 'reverse') return [percentLiteral(eay), compoundingLiteral(rate.compounding)];
  return quotedLiterals(rate, direction);
}

export function liveFormula(answer: Answer): string {
  return writeCall(answer.direction === 'reverse' ? 'NOMINAL_FROM_EAY' : 'EAY', literalsOf(answer));
}

const WORKING_LABELS: Record<Direction, readonly [title: string, given: string]> = {
  yearly: ['From a stated rate to its effective annual yield', 'Rate'],
  period: ['From the return for one period to its effective annual yield', 'Return'],
  reverse: ['From an effective annual yield to the stated rate', 'Yield (APY)'],
};

const HEADER_ROW = 5;

/** The inputs' rows, and the arguments of EAY_STEPS that read them. A return and its period get a cell each. */
function inputsOf(answer: Answer): { given: string; second: string[]; args: string[] } {
  const { direction, rate } = answer;
  const [literal, often] = literalsOf(answer);
  const given = literal.replace(/"/g, '');
  const [figure, period] = given.split(' per ');
  if (direction === 'period' && period)
    return { given: figure, second: ['Per', `'${period}`], args: ['B2&" per "&B3'] };
  if (rate.kind === 'effective' || !often) return { given, second: [], args: ['B2'] };
  const args = ['B2', 'B3', direction === 'reverse' ? '"nominal"' : ''];
  return { given, second: ['Compounded', `'${describeCompounding(rate.compounding)}`], args };
}

/** The inputs stand in cells, so that the working follows when they are changed. */
export function workingSheet(answer: Answer): SheetPlan {
  const { direction, rate, eay } = answer;
  const { given, second, args } = inputsOf(answer);
  // A period with no name is written as a yearly rate and its compounding.
  const [title, givenLabel] = WORKING_LABELS[direction === 'period' && args.length > 1 ? 'yearly' : direction];
  const isReverse = direction === 'reverse' && rate.kind === 'nominal';
  const lastRow = HEADER_ROW + (isReverse ? workBack(yieldOf(eay), rate.compounding) : workOut(rate)).length;
  return {
    name: 'Working',
    rows: [[title], [givenLabel, `'${given}`], second, [], [writeCall('EAY_STEPS', args)]],
    formats: [[`C${lastRow}`, EXPLAINED_FORMAT]],
    headers: ['A1:C1', `A${HEADER_ROW}:C${HEADER_ROW}`, `A${lastRow}:C${lastRow}`],
    aligned: { left: ['B2:B3'], right: [`C${HEADER_ROW}:C`] },
    wrapped: [`B${HEADER_ROW}:B`],
    widthsPx: [200, 320, 130],
  };
}
