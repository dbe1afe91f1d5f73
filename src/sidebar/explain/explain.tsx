import type { JSX } from 'preact';
import { describeCompounding } from '../../reading/compounding';
import { formatMoney, formatPercent } from '../../reading/format';
import { readPositiveMoney } from '../../reading/money';
import { Problem } from '../../reading/problem';
import { createSource } from '../../reading/source';
import { useAction } from '../action';
import { TextField, Toggle } from '../field';
import { frequencyInput, RateFields } from '../rate-fields';
import { callServer } from '../server';
import { netOf } from './deductions';
import { FrequencyChart } from './frequency-chart';
import { Glossary } from './glossary';
import { solve, type Answer, type ChosenOffer, type Question } from './question';
import { Steps } from './steps';
import { UseInSheet } from './use-in-sheet';
import { walkThrough } from './walk';

function inMoney({ rate, eay }: Answer, amount: number, offer?: ChosenOffer): string {
  const verb = offer?.goal === 'borrow' && eay >= 0 ? 'costs' : eay < 0 ? 'loses' : 'earns';
  const total = `${formatMoney(amount)} ${verb} ${formatMoney(Math.abs(eay) * amount, 2)} a year`;
  if (rate.kind === 'effective') return `${total}.`;
  const { fraction, compounding } = rate;
  // On 365/360, the five extra days of simple interest are not compounding's doing.
  const simple =
    compounding.kind === 'periodic' ? (fraction * compounding.periodsPerYear) / compounding.rateDivisor : fraction;
  const extra = (eay - simple) * amount;
  const difference = formatMoney(Math.abs(extra), 2);
  if (difference === '0.00') return `${total}.`;
  if (eay > 0 && extra > 0) return `${total}, ${difference} of it from compounding.`;
  return `${total}, ${difference} ${eay * extra < 0 ? 'less' : 'more'} than the stated rate suggests.`;
}

function AnswerCard({ answer, amount, offer }: { answer: Answer; amount?: number; offer?: ChosenOffer }): JSX.Element {
  const { isReverse, rate, eay } = answer;
  const net = offer ? netOf(eay, offer) : eay;
  return (
    <>
      <p>
        {isReverse && rate.kind === 'nominal'
          ? `Stated rate, compounded ${describeCompounding(rate.compounding)}`
          : 'Effective annual yield'}
      </p>
      <p class="figure">{formatPercent(isReverse ? rate.fraction : eay, 4)}</p>
      {amount && <p>{inMoney(answer, amount, offer)}</p>}
      {net !== eay && (
        <p>
          Net, as ranked: <b>{formatPercent(net, 4)}</b>
        </p>
      )}
    </>
  );
}

interface ExplainProps {
  readonly question: Question;
  readonly onChange: (question: Question) => void;
}

export function Explain({ question, onChange }: ExplainProps): JSX.Element {
  const { run, status } = useAction();
  const { reading, answer } = solve(question);
  const amountReading = readPositiveMoney(question.amount, createSource('The amount'));
  const amount = amountReading instanceof Problem ? undefined : amountReading;
  const { offer, isReverse } = question;
  // Once anything is changed, the numbers are no longer the offer's.
  const change = (some: Partial<Question>): void => onChange({ ...question, offer: undefined, ...some });

  function explainSelected(): void {
    run(async () => {
      const inputs = await callServer('readSelectedInputs');
      if ('problem' in inputs) return inputs;
      const { address, rate, compounding } = inputs;
      change({ rate, isReverse: inputs.isReverse, ...(compounding && frequencyInput(compounding)) });
      return compounding || /[a-z]/i.test(rate)
        ? `Loaded ${address}.`
        : `Loaded the rate in ${address}. Choose how often it compounds.`;
    });
  }

  return (
    <>
      {offer && (
        <p class="notice">
          <b>{offer.name}</b>, from Compare. {offer.note}
        </p>
      )}
      <Toggle
        label="Direction"
        value={String(isReverse)}
        options={[
          ['false', 'Rate to yield'],
          ['true', 'Yield to rate'],
        ]}
        onChange={(value) => change({ isReverse: value === 'true' })}
      />
      <RateFields
        label={isReverse ? 'Yield (APY)' : 'Stated rate'}
        input={question}
        reading={reading}
        onChange={change}
      />
      <div class={answer ? 'answer' : 'answer empty'} role="status">
        {answer ? (
          <AnswerCard answer={answer} amount={amount} offer={offer} />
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
      {answer?.rate.kind === 'nominal' && <FrequencyChart rate={answer.rate} amount={amount} />}
      {answer && <UseInSheet answer={answer} />}
      <Glossary />
    </>
  );
}
