// The lists that appear only when the table leaves something open.
import type { JSX } from 'preact';
import { dailyYield } from '../../compare/report/notes';
import { formatMoney, formatPercent } from '../../values/format';
import type { Scale } from '../../values/rate';
import { SelectField } from '../field';
import { capitalise, COMPOUNDINGS } from '../rate-fields';
import type { Focus, ShownComparison } from './shown';
import { ALL_TERMS } from './terms';

interface Choice<Value> {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

const SCALES = [
  ['', 'Work it out'],
  ['percent', 'Percentages: 0.30 is 0.30%'],
  ['fraction', 'Fractions: 0.30 is 30%'],
] as const;

export function ScaleChoice({ value, onChange }: Choice<Scale | undefined>): JSX.Element {
  const choose = (chosen: string): void => onChange((chosen || undefined) as Scale | undefined);
  return <SelectField label="Scale of rates with no % sign" value={value ?? ''} options={SCALES} onChange={choose} />;
}

interface FocusChoicesProps {
  readonly comparison: ShownComparison;
  readonly onChange: (focus: Focus) => void;
}

export function FocusChoices({ comparison, onChange }: FocusChoicesProps): JSX.Element | null {
  const { terms, customers, focus, options } = comparison;
  const [hasTerms, hasCustomers] = [terms.length > 1 && !options.horizon, customers.length > 1];
  if (!hasTerms && !hasCustomers) return null;
  return (
    <div class="focus">
      {hasTerms && (
        <SelectField
          label="Show the term"
          value={focus.term}
          options={[[ALL_TERMS, 'All terms'], ...terms.map(({ key, text }) => [key, text] as const)]}
          onChange={(term) => onChange({ ...focus, term })}
        />
      )}
      {hasCustomers && (
        <SelectField
          label="Kind of customer"
          value={focus.customer}
          options={[['', 'Every kind'], ...customers.map((customer) => [customer, customer] as const)]}
          onChange={(customer) => onChange({ ...focus, customer })}
        />
      )}
    </div>
  );
}

/** How many offers do not state their compounding, and the most that is at stake. */
function describeUnstated({ ranking: { ranked }, options }: ShownComparison): string {
  const fractions = ranked.flatMap(({ offer }) =>
    offer.notes.flatMap((note) => (note.kind === 'unstated' ? [note.fraction] : [])),
  );
  const count = fractions.length;
  const highest = fractions.reduce((most, fraction) => Math.max(most, fraction), -Infinity);
  const some = `${count} of the ${ranked.length} offers ${count === 1 ? 'does' : 'do'} not state it.`;
  const which = count === ranked.length ? 'No offer states it.' : some;
  const gap = formatMoney((dailyYield(highest) - highest) * options.amount, 2);
  return `${which} Daily would turn ${formatPercent(highest, 3)} into ${formatPercent(dailyYield(highest), 3)}, or ${gap} a year more.`;
}

export function CompoundingChoice({
  comparison,
  ...choice
}: Choice<string> & { readonly comparison: ShownComparison }): JSX.Element {
  const listed = [['', 'Not known: take it as yearly'] as const, ...COMPOUNDINGS];
  // A formula in the sheet may give one that the list lacks.
  const options = listed.some(([one]) => one === choice.value)
    ? listed
    : [...listed, [choice.value, capitalise(choice.value)] as const];
  return (
    <>
      <SelectField label="Compounding, where it is not stated" options={options} {...choice} />
      {!choice.value && <p class="hint reading">{describeUnstated(comparison)}</p>}
    </>
  );
}
