import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Insertion } from '../../addon/protocol';
import { useAction } from '../action';
import { callServer, insertSheet } from '../server';
import { builtInFormula } from './built-in-formula';
import { liveFormula, workingSheet } from './formulas';
import type { Answer } from './question';

const FORMAT_REMARKS = {
  percent: '',
  own: ' The cell keeps its format, which is not a percentage, so 0.05 means 5%.',
  refused: ' Sheets would not format it as a percentage, so 0.05 means 5%.',
};

function askToReplace({ address, resultOf }: Insertion): string {
  return resultOf
    ? `${address} is part of the result of the formula in ${resultOf}. Replace it, and turn all of that result into an error?`
    : `${address} is not empty. Replace what it holds?`;
}

export function UseInSheet({ answer }: { readonly answer: Answer }): JSX.Element {
  const { run, status } = useAction();
  const [occupied, setOccupied] = useState<Insertion>();
  const insertButton = useRef<HTMLButtonElement>(null);
  const keepButton = useRef<HTMLButtonElement>(null);
  const builtIn = useRef<HTMLTextAreaElement>(null);
  const formula = liveFormula(answer);

  useEffect(() => keepButton.current?.focus(), [occupied]);

  function insert(replaces?: string): void {
    run(async () => {
      const insertion = await callServer('insertFormula', { formula, ...(replaces && { replaces }) });
      const { address, isInserted, format = 'percent' } = insertion;
      setOccupied(isInserted ? undefined : insertion);
      return isInserted ? `Inserted in ${address}.${FORMAT_REMARKS[format]}` : '';
    });
  }

  function decide(replaces?: string): void {
    setOccupied(undefined);
    insertButton.current?.focus();
    if (replaces) insert(replaces);
  }

  function copy(): void {
    builtIn.current?.select();
    // The sidebar's frame may be denied the clipboard API, while a selection can always be copied.
    run(async () => (document.execCommand('copy') ? 'Copied.' : 'Selected: press Ctrl+C or ⌘C to copy.'));
  }

  return (
    <section aria-labelledby="use-title">
      <h2 id="use-title">Use it in the sheet</h2>
      <code>{formula}</code>
      <div class="pair">
        <button type="button" class="primary" ref={insertButton} onClick={() => insert()}>
          Insert formula
        </button>
        <button type="button" onClick={() => run(() => insertSheet(workingSheet(answer)))}>
          Insert the working
        </button>
      </div>
      {occupied && (
        <div class="notice" role="alertdialog" aria-labelledby="replace-question">
          <p id="replace-question">{askToReplace(occupied)}</p>
          <div class="pair">
            <button type="button" ref={keepButton} onClick={() => decide()}>
              Keep it
            </button>
            <button type="button" onClick={() => decide(occupied.address)}>
              Replace it
            </button>
          </div>
        </div>
      )}
      {status}
      <label for="built-in">The same, for people without the add-in</label>
      <div class="copy">
        <textarea id="built-in" ref={builtIn} readOnly rows={1} value={builtInFormula(answer)} />
        <button type="button" onClick={copy}>
          Copy
        </button>
      </div>
    </section>
  );
}
