// Where the offers come from: a paste, or a table in the sheet.
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Refusal } from '../../addon/protocol';
import { Problem } from '../../values/problem';
import { useAction } from '../action';
import { callServer } from '../server';
import { fromClipboard, fromText, type Pasted } from './paste/pasted';
import { fromSheet } from './source';
import { EXAMPLE, type Input } from './use-offers';

interface SourceBarProps {
  readonly input: Input;
  readonly onShow: (next: Pasted) => void;
  readonly onType: (next: Pasted) => void;
}

function describeSource({ source, corrections }: Input): string {
  if (source?.sheet) {
    const { sheetName, range } = source.sheet;
    return `From ${sheetName}!${range}. Read it again after you edit it.`;
  }
  if (source) return 'From your paste.';
  return corrections === EXAMPLE ? 'This is an example. Type over it below.' : 'From the offers that you typed below.';
}

export function SourceBar({ input, onShow, onType }: SourceBarProps): JSX.Element {
  const { run, status } = useAction();
  const [problem, setProblem] = useState('');
  const box = useRef<HTMLTextAreaElement>(null);
  useEffect(() => setProblem(''), [input]);

  function take(next: Pasted | Problem, use: (next: Pasted) => void): void {
    if (next instanceof Problem) setProblem(next.message);
    else use(next);
  }

  function onPaste(event: ClipboardEvent): void {
    const [html, plain] = ['text/html', 'text/plain'].map((flavour) => event.clipboardData?.getData(flavour) ?? '');
    event.preventDefault();
    if (html || plain.trim()) take(fromClipboard(html, plain), onShow);
  }

  function startOver(): void {
    onShow({ text: '' });
    box.current?.focus();
  }

  async function read(): Promise<string | Refusal> {
    const reply = await callServer('readSelectedTable');
    if ('problem' in reply) return reply;
    onShow({ text: '', source: fromSheet(reply) });
    return '';
  }

  return (
    <div class="source">
      <textarea
        id="paste"
        ref={box}
        rows={1}
        wrap="off"
        spellcheck={false}
        value={input.text}
        placeholder="Paste rates here"
        aria-label="Paste rates from a page or PDF"
        aria-describedby="paste-problem"
        onPaste={onPaste}
        onInput={(event) => take(fromText(event.currentTarget.value), onType)}
      />
      <button type="button" onClick={() => run(read)}>
        Read selected table
      </button>
      <p class="hint line">
        <span>{describeSource(input)}</span>
        {input.source && (
          <button type="button" class="link" onClick={startOver}>
            Start over
          </button>
        )}
      </p>
      <p id="paste-problem" class="problem" role="status">
        {problem}
      </p>
      {status}
    </div>
  );
}
