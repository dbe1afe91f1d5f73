// The rate and its frequency, as Explain and Grow both ask for them.
import type { JSX } from 'preact';
import type { Compounding, Rate } from '../finance/rate';
import { describeCompounding, readCompounding } from '../reading/compounding';
import { formatPercent } from '../reading/format';
import { Problem } from '../reading/problem';
import { readQuote, type Quote } from '../reading/quote';
import { toRate } from '../reading/rate';
import { createSource } from '../reading/source';
import { SelectField, TextField } from './field';

export const FREQUENCIES = [
  'annually',
  'semi-annually',
  'quarterly',
  'monthly',
  'biweekly',
  'weekly',
  'daily',
  'continuously',
] as const;

export interface RateInput {
  readonly rate: string;
  /** One of `FREQUENCIES`, or `other`. */
  readonly frequency: string;
  readonly otherFrequency: string;
}

export interface RateReading {
  readonly quote: Quote | Problem;
  /** Undefined when the rate's own words leave nothing to choose. */
  readonly compounding?: Compounding | Problem;
  readonly rate: Rate | Problem;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function compoundingOf(text: string): Compounding | Problem {
  return readCompounding(text, createSource('The frequency'));
}

export function frequencyInput(text: string): Omit<RateInput, 'rate'> {
  const compounding = compoundingOf(text);
  const words = compounding instanceof Problem ? '' : describeCompounding(compounding);
  const listed = FREQUENCIES.find((frequency) => frequency === words);
  return listed ? { frequency: listed, otherFrequency: '' } : { frequency: 'other', otherFrequency: text };
}

export function chosenCompounding({ frequency, otherFrequency }: RateInput): Compounding | Problem {
  return compoundingOf(frequency === 'other' ? otherFrequency : frequency);
}

/** Beside a visible % sign, a bare 6 is 6%. Words in the rate outrank the list. */
export function readRateInput(input: RateInput): RateReading {
  const quote = readQuote(input.rate, createSource('The rate'));
  const saysAll = !(quote instanceof Problem) && (quote.terms.kind === 'effective' || 'compounding' in quote.terms);
  const compounding = saysAll ? undefined : chosenCompounding(input);
  return { quote, compounding, rate: quote instanceof Problem ? quote : toRate(quote, compounding, 'percent') };
}

function describeRate(rate: Rate): string {
  const stated = formatPercent(rate.fraction);
  if (rate.kind === 'effective') return `${stated} APY, with compounding already counted`;
  return `${stated} a year, compounded ${describeCompounding(rate.compounding)}`;
}

interface RateFieldsProps {
  readonly label: string;
  readonly input: RateInput;
  readonly reading: RateReading;
  readonly onChange: (change: Partial<RateInput>) => void;
}

export function RateFields({ label, input, reading, onChange }: RateFieldsProps): JSX.Element {
  const { quote, compounding, rate } = reading;
  const options = [...FREQUENCIES.map((name) => [name, capitalise(name)] as const), ['other', 'Other…'] as const];
  const isSmallBare = !(quote instanceof Problem) && quote.isBare && quote.value > 0 && quote.value < 0.1;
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
          label="Compounded"
          value={compounding ? input.frequency : ''}
          options={compounding ? options : [['', 'As the rate says']]}
          isDisabled={!compounding}
          onChange={(frequency) => onChange({ frequency })}
        />
      </div>
      {compounding && input.frequency === 'other' && (
        <TextField
          label="Times a year, or a period"
          value={input.otherFrequency}
          placeholder="24, 90 days, 365/360"
          reading={compounding}
          onChange={(otherFrequency) => onChange({ otherFrequency })}
        />
      )}
      {!(rate instanceof Problem || compounding instanceof Problem) && (
        <p class="hint reading">
          Read as {describeRate(rate)}.
          {isSmallBare && ` For ${formatPercent(quote.value)}, type ${formatPercent(quote.value).slice(0, -1)}.`}
        </p>
      )}
    </>
  );
}
