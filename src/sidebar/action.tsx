import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Refusal } from '../addon/protocol';
import { explainFailure } from './server';

interface Action {
  /** Runs one piece of work with the sheet at a time, and shows what it reports. */
  readonly run: (work: () => Promise<string | Refusal>) => void;
  readonly status: JSX.Element;
}

export function useAction(): Action {
  const [outcome, setOutcome] = useState<string | Refusal>('');
  // Buttons are not disabled meanwhile, because that would take the keyboard's focus away.
  const isBusy = useRef(false);

  // A report is about the inputs as they were, so it goes when the user does something else.
  useEffect(() => {
    const clear = (): void => void (isBusy.current || setOutcome(''));
    const listening = new AbortController();
    const { signal } = listening;
    // After a field has taken its input, which a render would undo; before a button starts new work.
    document.addEventListener('input', clear, { signal });
    document.addEventListener('click', ({ target }) => (target as Element).closest('button') && clear(), {
      signal,
      capture: true,
    });
    return () => listening.abort();
  }, []);

  function run(work: () => Promise<string | Refusal>): void {
    if (isBusy.current) return;
    isBusy.current = true;
    setOutcome('Working…');
    void work()
      .catch((error: unknown) => ({ problem: explainFailure(error) }))
      .then((result) => {
        isBusy.current = false;
        setOutcome(result);
      });
  }

  const isDone = typeof outcome === 'string';
  const status = (
    <p role="status" class={isDone ? 'status' : 'status trouble'}>
      {isDone ? outcome : outcome.problem}
    </p>
  );
  return { run, status };
}
