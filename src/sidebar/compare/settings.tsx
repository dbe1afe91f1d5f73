import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DEFAULT_AMOUNT, type Options } from '../../compare/ranking/valued';
import { MONTHS } from '../../finance/duration';
import type { Penalty } from '../../finance/penalty';
import type { Rate } from '../../finance/rate';
import { lengthIn } from '../../functions/parameters';
import type { Goal } from '../../reader';
import { isBlank } from '../../values/cell';
import { formatMoney } from '../../values/format';
import { readPositiveMoney } from '../../values/money';
import { readPenaltyOrMoney } from '../../values/penalty';
import { Problem } from '../../values/problem';
import { readInflation, readTax } from '../../values/share';
import { createSource, type Reader } from '../../values/source';
import { TextField, Toggle } from '../field';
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

interface Values {
  readonly amount?: number;
  readonly tax?: number;
  readonly inflation?: number;
  readonly months?: number;
  readonly renewal?: Rate;
  readonly penalty?: Penalty;
}

type Readings = { readonly [Name in keyof Values]: Values[Name] | Problem };

/** A field that is not showing is not read. */
function readEach(settings: Settings, goal: Goal): Readings {
  const read = <T,>(text: string, name: string, reader: Reader<T>): T | Problem | undefined =>
    isBlank(text) ? undefined : reader(text, createSource(name));
  const isSaving = goal === 'save';
  const isUntil = isSaving && !isBlank(settings.months);
  return {
    amount: read(settings.amount, 'The amount', readPositiveMoney),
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

interface SettingsFieldsProps {
  readonly settings: Settings;
  readonly goal: Goal;
  /** Why the goal was chosen for the user, if it was. */
  readonly whyGoal?: string;
  readonly onChange: (settings: Settings) => void;
}

const GOALS = [
  ['save', 'Save'],
  ['borrow', 'Borrow'],
] as const;

/** Tax, inflation and the date are folded away, but one that is set stays in view. */
export function SettingsFields({ settings, goal, whyGoal, onChange }: SettingsFieldsProps): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const readings = readEach(settings, goal);
  const bind = (name: keyof Values): { value: string; reading: unknown; onChange: (value: string) => void } => ({
    value: settings[name],
    reading: readings[name],
    onChange: (value) => {
      // Or the field would be folded away under the cursor.
      if (name !== 'amount' && isBlank(value)) setOpen(true);
      onChange({ ...settings, [name]: value });
    },
  });
  const shows = (name: keyof Values): boolean => isOpen || !isBlank(settings[name]);
  const isUntil = readings.months !== undefined;
  const [showsTax, showsInflation] = [goal === 'save' && shows('tax'), !isUntil && shows('inflation')];
  return (
    <div class="settings">
      <div class="goal">
        <Toggle
          label="Goal"
          options={GOALS}
          value={goal}
          onChange={(chosen) => onChange({ ...settings, goal: chosen as Goal, isGoalCarried: false })}
        />
        <TextField label="Amount" placeholder={formatMoney(DEFAULT_AMOUNT)} {...bind('amount')} />
      </div>
      {whyGoal && <p class="hint">{whyGoal}</p>}
      <button type="button" class="link fold" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {goal === 'save' ? 'Tax, inflation or a date' : 'Allow for inflation'}
      </button>
      {(showsTax || showsInflation) && (
        <div class="pair">
          {showsTax && <TextField label="Tax rate" placeholder="0" isPercent {...bind('tax')} />}
          {showsInflation && <TextField label="Inflation" placeholder="0" isPercent {...bind('inflation')} />}
        </div>
      )}
      {goal === 'save' && shows('months') && (
        <TextField label="I need the money in…" placeholder="18 months, 2 years" {...bind('months')} />
      )}
      {isUntil && (
        <div class="pair">
          <TextField label="Renew shorter ones at" placeholder="Own yield" isPercent {...bind('renewal')} />
          <TextField label="Penalty, if none given" placeholder="90 days, 1%" {...bind('penalty')} />
        </div>
      )}
    </div>
  );
}
