// An offer as the text of a form, and that text as cells of the offer's row in a list.
import { inUnit, YEARS } from '../../finance/duration';
import { plainPeriods } from '../../finance/rate';
import { UNCLEAR, type ListColumn, type Offer } from '../../reader';
import { USUAL_PERIODS } from '../../values/compounding';
import { formatMoney, formatPercent, percentDigits } from '../../values/format';
import { bareNumber } from '../../values/numeral';
import { Problem } from '../../values/problem';
import { scan } from '../../values/scan/scan';
import { isPercent } from '../../values/scan/value';
import { factCells, type ListRow } from '../report/list';

export const BLANK_FIELDS = {
  name: '',
  term: '',
  rate: '',
  /** "APY", "APR", a compounding in words, or empty where none is stated. */
  kind: '',
  promoRate: '',
  promoMonths: '',
  minimum: '',
  maximum: '',
  yearlyFee: '',
  upfrontFee: '',
  bonus: '',
};

export type Fields = Readonly<typeof BLANK_FIELDS>;
export type FieldName = keyof Fields;

const RATE_COLUMNS = ['APY', 'APR', 'Rate'] as const satisfies readonly ListColumn[];

export const AT_MATURITY = 'at maturity';

/** It compounds once, over a term such as 9 months. For 6 months or a year, the table may have meant that period. */
function isPaidAtMaturity({ rate, term }: Offer): boolean {
  if (rate instanceof Problem || rate.kind !== 'nominal' || !term?.duration) return false;
  const periods = plainPeriods(rate.compounding) ?? 0;
  return !USUAL_PERIODS.includes(periods) && Math.abs(periods * inUnit(term.duration, YEARS) - 1) < 1e-9;
}

/** Its own limits, and not those that its neighbours imply. */
export function rowOf(offer: Offer): ListRow {
  const limits = offer.limits instanceof Problem ? { minimum: UNCLEAR, maximum: undefined } : offer.limits;
  return {
    ...factCells({ ...offer, exclusion: undefined }),
    Minimum: limits?.minimum,
    Maximum: limits?.maximum,
    ...(isPaidAtMaturity(offer) && { Compounding: AT_MATURITY }),
  };
}

function toText(cell: string | number | undefined, format: (value: number) => string = String): string {
  return typeof cell === 'number' ? format(cell) : (cell ?? '');
}

export function fieldsOf(offer: Offer): Fields {
  const row = rowOf(offer);
  const column = RATE_COLUMNS.find((one) => row[one] !== undefined) ?? 'Rate';
  return {
    name: toText(row.Offer),
    term: toText(row.Term),
    rate: offer.rate instanceof Problem ? String(offer.written) : toText(row[column], percentDigits),
    kind: column === 'Rate' ? toText(row.Compounding) : column,
    promoRate: toText(row['Promo rate'], percentDigits),
    promoMonths: toText(row['Promo months']),
    minimum: toText(row.Minimum, formatMoney),
    maximum: toText(row.Maximum, formatMoney),
    yearlyFee: toText(row['Annual fee'], formatMoney),
    upfrontFee: toText(row['Upfront fee'], formatMoney) || toText(row['Upfront fee (share)'], formatPercent),
    bonus: toText(row.Bonus, formatMoney),
  };
}

/** A bare 4 is 4 months. */
function withMonths(text: string): string {
  return bareNumber(text.trim()) === undefined ? text : `${text.trim()} months`;
}

/** The field shows a % sign, so a figure without one is a percentage, whatever words it has: "4.5 APY" is 4.5%. */
function withPercent(text: string): string {
  const values = scan(text);
  const figure = values.some(isPercent) ? undefined : values.find(({ kind }) => kind === 'number');
  return figure ? `${text.slice(0, figure.end)}%${text.slice(figure.end)}`.trim() : text;
}

function rateCells({ rate, kind }: Fields): ListRow {
  const column = RATE_COLUMNS.find((one) => one === kind) ?? 'Rate';
  return { Rate: '', APY: '', APR: '', [column]: withPercent(rate) };
}

const CELLS: Record<FieldName, (fields: Fields) => ListRow> = {
  name: ({ name }) => ({ Offer: name }),
  term: ({ term }) => ({ Term: withMonths(term) }),
  rate: rateCells,
  kind: (fields) => ({ ...rateCells(fields), Compounding: ['APY', 'APR'].includes(fields.kind) ? '' : fields.kind }),
  promoRate: ({ promoRate }) => ({ 'Promo rate': withPercent(promoRate) }),
  promoMonths: ({ promoMonths }) => ({ 'Promo months': promoMonths }),
  minimum: ({ minimum }) => ({ Minimum: minimum }),
  maximum: ({ maximum }) => ({ Maximum: maximum }),
  yearlyFee: ({ yearlyFee }) => ({ 'Annual fee': yearlyFee }),
  upfrontFee: ({ upfrontFee }) => ({ 'Upfront fee': upfrontFee, 'Upfront fee (share)': '' }),
  bonus: ({ bonus }) => ({ Bonus: bonus }),
};

/** The cells that the named fields fill. */
export function cellsOf(fields: Fields, names: readonly FieldName[]): ListRow {
  return names.reduce((row, name) => ({ ...row, ...CELLS[name](fields) }), {});
}
