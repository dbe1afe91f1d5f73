// What the user typed for one offer → the offer. Its row of a list is read by the same reader as any other.
import { LIST_HEADER, parse, readOffers, type Offer, type OfferDoubt, type ReadingOptions } from '../../reader';
import { readMoneyOrZero, readYearlyFee } from '../../values/money';
import { plainPercent } from '../../values/numeral';
import { Problem, refuse } from '../../values/problem';
import { scan } from '../../values/scan/scan';
import { createSource } from '../../values/source';
import { fold, saysNothing } from '../../values/text';
import { toListCells, type ListRow } from '../report/list';
import type { Note } from '../report/offer-notes';
import { AT_MATURITY, BLANK_FIELDS, cellsOf, fieldsOf, rowOf, type FieldName, type Fields } from './fields';

/** The parts of an offer that the user can set, each with its fields. */
const PARTS = {
  name: ['name'],
  term: ['term'],
  rate: ['rate', 'kind', 'promoRate', 'promoMonths'],
  limits: ['minimum', 'maximum'],
  charges: ['yearlyFee', 'upfrontFee', 'bonus'],
} as const satisfies Record<string, readonly FieldName[]>;

export type Part = keyof typeof PARTS;

export const ALL_PARTS = Object.keys(PARTS) as Part[];

export interface Edited {
  readonly offer: Offer;
  readonly parts: readonly Part[];
  readonly problems: Partial<Record<FieldName, Problem>>;
}

const MONEY_NAMES: Partial<Record<FieldName, string>> = {
  minimum: 'The minimum',
  maximum: 'The maximum',
  yearlyFee: 'The yearly fee',
  upfrontFee: 'The upfront fee',
  bonus: 'The bonus',
};

/** The part that each doubt or note is about, where that is not the rate. */
const PART_OF: Partial<Record<OfferDoubt['kind'] | Note['kind'], Part>> = {
  unusedBand: 'limits',
  yearlyFee: 'charges',
  feeInRate: 'charges',
  leftOut: 'charges',
  penalty: 'charges',
};

/** A bank's table may say "None" or "Varies" for an amount, so the reader passes over words. A typed slip must show. */
function moneyProblems(typed: Partial<Fields>): Edited['problems'] {
  const found = (Object.entries(typed) as [FieldName, string][]).flatMap(([field, text]) => {
    const name = MONEY_NAMES[field];
    if (
      !name ||
      saysNothing(fold(text).replace(/^no \w+$/, 'no')) ||
      (field === 'upfrontFee' && plainPercent(text.trim()) !== undefined)
    )
      return [];
    const money = (field === 'yearlyFee' ? readYearlyFee : readMoneyOrZero)(
      field === 'minimum' ? text.replace(/\+\s*$/, '') : text,
      createSource(name),
    );
    return money instanceof Problem ? [[field, money] as const] : [];
  });
  return Object.fromEntries(found);
}

const NO_FIXED_TERM = /^(no (fixed )?term|(easy|instant) access|variable|flexible|open|any ?time|on demand)$/;

/** The reader keeps any words under "Term" as a label. Typed ones must be a length, a date, or plainly no term. */
function termProblem(text: string, { term }: Offer): Problem | undefined {
  const words = fold(text);
  if (saysNothing(words) || NO_FIXED_TERM.test(words) || scan(words).some(({ kind }) => kind === 'date'))
    return undefined;
  const isLength = term?.days !== undefined || (term?.isNotice && /\d/.test(words));
  if (isLength && !words.startsWith('-')) return undefined;
  return refuse('The term', text, 'is not a length of time. Try 6 months or 2 years, or leave it empty for none.');
}

function readRow(row: ListRow, { goal, compounding }: ReadingOptions): Offer | Problem {
  const parsed = parse([LIST_HEADER, toListCells({ row })]);
  const reading = parsed instanceof Problem ? parsed : readOffers(parsed, { goal, compounding, scale: 'fraction' });
  return reading instanceof Problem ? reading : reading.offers[0];
}

/** "Alder – Saver" is still Alder's. With any other name, that name is the bank's. */
function bankOf({ bank }: Offer, name: string): string | undefined {
  return bank && (name.startsWith(`${bank} – `) ? bank : name);
}

function factsOf(part: Part, before: Offer, read: Offer, fields: Fields): Partial<Offer> {
  const name = fields.name.trim();
  const { term, rate, isApr, statedRate, promotion, written, figure, limits, charges } = read;
  switch (part) {
    case 'name':
      return {
        name: name || `Offer ${before.id + 1}`,
        ownName: name,
        ownWords: undefined,
        isNumbered: !name,
        bank: bankOf(before, name),
        exemption: read.exemption ?? before.exemption,
      };
    case 'term':
      // These two rates depend on the term.
      return promotion || fields.kind === AT_MATURITY ? { term, rate } : { term };
    case 'rate':
      return { rate, isApr, statedRate, promotion, written, figure, exclusion: undefined };
    case 'limits': {
      const { isSlice, isClosed } = (before.limits instanceof Problem ? undefined : before.limits) ?? {};
      return {
        limits: limits instanceof Problem ? limits : limits && { ...limits, isSlice, isClosed },
        tierGroup: before.tierGroup ?? `offer ${before.id}`,
      };
    }
    case 'charges':
      return { charges };
  }
}

/** Only the parts that were typed change, so the offer keeps what a list cannot hold, such as its other tiers. */
export function editOffer(before: Offer, typed: Partial<Fields>, options: ReadingOptions): Edited {
  const shown = fieldsOf(before);
  const fields = { ...shown, ...typed };
  const changed = (Object.keys(BLANK_FIELDS) as FieldName[]).filter((name) => fields[name] !== shown[name]);
  const parts = ALL_PARTS.filter((part) => PARTS[part].some((name) => changed.includes(name)));
  if (parts.length === 0) return { offer: before, parts, problems: {} };

  // A row with nothing in it would be no offer at all.
  const read = readRow(
    { ...rowOf(before), ...cellsOf(fields, changed), Offer: fields.name.trim() || 'Offer' },
    options,
  );
  if (read instanceof Problem) return { offer: { ...before, rate: read }, parts, problems: { rate: read } };

  const problems = moneyProblems(typed);
  const problemIn = (part: Part): Problem | undefined => PARTS[part].map((field) => problems[field]).find(Boolean);
  const checked = {
    ...read,
    limits: problemIn('limits') ?? read.limits,
    charges: problemIn('charges') ?? read.charges,
  };
  const isOfEdit = ({ kind }: OfferDoubt | Note): boolean => parts.includes(PART_OF[kind] ?? 'rate');
  const offer = parts.reduce<Offer>((so, part) => ({ ...so, ...factsOf(part, before, checked, fields) }), {
    ...before,
    repeatGroup: undefined,
    doubts: [...before.doubts.filter((doubt) => !isOfEdit(doubt)), ...read.doubts.filter(isOfEdit)],
    notes: [...before.notes.filter((note) => !isOfEdit(note)), ...read.notes.filter(isOfEdit)],
  });
  const badTerm = parts.includes('term') ? termProblem(fields.term, read) : undefined;
  if (!badTerm) return { offer, parts, problems };
  return { offer: { ...offer, term: undefined, rate: badTerm }, parts, problems: { ...problems, term: badTerm } };
}
