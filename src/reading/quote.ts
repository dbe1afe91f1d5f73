// A rate as it was written, before its scale and compounding are settled.
import { periodic, type Compounding, type Periodic } from '../finance/rate';
import type { Cell } from './cell';
import { checkFrequency, describeCompounding } from './compounding';
import { DIGITS, parseNumeral, plainPercent, shiftDecimal } from './numeral';
import { Problem, refuse, screen } from './problem';
import type { Source } from './source';
import { fold } from './text';
import { readWording } from './wording';

/** What the text says of its own kind. */
export type Terms =
  | { readonly kind: 'unsaid' | 'effective' }
  | { readonly kind: 'nominal'; readonly compounding?: Compounding }
  | { readonly kind: 'perPeriod'; readonly compounding: Periodic };

export interface Quote {
  readonly cell: Cell;
  readonly source: Source;
  /** A fraction, unless the number is bare: written without % or bps. */
  readonly value: number;
  readonly isBare: boolean;
  readonly terms: Terms;
  /** Kept once written: a whole column in percent is the commonest bad input, and it repeats its rates. */
  doubt?: Problem;
}

export const UNSAID: Terms = { kind: 'unsaid' };
export const EFFECTIVE: Terms = { kind: 'effective' };
export const SEVEN_DAY: Terms = { kind: 'nominal', compounding: periodic(365 / 7) };

const SAMPLE = '4.5%, "4.5% APY" or "6% compounded monthly"';
const NOT_UNDERSTOOD = `is not a single rate that can be read. Try ${SAMPLE}.`;
const PERCENT = '%|(?:per ?cent|pct|prozent|pour ?cent|por ?ci?ento)\\b';
const FIGURE = new RegExp(`(${DIGITS})\\.?(?: ?(${PERCENT})| ?(bps?|basis points?)\\b)?`, 'g');

function notUnderstood(name: string, cell: Cell): Problem {
  return refuse(name, cell, NOT_UNDERSTOOD);
}

/** `figure` is the number as written, for messages. */
function readTerms(text: string, figure: string, name: string, cell: Cell): Terms | Problem {
  const wording = readWording(text);
  if (!wording || wording.loose?.form === 'length') return notUnderstood(name, cell);
  const { labels, bound, loose } = wording;
  const isYearly = labels.has('yearly') || labels.has('yield');
  const isEffective = labels.has('effective') || labels.has('yield');
  const frequency = bound ?? loose;
  const isPerPeriod = loose !== undefined && loose.form !== 'word';
  const contradicts = isEffective && (labels.has('nominal') || labels.has('fund') || /\bapr\b/.test(text));
  if (contradicts || (bound && loose && !isPerPeriod)) return notUnderstood(name, cell);
  if (isEffective && !isPerPeriod && (isYearly || !loose)) return EFFECTIVE;
  if (labels.has('fund')) return frequency ? notUnderstood(name, cell) : SEVEN_DAY;
  if (!frequency) return isYearly || labels.has('nominal') ? { kind: 'nominal' } : UNSAID;

  const compounding = checkFrequency(frequency.meaning, name, cell);
  if (compounding instanceof Problem) return compounding;
  if (isPerPeriod) {
    const disagrees = JSON.stringify(loose.meaning) !== JSON.stringify(compounding);
    if (isYearly || disagrees || compounding.kind === 'continuous') return notUnderstood(name, cell);
    return { kind: 'perPeriod', compounding };
  }
  const isClear = isYearly || (bound && bound.form !== 'per');
  if (isClear || compounding.kind === 'continuous' || compounding.periodsPerYear === 1) {
    return { kind: 'nominal', compounding };
  }
  const often = describeCompounding(compounding);
  const period = { 12: 'month', 4: 'quarter', 2: '6 months', 26: 'fortnight', 52: 'week', 365: 'day' }[
    compounding.periodsPerYear
  ];
  const perPeriod = period ? `"${figure} per ${period}"` : `the likes of "${figure} per 15 days"`;
  return refuse(
    name,
    cell,
    `has two readings. Write "${figure} compounded ${often}" for a yearly rate, or ${perPeriod}.`,
  );
}

/** A point is read as the decimal mark unless the range says otherwise. A comma needs the range's word. */
function readDigits(digits: string, unit: string, source: Source, cell: Cell): number | Problem {
  const numeral = parseNumeral(digits);
  if (typeof numeral !== 'object') return numeral ?? notUnderstood(source.name, cell);
  const { mark, asDecimal, asGrouped } = numeral;
  const shown = source.decimalMark();
  if (mark === (shown ?? '.')) return asDecimal;
  if (shown === '.') return asGrouped;
  const fix = `Write "${digits}0${unit}" or "${asGrouped}${unit}".`;
  return refuse(source.name, cell, `could be ${asDecimal} or ${asGrouped}. ${fix}`);
}

/** The number that carries % or bps, else the first. Any other is left among the words. */
function findFigure(text: string): RegExpExecArray | null {
  FIGURE.lastIndex = 0;
  const first = FIGURE.exec(text);
  let match = first;
  while (match && !match[2] && !match[3]) match = FIGURE.exec(text);
  return match ?? first;
}

export function readQuote(cell: Cell, source: Source): Quote | Problem {
  const given = screen(cell, source.name, SAMPLE);
  if (given instanceof Problem) return given;
  if (typeof given === 'number') return { cell, source, value: given, isBare: true, terms: UNSAID };
  // With three decimals, as in 1.294%, the point may be a thousands mark: that is for the range to say.
  const plain = given[given.length - 5] === '.' ? undefined : plainPercent(given);
  if (plain !== undefined) return { cell, source, value: plain, isBare: false, terms: UNSAID };

  const text = fold(given);
  const match = findFigure(text);
  if (!match) return notUnderstood(source.name, cell);
  const [figure, digits, percent, basisPoints] = match;
  const before = text.slice(0, match.index);
  const after = text.slice(match.index + figure.length);
  const sign = before && (/^[+-] ?$|(?<= )[+-]$/.exec(before)?.[0] ?? '');
  const lead = before.slice(0, before.length - sign.length);
  // "(0.5%)" may be an accountant's minus, and the dash in "APY - 4%" a sign.
  if (lead && /^\( ?$|- ?$|[a-z]$/.test(lead)) return notUnderstood(source.name, cell);

  const terms = lead || after ? readTerms(`${lead} ${after}`, sign + figure, source.name, cell) : UNSAID;
  if (terms instanceof Problem) return terms;
  const size = readDigits(digits, basisPoints ? ' bps' : '%', source, cell);
  if (size instanceof Problem) return size;
  const signed = sign[0] === '-' ? 0 - size : size;
  const isBare = !percent && !basisPoints;
  return { cell, source, value: isBare ? signed : shiftDecimal(signed, percent ? 100 : 10_000), isBare, terms };
}
