import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { useAction } from '../action';
import { callServer, insertSheet } from '../server';
import { builtInFormula } from './built-in-formula';
import { liveFormula, workingSheet } from './formulas';
import type { Answer } from './question';

export function UseInSheet({ answer }: { readonly answer: Answer }): JSX.Element {
  const { run, status } = useAction();
  const [occupied, setOccupied] = useState<string>();
  const insertButton = useRef<HTMLButtonElement>(null);
  const keepButton = useRef<HTMLButtonElement>(null);
  const builtIn = useRef<HTMLTextAreaElement>(null);
  const formula = liveFormula(answer);

  useEffect(() => keepButton.current?.focus(), [occupied]);

  function insert(replaces?: string): void {
    run(async () => {
      const { address, isInserted, isFormatted } = await callServer('insertFormula', {
        formula,
        ...(replaces && { replaces }),
      });
      setOccupied(isInserted ? undefined : address);
      if (!isInserted) return '';
      return `Inserted in ${address}.${isFormatted ? '' : ' Sheets would not format it as a percentage, so 0.05 means 5%.'}`;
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
          <p id="replace-question">{occupied} is not empty. Replace what it holds?</p>
          <div class="pair">
            <button type="button" ref={keepButton} onClick={() => decide()}>
              Keep it
            </button>
            <button type="button" onClick={() => decide(occupied)}>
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
