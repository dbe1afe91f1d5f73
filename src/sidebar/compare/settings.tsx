import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DEFAULT_AMOUNT } from '../../compare/ranking/valued';
import type { Goal } from '../../reader';
import { isBlank } from '../../values/cell';
import { formatMoney } from '../../values/format';
import { TextField, Toggle } from '../field';
import { readEach, type Settings, type Values } from './setting-values';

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
