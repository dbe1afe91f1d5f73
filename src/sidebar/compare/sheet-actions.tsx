// The buttons that write the comparison into the spreadsheet.
import type { JSX } from 'preact';
import type { Refusal, SelectedTable } from '../../addon/protocol';
import type { Options } from '../../compare/ranking/valued';
import type { Statement } from '../../values/read-as';
import { useAction } from '../action';
import { callServer } from '../server';
import { KeepOffers } from './keep/keep-offers';
import { comparisonRequest, fillRequest, rankingRequest } from './requests';
import type { ShownComparison } from './shown';

interface SheetActionsProps {
  readonly comparison: ShownComparison;
  /** As the user set them, with no default amount. */
  readonly options: Options;
  readonly answers: readonly Statement[];
  /** Takes the table as the script has just found it. */
  readonly onReread: (table: SelectedTable) => void;
}

export function SheetActions({ comparison, options, answers, onReread }: SheetActionsProps): JSX.Element {
  const { run, status } = useAction();
  const { source, focus } = comparison;
  const sheet = source?.sheet;
  const withRemark = (message: string, hasMore: string): string =>
    hasMore ? `${message} It also has the offers that are not shown here.` : message;

  async function fill(table: SelectedTable): Promise<string | Refusal> {
    const reply = await callServer('fillSelectedTable', fillRequest(options, answers, table));
    if ('problem' in reply) return reply;
    onReread(reply.table);
    return options.horizon
      ? `${reply.message} These rank by the year: for your date, choose Insert ranking.`
      : reply.message;
  }

  async function insertRanking(table: SelectedTable): Promise<string | Refusal> {
    const reply = await callServer('insertRanking', rankingRequest(options, answers, table));
    if ('problem' in reply) return reply;
    onReread(reply.table);
    return withRemark(reply.message, focus.term || focus.customer);
  }

  async function insertFormula(): Promise<string> {
    const name = await callServer('insertComparison', comparisonRequest(comparison, options));
    return withRemark(`Inserted the sheet “${name}”.`, focus.term);
  }

  return (
    <section aria-label="Use it in the sheet">
      {sheet ? (
        <div class="pair">
          <button type="button" onClick={() => run(() => fill(sheet))}>
            Fill columns
          </button>
          <button type="button" class="primary" onClick={() => run(() => insertRanking(sheet))}>
            Insert ranking
          </button>
        </div>
      ) : (
        <button type="button" class={source ? '' : 'primary'} onClick={() => run(insertFormula)}>
          Insert formula
        </button>
      )}
      {status}
      <KeepOffers
        comparison={comparison}
        answers={answers}
        onReread={onReread}
        isPrimary={source !== undefined && !sheet}
      />
    </section>
  );
}
