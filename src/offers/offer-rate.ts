// A row's rate columns → its yield.
import { blendedYield } from '../finance/blend';
import { DAYS, inUnit, MONTHS, YEARS, type Duration } from '../finance/duration';
import { effectiveYield, periodic, type Rate } from '../finance/rate';
import { toBillYield } from '../reading/bill';
import { frequencyIn } from '../reading/compounding';
import { formatNumber, formatPercent } from '../reading/format';
import { Problem, show } from '../reading/problem';
import { SEVEN_DAY } from '../reading/quote';
import { asYield, toRate, type GivenCompounding } from '../reading/rate';
import { kindIn, readLengthCell } from './fields';
import { foldCell } from './looks';
import { filled, scaledQuote, type Field, type OfferRow } from './row';

/** Regulation DD counts a disclosure within 0.05 point as accurate. The rest allows for binary rounding. */
const POSTED_TOLERANCE = 0.0005 + 1e-12;

function lengthOf(row: OfferRow, role: 'term' | 'promoLength', missing: string): Duration | Problem {
  const [field] = filled(row, role);
  return field ? readLengthCell(row.cells[field.index], field.source, field.heading.unit) : new Problem(missing);
}

function compoundingOf(row: OfferRow): GivenCompounding {
  const [field] = filled(row, 'compounding');
  if (!field) return undefined;
  const cell = row.cells[field.index];
  const compounding = field.compoundingOf(cell);
  if (!(compounding instanceof Problem) || frequencyIn(foldCell(cell)) !== 'maturity') return compounding;
  const term = lengthOf(row, 'term', `Interest paid ${show(cell)} needs a term, such as "270 days".`);
  return term instanceof Problem ? term : periodic(term.unitsPerYear / term.count);
}

function statedRate(row: OfferRow, field: Field, compounding: GivenCompounding): Rate | Problem {
  const quote = scaledQuote(row, field);
  if (quote instanceof Problem) return quote;
  const kinds = filled(row, 'kind').map(({ index }) => kindIn(row.cells[index]));
  // Of "T-bill" in one column and "investment rate" in another, the more exact counts.
  const kind = kinds.find((one) => one && one !== 'discount') ?? field.heading.bill ?? kinds.find(Boolean);
  if (quote.terms === SEVEN_DAY) return toRate(quote, undefined);
  if (!kind || quote.terms.kind === 'effective') return toRate(quote, compounding);
  if (kind === 'effective') return toRate(asYield(quote), compounding);
  if (kind === 'fund') return toRate({ ...quote, terms: SEVEN_DAY }, undefined);

  const term = lengthOf(row, 'term', 'A Treasury bill needs a term, such as "91 days".');
  const fraction = term instanceof Problem ? term : toBillYield(quote, kind, inUnit(term, DAYS), DAYS);
  if (fraction instanceof Problem) return fraction;
  row.notes.push(`Read as a Treasury bill's ${kind} rate.`);
  return { kind: 'effective', fraction };
}

/** Given both, the posted APY counts, and the stated rate only checks it. */
function ordinaryRate(row: OfferRow, compounding: GivenCompounding): Rate | Problem {
  const [effective] = filled(row, 'effective');
  const [nominal] = filled(row, 'nominal');
  if (!effective) return nominal ? statedRate(row, nominal, compounding) : missingRate(row);
  const quote = scaledQuote(row, effective);
  const posted = quote instanceof Problem ? quote : toRate(quote, compounding);
  if (posted instanceof Problem || !nominal) return posted;
  const stated = statedRate({ ...row, notes: [] }, nominal, compounding);
  if (stated instanceof Problem) return posted;
  const [postedEay, statedEay] = [posted, stated].map(effectiveYield);
  if (Math.abs(postedEay - statedEay) > POSTED_TOLERANCE && Number.isFinite(statedEay)) {
    const [postedText, statedText] = [postedEay, statedEay].map((eay) => formatPercent(eay, 2));
    row.notes.push(`The posted ${postedText} counts, but the rate and compounding give ${statedText}.`);
  }
  return posted;
}

function missingRate({ cells, fields }: OfferRow): Problem {
  const [{ index, heading }] = fields.effective ?? fields.nominal ?? [];
  const found = foldCell(cells[index]) ? `: ${heading.text} is ${show(cells[index])}` : '';
  return new Problem(`No rate is given${found}. Try 4.5%.`);
}

function withPromotion(row: OfferRow, field: Field, after: Rate, compounding: GivenCompounding): Rate | Problem {
  const quote = scaledQuote(row, field);
  if (quote instanceof Problem) return quote;
  // A 0% introductory loan rate is an offer; a zero with no length is an empty cell.
  const length = lengthOf(
    row,
    'promoLength',
    `${field.heading.text} needs its length, in a column like "Promo months".`,
  );
  const hasNoLength = filled(row, 'promoLength').every(({ index }) => row.cells[index] === 0);
  if (length instanceof Problem) return quote.value === 0 && hasNoLength ? after : length;
  const followsYield = after.kind === 'effective' && compounding === undefined;
  const promo = toRate(followsYield ? asYield(quote) : quote, compounding);
  if (promo instanceof Problem) return promo;
  if (/bonus/i.test(field.heading.text) && promo.fraction < after.fraction) {
    return new Problem(
      `${field.heading.text} may be on top of the rate or in its place. Give the total as "Promo rate".`,
    );
  }

  // A term with no figure in it, such as "Easy access", is no term.
  const term = lengthOf(row, 'term', '');
  const statesTerm = filled(row, 'term').some(({ index }) => /[1-9]/.test(String(row.cells[index])));
  if (term instanceof Problem && statesTerm) return term;
  const years = term instanceof Problem ? 1 : inUnit(term, YEARS);
  const promoYears = Math.min(years, inUnit(length, YEARS));
  const months = (span: number): string => formatNumber(Math.round(span * MONTHS * 10) / 10);
  const [first, then] = [promo, after].map(({ fraction }) => formatPercent(fraction));
  row.notes.push(`${first} for ${months(promoYears)} of ${months(years)} months, then ${then}.`);
  const steps = [
    { rate: promo, years: promoYears },
    { rate: after, years: years - promoYears },
  ];
  return { kind: 'effective', fraction: blendedYield(steps) };
}

/** Bills and promotions come back as the effective rate that they amount to. */
export function readOfferRate(row: OfferRow): Rate | Problem {
  const compounding = compoundingOf(row);
  const rate = ordinaryRate(row, compounding);
  const [promo] = filled(row, 'promoRate');
  return promo && !(rate instanceof Problem) ? withPromotion(row, promo, rate, compounding) : rate;
}
