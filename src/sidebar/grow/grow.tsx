import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { SheetPlan } from '../../addon/protocol';
import { YEARS } from '../../finance/duration';
import {
  creditingOf,
  growthSchedule,
  type Growing,
  type GrowthRow,
  type SavingPlan,
  type Timing,
} from '../../finance/growth';
import { writeCall } from '../../functions/formula';
import { MONEY_FORMAT } from '../../functions/number-formats';
import { lengthIn } from '../../functions/parameters';
import { isBlank } from '../../values/cell';
import { formatMoney, formatNumber } from '../../values/format';
import { readMoneyOrZero } from '../../values/money';
import { Problem } from '../../values/problem';
import { createSource } from '../../values/source';
import { useAction } from '../action';
import { SelectField, TextField } from '../field';
import { lengthLiteral, numberLiteral, rateLiterals } from '../literals';
import { RateFields } from '../rate-fields';
import { readRateInput } from '../rate-input';
import { insertSheet } from '../server';
import { GrowthChart } from './growth-chart';

const OPENING_INPUT = {
  rate: '6',
  frequency: 'monthly',
  otherFrequency: '',
  amount: '10,000',
  years: '10',
  deposit: '100',
  timing: 'end' as Timing,
  accrual: 'compound' as Growing,
};

const TIMINGS = [
  ['end', 'At the end of each month'],
  ['start', 'At the start of each month'],
] as const;

const ACCRUALS = [
  ['compound', 'Smoothly, as in FV'],
  ['simple', 'Once credited, as at a bank'],
] as const;

/** Past this, a balance no longer holds its cents. */
const LARGEST_BALANCE = 1e15;

function growthSheet({ principal, rate, monthlyDeposit, timing, crediting }: SavingPlan, years: number): SheetPlan {
  const length = Number.isInteger(years) ? numberLiteral(years) : lengthLiteral(years);
  return {
    name: 'Growth',
    rows: [
      [
        writeCall('EAY_GROWTH', [
          numberLiteral(principal),
          ...rateLiterals(rate),
          length,
          numberLiteral(monthlyDeposit),
          timing === 'start' ? '"start"' : '',
          crediting && '"simple"',
        ]),
      ],
    ],
    formats: [['B2:D', MONEY_FORMAT]],
    headers: ['A1:D1'],
    aligned: { right: ['A1:D1'] },
    widthsPx: [70, 130, 130, 130],
    height: Math.ceil(years) + 2,
  };
}

function Totals({ last: { year, deposited, interest, balance } }: { readonly last: GrowthRow }): JSX.Element {
  const years = formatNumber(Math.round(year * 100) / 100);
  return (
    <>
      <p>
        After {years} {years === '1' ? 'year' : 'years'} you have
      </p>
      <p class="figure">{formatMoney(balance, 2)}</p>
      <p>
        You put in {formatMoney(deposited, 2)}, and {interest < 0 ? 'the negative rate takes' : 'interest adds'}{' '}
        {formatMoney(Math.abs(interest), 2)}.
      </p>
    </>
  );
}

export function Grow(): JSX.Element {
  const { run, status } = useAction();
  const [input, setInput] = useState(OPENING_INPUT);
  const change = (some: Partial<typeof input>): void => setInput({ ...input, ...some });
  const money = (text: string, name: string): number | Problem =>
    isBlank(text) ? 0 : readMoneyOrZero(text, createSource(name));

  const reading = readRateInput(input);
  const { rate } = reading;
  const amount = money(input.amount, 'The amount');
  const deposit = money(input.deposit, 'The deposit');
  const years = lengthIn(YEARS)(input.years, createSource('The length'));
  const isRead = !(
    rate instanceof Problem ||
    amount instanceof Problem ||
    deposit instanceof Problem ||
    years instanceof Problem
  );
  const plan = isRead && {
    principal: amount,
    rate,
    monthlyDeposit: deposit,
    timing: input.timing,
    crediting: creditingOf(input.accrual, rate),
  };
  const rows = isRead && plan ? growthSchedule(plan, years) : [];
  const isShown = isRead && plan && rows.every(({ balance }) => balance < LARGEST_BALANCE);
  return (
    <>
      <RateFields label="Stated rate" input={input} reading={reading} onChange={change} />
      <div class="pair">
        <TextField label="Amount" value={input.amount} reading={amount} onChange={(text) => change({ amount: text })} />
        <TextField label="Years" value={input.years} reading={years} onChange={(text) => change({ years: text })} />
        <TextField
          label="Monthly deposit"
          value={input.deposit}
          reading={deposit}
          onChange={(text) => change({ deposit: text })}
        />
      </div>
      <SelectField
        label="Deposits come"
        value={input.timing}
        options={TIMINGS}
        onChange={(timing) => change({ timing: timing as Timing })}
      />
      <SelectField
        label="Interest earns interest"
        value={input.accrual}
        options={ACCRUALS}
        onChange={(accrual) => change({ accrual: accrual as Growing })}
      />
      <div class={isShown ? 'answer' : 'answer empty'} role="status">
        {isShown ? (
          <Totals last={rows[rows.length - 1]} />
        ) : (
          <p>
            {isRead
              ? 'The balance grows too large to show. Try a lower rate or fewer years.'
              : 'The answer appears once the input above can be read.'}
          </p>
        )}
      </div>
      {isShown && (
        <>
          <GrowthChart
            rows={rows}
            label="The balance year by year, split into deposits and interest. The totals are above."
          />
          <p class="hint">The rate is held steady, with no tax or fees.</p>
          <button type="button" class="primary" onClick={() => run(() => insertSheet(growthSheet(plan, years)))}>
            Insert growth table
          </button>
        </>
      )}
      {status}
    </>
  );
}
