import type { JSX } from 'preact';
import { describeNotes } from '../../compare/report/notes';
import { hasNote } from '../../reader';
import { readPositiveMoney } from '../../values/money';
import { Problem } from '../../values/problem';
import { createSource } from '../../values/source';
import { useAction } from '../action';
import { TextField, Toggle } from '../field';
import { RateFields } from '../rate-fields';
import { callServer } from '../server';
import { AnswerCard } from './answer-card';
import { FrequencyChart } from './frequency-chart';
import { Glossary } from './glossary';
import { solve, type Direction, type RateQuestion } from './question';
import { loadSelected } from './selected';
import { Steps } from './steps';
import { UseInSheet } from './use-in-sheet';
import { walkThrough } from './walk';
import { YearTable } from './year-table';

const DIRECTIONS = [
  ['yearly', 'Rate to yield'],
  ['period', 'Period return'],
  ['reverse', 'Yield to rate'],
] as const;

const RATE_LABELS: Record<Direction, string> = {
  yearly: 'Stated rate',
  period: 'Return for the period',
  reverse: 'Yield (APY)',
};

interface ExplainProps {
  readonly question: RateQuestion;
  readonly onChange: (question: RateQuestion) => void;
}

export function Explain({ question, onChange }: ExplainProps): JSX.Element {
  const { run, status } = useAction();
  const { reading, answer } = solve(question);
  const amountReading = readPositiveMoney(question.amount, createSource('The amount'));
  const amount = amountReading instanceof Problem ? undefined : amountReading;
  const { offer, direction } = question;
  // The year's table and the chart are of the rate alone, and would mislead beside slices or a fee.
  const isRateAlone = !offer || (offer.goal === 'save' && !hasNote(offer, 'slices') && !hasNote(offer, 'promotion'));
  // Once anything is changed, the numbers are no longer the offer's.
  const change = (some: Partial<RateQuestion>): void => onChange({ ...question, offer: undefined, ...some });

  function turn(next: Direction): void {
    const hasNoPeriod = next === 'period' && question.frequency === 'continuously';
    change({ direction: next, ...(hasNoPeriod && { frequency: 'daily' }) });
  }

  function explainSelected(): void {
    run(async () => {
      const inputs = await callServer('readSelectedInputs');
      if ('problem' in inputs) return inputs;
      const loaded = loadSelected(question, inputs);
      if ('problem' in loaded) return loaded;
      onChange(loaded.question);
      return loaded.message;
    });
  }

  return (
    <>
      {offer && (
        <p class="notice">
          <b>{offer.name}.</b> {describeNotes(offer.notes)}
        </p>
      )}
      <Toggle label="Direction" value={direction} options={DIRECTIONS} onChange={(value) => turn(value as Direction)} />
      <RateFields
        label={RATE_LABELS[direction]}
        isForPeriod={direction === 'period'}
        input={question}
        reading={reading}
        onChange={change}
      />
      <div class={answer ? 'answer' : 'answer empty'} role="status">
        {answer ? (
          <AnswerCard answer={answer} amount={amount} offer={offer} leadsWithRate={question.leadsWithRate} />
        ) : (
          <p>The answer appears once the input above can be read.</p>
        )}
      </div>
      <div class="pair">
        <TextField
          label="Amount"
          value={question.amount}
          reading={amountReading}
          onChange={(text) => change({ amount: text })}
        />
        <button type="button" class="beside" onClick={explainSelected}>
          Explain selected cell
        </button>
      </div>
      {status}
      <Steps key={offer} opensAll={offer !== undefined} walk={answer && walkThrough(answer, offer)} />
      {answer && amount && isRateAlone && <YearTable answer={answer} amount={amount} />}
      {answer?.rate.kind === 'nominal' && answer.direction !== 'period' && isRateAlone && (
        <FrequencyChart rate={answer.rate} amount={amount} />
      )}
      {answer && <UseInSheet answer={answer} />}
      <Glossary />
    </>
  );
}
