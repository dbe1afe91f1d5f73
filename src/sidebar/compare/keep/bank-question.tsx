// Asks whose offers these are, and suggests the banks that My offers has.
import type { JSX } from 'preact';
import { TextField } from '../../field';

const MOST_SUGGESTED = 8;

interface BankQuestionProps {
  readonly bank: string;
  readonly listed: readonly string[];
  /** The offers' names, where they could each be a bank's. */
  readonly names: readonly string[];
  readonly onType: (bank: string) => void;
  readonly onSeveral: () => void;
}

export function BankQuestion({ bank, listed, names, onType, onSeveral }: BankQuestionProps): JSX.Element {
  const typed = bank.trim().toLowerCase();
  const suggested = listed.filter((one) => one.toLowerCase().includes(typed) && one !== bank).slice(0, MOST_SUGGESTED);
  return (
    <>
      <TextField label="Which bank are these from?" value={bank} onChange={onType} />
      {suggested.length > 0 && (
        <div class="suggestions" role="group" aria-label="Banks in your list">
          {suggested.map((one) => (
            <button type="button" class="name" key={one} onClick={() => onType(one)}>
              {one}
            </button>
          ))}
        </div>
      )}
      {names.length > 1 && !typed && (
        <button type="button" class="link several" onClick={onSeveral}>
          They are from several banks: {names.slice(0, 2).join(', ')}
          {names.length > 2 && '…'}
        </button>
      )}
    </>
  );
}
