// A row → an offer: its yield, and what is left of it for this user.
import { netCost, netYield, type Deductions } from '../finance/net';
import { effectiveYield, type Rate } from '../finance/rate';
import { formatMoney } from '../reading/format';
import { feeLooksLikePercent, readYearlyFee } from '../reading/money';
import { bareNumber } from '../reading/numeral';
import { Problem, refuse } from '../reading/problem';
import { tooLarge, type Scale } from '../reading/rate';
import { readTax } from '../reading/share';
import { readTier } from './fields';
import { foldCell } from './looks';
import { readOfferRate } from './offer-rate';
import { filled, type OfferRow } from './row';

export type Goal = 'save' | 'borrow';

export const DEFAULT_AMOUNT = 10_000;

export interface Options {
  readonly goal: Goal;
  /** Only an amount that the user gave is held against minimum deposits. */
  readonly amount?: number;
  readonly taxFraction: number;
  readonly inflationFraction: number;
  readonly scale?: Scale;
}

/** As much as could be worked out. An offer with no `net` is unranked, and its note says why. */
export interface Valuation {
  readonly rate?: Rate;
  readonly eay?: number;
  readonly deductions?: Deductions;
  readonly net?: number;
  readonly note: string;
}

function yearlyFee(row: OfferRow, amount: number): number | Problem {
  let total = 0;
  for (const { index, source, heading } of filled(row, 'fee')) {
    const cell = row.cells[index];
    const fee = readYearlyFee(cell, source, heading.timesPerYear);
    if (fee instanceof Problem) return fee;
    if (fee > 0 && heading.tags.includes('percent')) {
      return refuse(heading.text, cell, 'is a percentage. Give the fee as money, such as 35, under "Annual fee".');
    }
    const doubt = feeLooksLikePercent(heading.text, bareNumber(cell) ?? 0, amount);
    if (doubt) return doubt;
    if (fee > 0 && !heading.timesPerYear) row.notes.push(`${heading.text} read as ${formatMoney(fee)} a year.`);
    total += fee;
  }
  for (const { index, heading } of filled(row, 'otherFee')) {
    const fix = heading.tags.includes('upfront') ? 'see LOAN_EAR' : 'only a yearly or monthly fee is';
    if (/[1-9]/.test(String(row.cells[index]))) row.notes.push(`${heading.text} is not counted: ${fix}.`);
  }
  return total;
}

function taxOf(row: OfferRow, { goal, taxFraction }: Options): number | Problem {
  if (goal === 'borrow') return 0;
  const [field] = row.fields.tax ?? [];
  if (field && /^(none|nil|exempt|tax.?(free|exempt))$/.test(foldCell(row.cells[field.index]))) return 0;
  if (filled(row, 'tax').length === 0) return taxFraction;
  const cell = row.cells[field.index];
  const scale = row.scales.tax?.scale;
  const bare = bareNumber(cell);
  if (scale === 'percent' && bare && bare < 1) row.notes.push(`${field.heading.text} ${bare} read as ${bare}%.`);
  return readTax(cell, field.source, scale);
}

function checkMinimum(row: OfferRow, { amount }: Options): Problem | undefined {
  for (const { index, source } of filled(row, 'minimum')) {
    const tier = readTier(row.cells[index], source);
    if (tier instanceof Problem) {
      if (amount !== undefined) return tier;
      continue;
    }
    const { minimum, maximum = Infinity } = tier;
    const held = amount ?? DEFAULT_AMOUNT;
    if (held > maximum) row.notes.push(`Only for amounts up to ${formatMoney(maximum)}.`);
    if (held >= minimum) continue;
    const needs = `Needs a minimum of ${formatMoney(minimum)}`;
    if (amount !== undefined) return new Problem(`${needs}, more than your ${formatMoney(amount)}.`);
    row.notes.push(`${needs}.`);
  }
  return undefined;
}

function deductionsOf(row: OfferRow, options: Options): Deductions | Problem {
  const { amount = DEFAULT_AMOUNT, inflationFraction } = options;
  const fee = checkMinimum(row, options) ?? yearlyFee(row, amount);
  if (fee instanceof Problem) return fee;
  const taxFraction = taxOf(row, options);
  return taxFraction instanceof Problem ? taxFraction : { feeFraction: fee / amount, taxFraction, inflationFraction };
}

export function valueOffer(row: OfferRow, options: Options): Valuation {
  const rate = readOfferRate(row);
  if (rate instanceof Problem) return { note: rate.message };
  const eay = effectiveYield(rate);
  const deductions = deductionsOf(row, options);
  const net = deductions instanceof Problem ? eay : (options.goal === 'save' ? netYield : netCost)(eay, deductions);
  // Doubled, so that the gap between any two offers is finite too.
  if (!Number.isFinite(2 * net * (options.amount ?? DEFAULT_AMOUNT)))
    return { note: tooLarge('rate', rate.fraction).message };
  if (deductions instanceof Problem) return { rate, eay, note: [deductions.message, ...row.notes].join(' ') };
  return { rate, eay, deductions, net, note: row.notes.join(' ') };
}
