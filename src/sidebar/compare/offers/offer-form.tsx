// The fields of one offer.
import type { JSX } from 'preact';
import { awaitsRate, type Entry } from '../../../compare/corrections/corrections';
import { AT_MATURITY, fieldsOf, type FieldName } from '../../../compare/corrections/fields';
import { UNCLEAR, type Goal } from '../../../reader';
import { Problem } from '../../../values/problem';
import { readQuote } from '../../../values/quote';
import { createSource } from '../../../values/source';
import { SelectField, TextField } from '../../field';
import { capitalise, COMPOUNDINGS } from '../../rate-fields';
import { leavesNoChoice } from '../../rate-input';

const KINDS = [
  ['APY', 'It is an APY'],
  ['APR', 'It is an APR'],
  ...COMPOUNDINGS,
  [AT_MATURITY, 'At maturity'],
  ['', 'Not stated'],
] as const;

export const LABELS: Record<Exclude<FieldName, 'kind'>, string> = {
  name: 'Name',
  term: 'Term',
  rate: 'Rate',
  promoRate: 'Rate at first',
  promoMonths: 'For how many months',
  minimum: 'Minimum',
  maximum: 'Maximum',
  yearlyFee: 'Yearly fee',
  upfrontFee: 'Upfront fee',
  bonus: 'Cash bonus',
};

interface OfferFormProps {
  readonly entry: Entry;
  readonly goal: Goal;
  /** Only the name, the rate and its compounding, on one line. */
  readonly isShort: boolean;
  readonly onType: (field: FieldName, text: string) => void;
}

function saysItsKind(rate: string): boolean {
  const quote = readQuote(rate, createSource('The rate'));
  return !(quote instanceof Problem) && leavesNoChoice(quote);
}

export function OfferForm({ entry, goal, isShort, onType }: OfferFormProps): JSX.Element {
  const read = fieldsOf(entry.original);
  const fields = { ...read, ...entry.typed };
  const { rate, limits, charges } = entry.offer;
  const unclear = { minimum: fields.minimum === UNCLEAR && limits, yearlyFee: fields.yearlyFee === UNCLEAR && charges };
  const readings: Partial<Record<FieldName, unknown>> = {
    // A term that cannot be read stops the rate too, and is marked in its own field.
    rate: awaitsRate(entry) || (rate === entry.problems.term && !isShort) || rate,
    ...unclear,
    ...entry.problems,
  };
  const field = (name: keyof typeof LABELS, placeholder?: string): JSX.Element => (
    <TextField
      key={name}
      label={LABELS[name]}
      value={fields[name]}
      reading={readings[name]}
      placeholder={placeholder}
      isPercent={name === 'rate' || name === 'promoRate'}
      onChange={(text) => onType(name, text)}
    />
  );
  const kind = saysItsKind(fields.rate) ? (
    <SelectField
      label="Compounded"
      value=""
      options={[['', 'As the rate says']]}
      isDisabled
      onChange={() => undefined}
    />
  ) : (
    <SelectField
      label="Compounded"
      value={fields.kind}
      options={KINDS.some(([one]) => one === read.kind) ? KINDS : [...KINDS, [read.kind, capitalise(read.kind)]]}
      onChange={(text) => onType('kind', text)}
    />
  );
  if (isShort)
    return (
      <div class="pair short">
        {field('name')}
        {field('rate')}
        {kind}
      </div>
    );
  // What few offers have is shown only for those.
  const rare = (['maximum', 'upfrontFee', 'bonus'] as const).filter(
    (name) => read[name] || fields[name] || (name === 'upfrontFee' && goal === 'borrow'),
  );
  return (
    <>
      <div class="pair">
        {field('name')}
        {field('term', 'Such as 1 year')}
      </div>
      <div class="pair">
        {field('rate')}
        {kind}
      </div>
      {read.promoRate && (
        <div class="pair">
          {field('promoRate')}
          {field('promoMonths')}
        </div>
      )}
      <div class="pair">
        {field('minimum', 'None')}
        {field('yearlyFee', 'None')}
      </div>
      {rare.length > 0 && <div class="pair">{rare.map((name) => field(name, 'None'))}</div>}
    </>
  );
}
