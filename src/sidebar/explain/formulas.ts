// An answer as a call of our functions, and as a sheet with its working.
import type { SheetPlan } from '../../addon/protocol';
import type { NominalRate } from '../../finance/rate';
import { writeCall } from '../../functions/formula';
import { compoundingLiteral, percentLiteral, rateLiterals } from '../../functions/literals';
import { EXPLAINED_FORMAT } from '../../functions/number-formats';
import { workBack, workOut } from '../../functions/working';
import { describeCompounding, describePeriod } from '../../values/compounding';
import type { Answer, Direction } from './question';

/** A rate for one period, or in advance, is written as it was quoted, so that its working starts where the panel's does. */
function quotedLiterals(rate: NominalRate, direction: Direction): [string, string] {
  const { fraction, compounding, advanceFraction, quotedPer } = rate;
  const period = direction === 'period' && compounding.kind === 'periodic' ? compounding : quotedPer;
  const periodName = period && describePeriod(period);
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

/** The inputs stand in cells, so that the working follows when they are changed. */
export function workingSheet(answer: Answer): SheetPlan {
  const { direction, rate, eay } = answer;
  const [title, givenLabel] = WORKING_LABELS[direction];
  const [given, often] = literalsOf(answer);
  const compounding = rate.kind === 'nominal' && often ? rate.compounding : undefined;
  const isReverse = direction === 'reverse' && compounding !== undefined;
  const steps = isReverse ? workBack({ kind: 'effective', fraction: eay }, compounding) : workOut(rate);
  const lastRow = HEADER_ROW + steps.length;
  return {
    name: 'Working',
    rows: [
      [title],
      [givenLabel, `'${given.replace(/"/g, '')}`],
      compounding ? ['Compounded', `'${describeCompounding(compounding)}`] : [],
      [],
      [writeCall('EAY_STEPS', ['B2', compounding && 'B3', isReverse ? '"nominal"' : ''])],
    ],
    formats: [[`C${lastRow}`, EXPLAINED_FORMAT]],
    headers: ['A1:C1', `A${HEADER_ROW}:C${HEADER_ROW}`, `A${lastRow}:C${lastRow}`],
    aligned: { left: ['B2:B3'], right: [`C${HEADER_ROW}:C`] },
    wrapped: [`B${HEADER_ROW}:B`],
    widthsPx: [200, 320, 130],
  };
}
