// The rate and its frequency, as Explain and Grow both ask for them.
import type { JSX } from 'preact';
import type { Rate } from '../finance/rate';
import { describeCompounding, describePeriod } from '../values/compounding';
import { formatPercent, percentDigits } from '../values/format';
import { Problem } from '../values/problem';
import type { Quote } from '../values/quote';
import { SelectField, TextField } from './field';
import { FREQUENCIES, type RateInput, type RateReading } from './rate-input';

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function describeRate(rate: Rate, { basis }: Quote): string {
  const stated = formatPercent(rate.fraction);
  if (rate.kind === 'effective') return `${stated} APY, with compounding already counted`;
  const often = describeCompounding(rate.compounding);
  if (rate.advanceFraction !== undefined)
    return `${formatPercent(rate.advanceFraction)} a year, taken ${often} in advance`;
  if (basis.kind !== 'perPeriod') return `${stated} a year, compounded ${often}`;
  const period = describePeriod(basis.compounding);
  const perPeriod = formatPercent(rate.fraction / basis.compounding.rateDivisor);
  if (rate.quotedPer) return `${perPeriod} per ${period ?? 'period'}, which is ${stated} a year, compounded ${often}`;
  return `${perPeriod} ${period ? `per ${period}` : `a period, ${often}`}`;
}

export const COMPOUNDINGS = FREQUENCIES.map((name) => [name, capitalise(name)] as const);

const PERIODS = [
  ['daily', 'A day'],
  ['weekly', 'A week'],
  ['biweekly', 'Two weeks'],
  ['monthly', 'A month'],
  ['quarterly', 'A quarter'],
  ['semi-annually', 'Six months'],
  ['annually', 'A year'],
] as const;

interface RateFieldsProps {
  readonly label: string;
  /** The list is of periods that the rate is for, and not of ways to compound it. */
  readonly isForPeriod?: boolean;
  readonly input: RateInput;
  readonly reading: RateReading;
  readonly onChange: (change: Partial<RateInput>) => void;
}

export function RateFields({ label, isForPeriod, input, reading, onChange }: RateFieldsProps): JSX.Element {
  const { quote, compounding, rate } = reading;
  const options = [...(isForPeriod ? PERIODS : COMPOUNDINGS), ['other', 'Other…'] as const];
  const isSmallBare =
    !isForPeriod && !(quote instanceof Problem) && quote.isBare && quote.value > 0 && quote.value < 0.1;
  return (
    <>
      <div class="pair">
        <TextField
          label={label}
          value={input.rate}
          reading={rate === compounding ? undefined : rate}
          isPercent
          onChange={(text) => onChange({ rate: text })}
        />
        <SelectField
          label={isForPeriod ? 'Earned over' : 'Compounded'}
          value={compounding ? input.frequency : ''}
          options={compounding ? options : [['', 'As the rate says']]}
          isDisabled={!compounding}
          onChange={(frequency) => onChange({ frequency })}
        />
      </div>
      {compounding && input.frequency === 'other' && (
        <TextField
          label={isForPeriod ? 'The period, with its unit' : 'Times a year, or a period'}
          value={input.otherFrequency}
          placeholder={isForPeriod ? '45 days, 2 years' : '24, 90 days, 365/360'}
          reading={compounding}
          onChange={(otherFrequency) => onChange({ otherFrequency })}
        />
      )}
      {!(quote instanceof Problem || rate instanceof Problem || compounding instanceof Problem) && (
        <p class="hint reading">
          Read as {describeRate(rate, quote)}.
          {isSmallBare && ` For ${formatPercent(quote.value)}, type ${percentDigits(quote.value)}.`}
        </p>
      )}
    </>
  );
}
