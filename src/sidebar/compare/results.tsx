import type { JSX } from 'preact';
import type { SelectedTable, SheetPlan } from '../../addon/protocol';
import { writeCall } from '../../functions/formula';
import { MONEY_FORMAT, PERCENT_FORMAT } from '../../functions/number-formats';
import { DEFAULT_AMOUNT, type Options } from '../../offers/offer';
import type { Ranking } from '../../offers/ranking';
import { describeCompounding } from '../../reading/compounding';
import { formatMoney } from '../../reading/format';
import { useAction } from '../action';
import type { Question } from '../explain/question';
import { plainDigits } from '../literals';
import { frequencyInput } from '../rate-fields';
import { insertSheet } from '../server';
import { Columns } from './columns';
import { PagedList } from './paged-list';
import { RankingChart } from './ranking-chart';
import { optionLiterals } from './settings';
import { isRanked, type RankedOffer } from './verdict';

function rankingSheet({ sheetName, range, cells }: SelectedTable, options: Options): SheetPlan {
  const offers = `'${sheetName.replace(/'/g, "''")}'!${range}`;
  return {
    name: 'Ranking',
    rows: [[writeCall('COMPARE_EAR', [offers, ...optionLiterals(options), options.scale && `"${options.scale}"`])]],
    formats: [
      ['D2:E', PERCENT_FORMAT],
      ['F2:G', MONEY_FORMAT],
    ],
    headers: ['A1:H1'],
    aligned: { left: ['A2:C'], right: ['D1:G1'] },
    widthsPx: [50, 220, 100, 80, 80, 150, 100, 420],
    height: cells.length + 1,
  };
}

function questionOf({ name, note, rate, deductions }: RankedOffer, goal: Options['goal'], amount: number): Question {
  return {
    rate: `${plainDigits(rate.fraction * 100)}${rate.kind === 'effective' ? '% APY' : ''}`,
    ...frequencyInput(rate.kind === 'effective' ? 'monthly' : describeCompounding(rate.compounding)),
    isReverse: false,
    amount: formatMoney(amount),
    offer: { name, note, goal, amount, deductions },
  };
}

interface ResultsProps {
  readonly table: SelectedTable;
  readonly ranking: Ranking;
  readonly options: Options;
  readonly onExplain: (question: Question) => void;
}

export function Results({ table, ranking, options, onExplain }: ResultsProps): JSX.Element {
  const { run, status } = useAction();
  const { goal, amount = DEFAULT_AMOUNT } = options;
  const ranked = ranking.offers.filter(isRanked);
  const unranked = ranking.offers.filter((offer) => !isRanked(offer));
  const insertRanking = (): void => run(() => insertSheet(rankingSheet(table, options)));
  return (
    <>
      <p class="hint">Yield is not everything: risk, term and access to your money differ too.</p>
      {ranked.length > 0 && (
        <RankingChart
          offers={ranked}
          amount={amount}
          onChoose={(offer) => onExplain(questionOf(offer, goal, amount))}
        />
      )}
      {unranked.length > 0 && (
        <section aria-labelledby="unranked-title">
          <h2 id="unranked-title">Not ranked ({unranked.length})</h2>
          <PagedList items={unranked} class="unranked">
            {({ name, row, note }) => (
              <>
                <b>{name}</b>, row {table.top + row + 1}: {note}
              </>
            )}
          </PagedList>
        </section>
      )}
      <button type="button" class="primary" onClick={insertRanking}>
        Insert ranking
      </button>
      {status}
      <Columns blocks={ranking.blocks} left={table.left} width={table.cells[0].length} />
    </>
  );
}
