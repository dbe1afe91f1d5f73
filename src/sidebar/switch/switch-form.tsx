// Whether to break a CD for a better one.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { SheetPlan } from '../../addon/protocol';
import { MONTHS } from '../../finance/duration';
import { switchOver, type Switch } from '../../finance/holding';
import { penaltyRate, penaltyShare } from '../../finance/penalty';
import { effectiveYield } from '../../finance/rate';
import { textLiteral, writeCall } from '../../functions/formula';
import { MONEY_FORMAT, PERCENT_FORMAT } from '../../functions/number-formats';
import { lengthIn } from '../../functions/parameters';
import { formatMoney, formatPercent } from '../../values/format';
import { readPositiveMoney } from '../../values/money';
import { describePenalty, readPenaltyOrMoney } from '../../values/penalty';
import { Problem } from '../../values/problem';
import { createSource } from '../../values/source';
import { useAction } from '../action';
import { TextField } from '../field';
import { lengthLiteral, numberLiteral, percentLiteral, rateLiterals } from '../literals';
import { readTypedYield } from '../rate-input';
import { insertSheet } from '../server';
import { SwitchWorking, type SwitchCase } from './switch-working';

const OPENING_INPUT = { balance: '10,000', rate: '2', months: '18', penalty: '90 days', newRate: '4' };

/** Past this, a balance no longer holds its cents. */
const LARGEST_MONEY = 1e15;

function solveSwitch({ balance, rate, months, penalty, newRate }: SwitchCase): Switch | string {
  const penaltyFraction = penaltyShare(penalty, penaltyRate(rate), balance);
  if (penaltyFraction >= 1) return 'That penalty takes the whole deposit.';
  const result = switchOver(balance, rate, penaltyFraction, newRate, months / MONTHS);
  return Object.values(result).every((figure) => figure < LARGEST_MONEY)
    ? result
    : 'The figures grow too large to show.';
}

function switchSheet({ balance, rate, months, penalty, newRate }: SwitchCase): SheetPlan {
  const args = [
    numberLiteral(balance),
    ...rateLiterals(rate),
    lengthLiteral(months / MONTHS),
    textLiteral(describePenalty(penalty)),
    percentLiteral(effectiveYield(newRate), ' APY'),
  ];
  return {
    name: 'Switch',
    rows: [[writeCall('CD_SWITCH', args)]],
    formats: [
      ['A2:D2', MONEY_FORMAT],
      ['E2', PERCENT_FORMAT],
    ],
    headers: ['A1:E1'],
    aligned: { right: ['A1:E1'] },
    widthsPx: [120, 120, 100, 100, 130],
  };
}

function SwitchVerdict({ result: { ifStaying, ifSwitching, breakEvenEay } }: { readonly result: Switch }): JSX.Element {
  const gain = formatMoney(Math.abs(ifSwitching - ifStaying), 2);
  const choice = ifSwitching > ifStaying ? `Switch: you gain ${gain}.` : `Stay: switching loses ${gain}.`;
  return (
    <>
      <p class="headline">{gain === '0.00' ? 'It makes no difference.' : choice}</p>
      <p>
        Switching pays above {formatPercent(breakEvenEay, 2)}, if the new yield lasts as long as your CD would. This is
        before tax.
      </p>
    </>
  );
}

function SwitchForm(): JSX.Element {
  const { run, status } = useAction();
  const [input, setInput] = useState(OPENING_INPUT);
  const readings = {
    balance: readPositiveMoney(input.balance, createSource('The balance')),
    rate: readTypedYield(input.rate, createSource('Its yield')),
    months: lengthIn(MONTHS)(input.months, createSource('The time left')),
    penalty: readPenaltyOrMoney(input.penalty, createSource('The penalty')),
    newRate: readTypedYield(input.newRate, createSource('The new yield')),
  };
  const bind = (name: keyof SwitchCase): { value: string; reading: unknown; onChange: (value: string) => void } => ({
    value: input[name],
    reading: readings[name],
    onChange: (value) => setInput({ ...input, [name]: value }),
  });
  const given = Object.values(readings).some((one) => one instanceof Problem) ? undefined : (readings as SwitchCase);
  const result = given ? solveSwitch(given) : 'The answer appears once the input above can be read.';
  return (
    <div class="stack">
      <div class="pair">
        <TextField label="Balance today" {...bind('balance')} />
        <TextField label="Its APY" isPercent {...bind('rate')} />
        <TextField label="New APY" isPercent {...bind('newRate')} />
      </div>
      <div class="pair">
        <TextField label="Months left" {...bind('months')} />
        <TextField label="Penalty for breaking" placeholder="90 days, 1%, $150" {...bind('penalty')} />
      </div>
      <div class={typeof result === 'string' ? 'answer empty' : 'answer verdict'} role="status">
        {typeof result === 'string' ? <p>{result}</p> : <SwitchVerdict result={result} />}
      </div>
      {given && typeof result !== 'string' && (
        <>
          <SwitchWorking given={given} result={result} />
          <button type="button" onClick={() => run(() => insertSheet(switchSheet(given)))}>
            Insert formula
          </button>
        </>
      )}
      {status}
    </div>
  );
}

/** Folded away until it is asked for. What was typed stays when it is folded again. */
export function SwitchPanel(): JSX.Element {
  const [wasOpened, setOpened] = useState(false);
  return (
    <details id="switch" onToggle={() => setOpened(true)}>
      <summary>Should I break a CD for a better one?</summary>
      {wasOpened && <SwitchForm />}
    </details>
  );
}
