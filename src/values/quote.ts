// A rate as it was written, before its scale and compounding are settled.
import { DAYS } from '../finance/duration';
import { periodic } from '../finance/rate';
import { readBasis, UNSAID, type Basis } from './basis';
import type { Cell } from './cell';
import { plainPercent, shiftDecimal } from './numeral';
import { Problem, refuse, screen, show } from './problem';
import { scan } from './scan/scan';
import { isPercent, type Figure, type Percent, type Value } from './scan/value';
import type { Source } from './source';
import { fold } from './text';
import { FIGURE } from './wording';

export interface Quote {
  readonly cell: Cell;
  readonly source: Source;
  /** A fraction, unless the number is bare: written without % or bps. */
  readonly value: number;
  readonly isBare: boolean;
  readonly basis: Basis;
  /** Kept once written: a whole column in percent is the commonest bad input, and it repeats its rates. */
  doubt?: Problem;
}

const SAMPLE = '4.5%, "4.5% APY" or "6% compounded monthly"';
const SUPPLIER_TERMS =
  /^(\d\d?(?:[.,]\d\d?)?)(?: ?%? ?\/ ?| ?% )(\d+)(?: days)?[,;]? ?(?:neto?|n) ?\/? ?(\d+)(?: days)?$/;
const COMMA_LANGUAGE =
  /\b(taeg?|tin|tanb?|a\.? ?[am]|e\.? ?a|m\.? ?v|ao|par|l'an|brut\w*|prozent|pour ?cent|por cento|effe[ck]ti[fv](er)?|efetiv[oa]|taux|taxa|juros)\b|zins|jahr|monat/;

/** Words and marks that change nothing. "AER/gross" is one figure that is both, and the effective one counts. */
const HARMLESS = [
  /^[~≈] ?/,
  /\b[ri] ?=|(?<=[a-z.)] ?)=/,
  /\((?:as (?:of|at)|effective|since|updated|w\.?e\.?f\.?|stand)\b[^)%]*\d[^)%]*\)|,? \bas (?:of|at) [^%]*\d$/,
  /\b(?:gross|nominal|tax.?free)(?: p\.?a\.?)? ?\/ ?(?=aer|apy|ear)|(?<=aer|apy|ear) ?\/ ?(?:gross|nominal|tax.?free)\b/,
];

/** The calls that do take what a single rate cannot say. */
const OTHER_FUNCTIONS: readonly (readonly [RegExp, string])[] = [
  [/%.*\bthen\b|% for \d/i, ' A rate that changes is for BLENDED_EAY.'],
  [/%.*\p{Sc} ?\d|%.*\d{3}(?![ -]?(times|days?)\b)/u, ' A rate that depends on the balance is for TIERED_EAY.'],
  [/\b(flat|add.?on)\b/i, ' A flat loan rate costs nearly twice what it says: give its payments to LOAN_EAR.'],
  [
    /discount|t-?bill/i,
    ` A bill's discount rate is for TBILL_EAY. For interest taken at each period's start, say "in advance".`,
  ],
  [/%.*\b(points?|fee)\b/i, ' A loan with a fee is for LOAN_QUOTE_EAR.'],
];

/** Text that is no single rate, as against one whose meaning is in doubt. */
export class Unreadable extends Problem {}

function notUnderstood({ name }: Source, cell: Cell): Problem {
  const pointer = OTHER_FUNCTIONS.find(([pattern]) => pattern.test(String(cell)))?.[1] ?? '';
  return new Unreadable(`${name} ${show(cell)} is not a single rate that can be read. Try ${SAMPLE}.${pointer}`);
}

/** A point is read as the decimal mark unless the range says otherwise. A comma needs the range's or the words' say. */
function readDigits(figure: Figure, basis: Basis, text: string, source: Source, cell: string): number | Problem {
  const { numeral, digits } = figure;
  if (typeof numeral !== 'object') return numeral;
  const { mark, asDecimal, asGrouped } = numeral;
  const shown = source.decimalMark() ?? (mark === ',' && COMMA_LANGUAGE.test(text) ? ',' : undefined);
  if (mark === (shown ?? '.')) return asDecimal;
  // A payday loan may cost 1,294%, but no account has an APY of thousands, whatever its neighbours' marks.
  if (shown === '.' && basis.kind !== 'effective') return asGrouped;
  // The sign and the words stay: without them, "-1,294% APY" would be another rate.
  const spelt = (clear: string): string => cell.replace(digits, figure.kind === 'percent' ? clear : `${clear}%`);
  const fix = `Write "${spelt(`${digits}0`)}" or "${spelt(String(asGrouped))}".`;
  return refuse(source.name, cell, `could be ${asDecimal} or ${asGrouped}. ${fix}`);
}

/** Its figure is the one that carries % or bps, or else the first. Any other is left among the words. */
function readOneFigure(text: string, source: Source, cell: string, values = scan(text)): Quote | Problem {
  const figure = values.find(isPercent) ?? (values[0] as Value | undefined);
  if (figure?.kind !== 'percent' && figure?.kind !== 'number') return notUnderstood(source, cell);
  const [lead, after] = [text.slice(0, figure.start), text.slice(figure.end)];
  // "(0.5%)" may be an accountant's minus, and the dash in "APY - 4%" a sign.
  if (figure.high || figure.limit || /^\( ?$|- ?$|[a-z]$/.test(lead)) return notUnderstood(source, cell);

  const written = { text: text.slice(figure.start, figure.end), size: figure.size, name: source.name, cell };
  const basis = lead || after ? (readBasis(lead + FIGURE + after, written) ?? notUnderstood(source, cell)) : UNSAID;
  if (basis instanceof Problem) return basis;
  const size = readDigits(figure, basis, text, source, cell);
  if (size instanceof Problem) return size;
  const signed = figure.sign === '-' ? 0 - size : size;
  if (figure.kind === 'number') return { cell, source, value: signed, isBare: true, basis };
  return { cell, source, value: shiftDecimal(signed, figure.isBasisPoints ? 10_000 : 100), isBare: false, basis };
}

/** "2/10 net 30": to pass up 2% off is to borrow 98 for 20 days, and repay 100. */
function readSupplierTerms(text: string, source: Source, cell: string): Quote | Problem | undefined {
  const match = SUPPLIER_TERMS.exec(text);
  if (!match) return undefined;
  const [percentOff, discountDays, netDays] = match.slice(1).map((digits) => Number(digits.replace(',', '.')));
  if (netDays <= discountDays)
    return refuse(source.name, cell, 'falls due before its discount ends. Try "2/10 net 30".');
  const basis: Basis = { kind: 'perPeriod', compounding: periodic(DAYS / (netDays - discountDays)), isEffective: true };
  return { cell, source, value: percentOff / (100 - percentOff), isBare: false, basis };
}

/** "3.90% gross/3.97% AER": of a rate and its yield, the yield counts. */
function readRateAndYield(text: string, source: Source, cell: string, values: readonly Value[]): Quote | undefined {
  const [first, second, third] = values.filter(isPercent) as (Percent | undefined)[];
  const gap = first && second && !third ? /[/(,;][^/(,;]*$/.exec(text.slice(first.end, second.start)) : null;
  if (!first || !gap) return undefined;
  const halves = [text.slice(0, first.end + gap.index).trim(), text.slice(first.end + gap.index + 1).trim()];
  const quotes = halves.map((half) => readOneFigure(half, source, cell));
  const read = quotes.filter((quote): quote is Quote => !(quote instanceof Problem));
  const yields = read.filter(({ basis }) => basis.kind === 'effective');
  return read.length === 2 && yields.length === 1 ? yields[0] : undefined;
}

export function readQuote(cell: Cell, source: Source): Quote | Problem {
  const given = screen(cell, source.name, SAMPLE);
  if (given instanceof Problem) return given;
  if (typeof given === 'number') return { cell, source, value: given, isBare: true, basis: UNSAID };
  // With three decimals, as in 1.294%, the point may be a thousands mark: that is for the range to say.
  const plain = given[given.length - 5] === '.' ? undefined : plainPercent(given);
  if (plain !== undefined) return { cell, source, value: plain, isBare: false, basis: UNSAID };

  const text = HARMLESS.reduce((so, pattern) => so.replace(pattern, ' '), fold(given)).trim();
  const values = scan(text);
  return (
    readSupplierTerms(text, source, given) ??
    readRateAndYield(text, source, given, values) ??
    readOneFigure(text, source, given, values)
  );
}
