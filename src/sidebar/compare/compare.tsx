import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Refusal, SelectedTable } from '../../addon/protocol';
import { rankOffers } from '../../offers/ranking';
import { Problem } from '../../reading/problem';
import type { Scale } from '../../reading/rate';
import { useAction } from '../action';
import type { Question } from '../explain/question';
import { SelectField } from '../field';
import { callServer } from '../server';
import { Results } from './results';
import { OPENING_SETTINGS, optionLiterals, SettingsFields, toOptions } from './settings';
import { isRanked, verdictOf } from './verdict';

const SCALES = [
  ['', 'Work it out'],
  ['percent', 'Percentages: 0.30 is 0.30%'],
  ['fraction', 'Fractions: 0.30 is 30%'],
] as const;

export function Compare({ onExplain }: { readonly onExplain: (question: Question) => void }): JSX.Element {
  const { run, status } = useAction();
  const [settings, setSettings] = useState(OPENING_SETTINGS);
  const [table, setTable] = useState<SelectedTable>();
  const [chosenScale, setChosenScale] = useState<Scale>();

  const { options, ranking } = useMemo(() => {
    const given = toOptions(settings);
    const scaled = given && { ...given, scale: chosenScale ?? table?.scale };
    const grid = table?.cells.map((row) =>
      row.map((cell) => (typeof cell === 'object' ? new Date(cell.epochMs) : cell)),
    );
    return { options: scaled, ranking: grid && scaled && rankOffers(grid, scaled) };
  }, [settings, table, chosenScale]);

  /** A scale was chosen for one table, and must not carry over to another. */
  function show(next?: SelectedTable): void {
    if (next?.sheetName !== table?.sheetName || next?.range !== table?.range) setChosenScale(undefined);
    setTable(next);
  }

  async function read(): Promise<string | Refusal> {
    const reply = await callServer('readSelectedTable');
    show('problem' in reply ? undefined : reply);
    return 'problem' in reply ? reply : '';
  }

  async function fill(): Promise<string | Refusal> {
    if (!options) return { problem: 'Correct the marked field first.' };
    const chosen = chosenScale && table && { scale: chosenScale, sheetName: table.sheetName, range: table.range };
    const reply = await callServer('fillSelectedTable', {
      settings: optionLiterals(options),
      ...(chosen && { chosen }),
    });
    if ('problem' in reply) return reply;
    show(reply.table);
    return reply.message;
  }

  const hasBareRates =
    ranking instanceof Problem
      ? ranking.message.includes('scale')
      : ranking?.offers.some(({ note }) => note.includes(' read as '));
  const isReady = ranking && !(ranking instanceof Problem) && options && table;
  return (
    <>
      {!table && <p>Paste a table of savings, CD or loan offers into the sheet, and put the cursor anywhere in it.</p>}
      <div class="pair">
        <button type="button" class={table ? '' : 'primary'} onClick={() => run(read)}>
          Read selected table
        </button>
        <button type="button" onClick={() => run(fill)}>
          Fill columns
        </button>
      </div>
      {status}
      {table && (
        <p class="hint">
          Showing {table.sheetName}!{table.range}. Read it again after you edit it.
        </p>
      )}
      <SettingsFields settings={settings} onChange={setSettings} />
      {(chosenScale ?? hasBareRates) && (
        <SelectField
          label="Scale of rates with no % sign"
          value={chosenScale ?? ''}
          options={SCALES}
          onChange={(value) => setChosenScale((value || undefined) as Scale | undefined)}
        />
      )}
      <div role="status">
        {ranking instanceof Problem && <p class="status trouble">{ranking.message.replace(/^offers/, 'The table')}</p>}
        {isReady && <p class="answer verdict">{verdictOf(ranking.offers.filter(isRanked), options)}</p>}
      </div>
      {isReady && <Results table={table} ranking={ranking} options={options} onExplain={onExplain} />}
    </>
  );
}
