// Compare's settings as they were typed, and how they are read.
import type { Options } from '../../compare/ranking/valued';
import { MONTHS } from '../../finance/duration';
import type { Penalty } from '../../finance/penalty';
import type { Rate } from '../../finance/rate';
import { lengthIn } from '../../functions/parameters';
import type { Goal } from '../../reader';
import { isBlank, type Cell } from '../../values/cell';
import { readPositiveMoney } from '../../values/money';
import { readPenaltyOrMoney } from '../../values/penalty';
import { Problem, refuse } from '../../values/problem';
import { readInflation, readTax } from '../../values/share';
import { createSource, type Reader, type Source } from '../../values/source';
import { readTypedYield } from '../rate-input';

export interface Settings {
  /** Left out until the user chooses one. */
  readonly goal?: Goal;
  /** The goal was chosen for earlier offers. */
  readonly isGoalCarried?: boolean;
  readonly amount: string;
  readonly tax: string;
  readonly inflation: string;
  /** When the money is needed. Empty ranks by the year. */
  readonly months: string;
  readonly renewal: string;
  readonly penalty: string;
  /** For offers whose own is not stated. Empty takes them as yearly. */
  readonly compounding: string;
}

export const OPENING_SETTINGS: Settings = {
  amount: '',
  tax: '',
  inflation: '',
  months: '',
  renewal: '',
  penalty: '',
  compounding: '',
};

export interface Values {
  readonly amount?: number;
  readonly tax?: number;
  readonly inflation?: number;
  readonly months?: number;
  readonly renewal?: Rate;
  readonly penalty?: Penalty;
}

type Readings = { readonly [Name in keyof Values]: Values[Name] | Problem };

/** "10,0000" is a slip of the finger, and not ten with a decimal comma. */
function readAmount(cell: Cell, source: Source): number | Problem {
  if (/,\d{4,}\D*$/.test(String(cell))) return refuse(source.name, cell, 'is not a clear amount. Check its commas.');
  return readPositiveMoney(cell, source);
}

/** A field that is not showing is not read. */
export function readEach(settings: Settings, goal: Goal): Readings {
  const read = <T>(text: string, name: string, reader: Reader<T>): T | Problem | undefined =>
    isBlank(text) ? undefined : reader(text, createSource(name));
  const isSaving = goal === 'save';
  const isUntil = isSaving && !isBlank(settings.months);
  return {
    amount: read(settings.amount, 'The amount', readAmount),
    tax: read(isSaving ? settings.tax : '', 'The tax rate', (cell, source) => readTax(cell, source, 'percent')),
    inflation: read(isUntil ? '' : settings.inflation, 'Inflation', (cell, source) =>
      readInflation(cell, source, 'percent'),
    ),
    months: read(isUntil ? settings.months : '', 'The time', lengthIn(MONTHS)),
    renewal: read(isUntil ? settings.renewal : '', 'The renewal rate', readTypedYield),
    penalty: read(isUntil ? settings.penalty : '', 'The penalty', readPenaltyOrMoney),
  };
}

/** Undefined while any field shows a problem. `tableGoal` is the goal that the table's own words make plain. */
export function toOptions(settings: Settings, tableGoal?: Goal): Omit<Options, 'answers'> | undefined {
  const goal = settings.goal ?? tableGoal;
  const readings = readEach(settings, goal ?? 'save');
  if (Object.values(readings).some((reading) => reading instanceof Problem)) return undefined;
  const { amount, tax = 0, inflation = 0, months, renewal, penalty } = readings as Values;
  return {
    goal: goal ?? 'save',
    isGoalGiven: goal !== undefined,
    amount,
    taxFraction: tax,
    inflationFraction: inflation,
    horizon: months === undefined ? undefined : { years: months / MONTHS, renewal, penalty },
  };
}
