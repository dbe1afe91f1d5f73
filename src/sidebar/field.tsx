import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { Problem } from '../values/problem';
import { forField, tidyTyped } from './typing';

interface FieldProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

interface TextFieldProps extends FieldProps {
  /** What the text was read as. A problem is shown under the field. */
  readonly reading?: unknown;
  readonly isPercent?: boolean;
  readonly placeholder?: string;
}

export function TextField({ label, value, onChange, reading, isPercent, placeholder }: TextFieldProps): JSX.Element {
  const id = useId();
  // The field shows "4." while the rest of the panel is given "4".
  const [typed, setTyped] = useState(value);
  const problem = reading instanceof Problem ? forField(reading.message) : '';
  function onInput(text: string): void {
    setTyped(text);
    onChange(tidyTyped(text));
  }
  return (
    <div class={problem ? 'field invalid' : 'field'}>
      <label for={id}>
        {label}
        {isPercent && <span class="unseen">, in percent</span>}
      </label>
      <div class="control">
        <input
          id={id}
          type="text"
          autocomplete="off"
          spellcheck={false}
          value={tidyTyped(typed) === value ? typed : value}
          placeholder={placeholder}
          aria-invalid={problem !== ''}
          aria-describedby={`${id}-problem`}
          onInput={(event) => onInput(event.currentTarget.value)}
        />
        {isPercent && !/%|bp/i.test(value) && <span aria-hidden="true">%</span>}
      </div>
      <p id={`${id}-problem`} class="problem" aria-live="polite">
        {problem}
      </p>
    </div>
  );
}

interface ChoiceProps extends FieldProps {
  readonly options: readonly (readonly [value: string, label: string])[];
  readonly isDisabled?: boolean;
}

export function SelectField({ label, value, onChange, options, isDisabled }: ChoiceProps): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} disabled={isDisabled} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map(([option, text]) => (
          <option value={option}>{text}</option>
        ))}
      </select>
    </div>
  );
}

export function Toggle({ label, value, onChange, options }: ChoiceProps): JSX.Element {
  const name = useId();
  return (
    <div class="toggle" role="radiogroup" aria-label={label}>
      {options.map(([option, text]) => (
        <label>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          <span>{text}</span>
        </label>
      ))}
    </div>
  );
}
