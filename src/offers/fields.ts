// Readers for the cells that only offer tables have.
import type { BillQuoteType } from '../finance/bill';
import type { Duration } from '../finance/duration';
import { isDate, type Cell } from '../reading/cell';
import { formatNumber } from '../reading/format';
import { durationOf, readTerm } from '../reading/length';
import { leadingMoney, readMoney } from '../reading/money';
import { bareNumber } from '../reading/numeral';
import { Problem } from '../reading/problem';
import type { Source } from '../reading/source';
import { toWords } from '../reading/text';
import { unitWord } from '../reading/words';
import { foldCell, isEmpty } from './looks';

export type RateKind = BillQuoteType | 'fund' | 'effective';

export interface Tier {
  readonly minimum: number;
  readonly maximum?: number;
}

const KINDS: readonly (readonly [RateKind, RegExp])[] = [
  ['effective', /\b(apy|aer|ear|eay|tae|effective)\b/],
  ['investment', /\b(investment rate|(coupon|bond) equivalent)\b|\bt?bills? investment\b/],
  ['discount', /\b(t ?bills?|treasury bills?|discount rate|bank discount)\b|^(bill|discount)$/],
  ['fund', /\b(7|seven) ?day (sec )?yield\b|^7 ?day$|\b(fund|mmf)\b.*\b7 ?day\b/],
];

export function kindIn(cell: Cell): RateKind | undefined {
  const text = foldCell(cell).replace(/[^a-z\d]+/g, ' ');
  return KINDS.find(([, pattern]) => pattern.test(text))?.[0];
}

export function tidyText(cell: Cell): string {
  if (isDate(cell)) return Number.isNaN(cell.getTime()) ? '' : cell.toDateString().slice(4);
  return String(cell ?? '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** A term as a table gives it: words may follow ("12 Month CD"), and a bare number is in the header's unit. */
export function readLengthCell(cell: Cell, source: Source, unit?: Duration): Duration | Problem {
  const count = bareNumber(cell);
  if (count !== undefined && unit && unit.count !== 1) return readTerm(count * unit.count, source, unit.unitsPerYear);
  const whole = readTerm(cell, source, unit?.unitsPerYear);
  if (!(whole instanceof Problem)) return whole;
  const words = toWords(foldCell(cell));
  const end = words.findIndex((word) => unitWord(word)) + 1;
  const hasOneLength = durationOf(words.slice(0, end)) && !/\d|\b(or|to|notice)\b|\+/.test(words.slice(end).join(' '));
  return hasOneLength ? readTerm(words.slice(0, end).join(' '), source) : whole;
}

export function showTerm(cell: Cell, unit?: Duration): string | number {
  if (isEmpty(cell)) return '';
  const count = bareNumber(cell);
  if (count === undefined || !Number.isFinite(count)) return tidyText(cell);
  const name = ['day', 'week', 'month', 'quarter', 'year'].find((word) => unitWord(word) === unit);
  return name ? `${formatNumber(count)} ${name}${count === 1 ? '' : 's'}` : count;
}

/** "$500", "$25,000+", "$1,000 - $9,999", "Under $2,500", "None". */
export function readTier(cell: Cell, source: Source): Tier | Problem {
  const text = foldCell(cell).replace(/^(min(imum)?\.?|from|over|ab|desde|>=?|≥) ?/, '');
  if (typeof cell === 'string' && !/[\d#]/.test(text)) return { minimum: 0 };
  const ceiling = /^(up to|under|less than|below|<) ?(.*)/.exec(text)?.[2];
  const money = leadingMoney(ceiling ?? text, source);
  if (!money) {
    const minimum = readMoney(cell, source);
    return minimum instanceof Problem ? minimum : { minimum };
  }
  if (ceiling) return { minimum: 0, maximum: money.amount };
  const upper = /^(-|to|bis) ?(.*)/.exec(money.rest)?.[2];
  return { minimum: money.amount, maximum: upper ? leadingMoney(upper, source)?.amount : undefined };
}
