// One header cell → what its column holds.
import type { BillQuoteType } from '../finance/bill';
import { periodic } from '../finance/rate';
import type { Duration } from '../finance/duration';
import { MAX_CHARACTERS } from '../reading/limits';
import { frequencyIn } from '../reading/compounding';
import { EFFECTIVE, SEVEN_DAY, UNSAID, type Terms } from '../reading/quote';
import { fold } from '../reading/text';
import { frequencyWord, unitWord } from '../reading/words';
import { HEADER_PHRASES, headerWord, type Tag } from './header-words';

export type RateRole = 'effective' | 'nominal' | 'promoRate';
export type Role =
  RateRole | 'name' | 'compounding' | 'term' | 'fee' | 'otherFee' | 'minimum' | 'tax' | 'kind' | 'promoLength';

export interface Heading {
  readonly text: string;
  /** Undefined when the words say nothing either way. */
  readonly role?: Role | 'ignored';
  /** A weak heading gives way to a strong one for the same role. */
  readonly isStrong: boolean;
  /** Every word is known, which a data cell that merely mentions a rate seldom manages. */
  readonly isPlain: boolean;
  readonly tags: readonly (Tag | undefined)[];
  readonly unit?: Duration;
  readonly timesPerYear?: number;
  /** What the header says of its rates; undefined for "Monthly rate", which has two readings. */
  readonly terms?: Terms;
  readonly bill?: BillQuoteType;
}

const RATE_TAGS: readonly Tag[] = ['yield', 'nominal', 'rate', 'fund', 'discount', 'investment'];

export function holdsMainRate({ role }: Heading): boolean {
  return role === 'effective' || role === 'nominal';
}

function wordsOf(text: string): string[] {
  const folded = fold(text.slice(0, MAX_CHARACTERS).replace(/([a-z]{2})([A-Z][a-zA-Z]{2})/g, '$1 $2'));
  let spaced = ` ${(folded.match(/[a-z]+|\d+|%/g) ?? []).join(' ')} `;
  for (const [phrase, plain] of HEADER_PHRASES) spaced = spaced.replace(phrase, plain);
  return spaced.split(' ').filter(Boolean);
}

/** The role and whether the claim to it is strong. The order of the rules settles headers with several kinds of word. */
function roleOf(
  tags: Heading['tags'],
  has: (...wanted: Tag[]) => boolean,
  { isPlain, hasUnit, hasFrequency }: { isPlain: boolean; hasUnit: boolean; hasFrequency: boolean },
): [Heading['role'], boolean] {
  const isRate = has(...RATE_TAGS);
  const head = tags.filter((tag) => tag && tag !== 'filler' && tag !== 'percent').pop();
  const isLength = head === 'term' || (!isRate && (hasUnit || has('term')));
  if (has('unrelated')) return ['ignored', false];
  if (has('tax')) return [isPlain && !hasUnit && !has('aside', 'money', 'kind') ? 'tax' : 'ignored', true];
  if (has('fee') && !has('yield', 'nominal')) {
    const isRegular = !has('upfront', 'aside', 'minimum', 'needed', 'rate', 'kind', 'frequency');
    return [(isPlain || hasFrequency) && isRegular ? 'fee' : 'otherFee', true];
  }
  if (has('promo') && !has('money', 'kind', 'name'))
    return [isLength ? 'promoLength' : 'promoRate', isLength || isRate];
  if (has('money') && has('minimum', 'needed')) return [hasFrequency ? 'ignored' : 'minimum', true];
  if (has('minimum') && !isRate && !isLength) return [isPlain && !has('paid') ? 'minimum' : 'ignored', true];
  if (has('kind')) return ['kind', true];
  if (has('compounding', 'frequency', 'paid') && !(isRate && hasFrequency) && head !== 'rate' && !has('yield')) {
    return ['compounding', has('compounding') || (isPlain && !has('paid'))];
  }
  if (isLength) return ['term', isPlain && !has('aside')];
  if (isRate && head !== 'name' && head !== 'money' && head !== 'needed') {
    const isNamed = isPlain || has('yield') || (has('nominal') && has('rate'));
    return [has('yield') ? 'effective' : 'nominal', isNamed && !has('aside')];
  }
  if (has('name', 'product') && !has('money')) return ['name', isPlain && has('name')];
  return [undefined, false];
}

function termsOf(has: (...wanted: Tag[]) => boolean, words: readonly string[], frequency?: string): Terms | undefined {
  if (has('fund')) return SEVEN_DAY;
  if (has('perMonth')) return { kind: 'perPeriod', compounding: periodic(12) };
  const meaning = frequency && frequencyIn(frequency);
  const isYearly = words.some((word) => /^(apy|aer|ear|eay|tae|apr|annual)$/.test(word));
  const isPeriodic = typeof meaning === 'object' && frequencyWord(frequency ?? '') !== 1;
  if (has('yield')) return isPeriodic && !isYearly ? undefined : EFFECTIVE;
  if (typeof meaning === 'object' && (has('compounding', 'paid') ? frequency !== 'annual' : isPeriodic && isYearly)) {
    return { kind: 'nominal', compounding: meaning };
  }
  return isPeriodic ? undefined : UNSAID;
}

export function readHeading(text: string): Heading {
  const words = wordsOf(text);
  const tags = words.map(headerWord);
  const has = (...wanted: Tag[]): boolean => wanted.some((tag) => tags.includes(tag));
  // Single letters are units and frequencies in a cell, but stray marks in a header.
  const untagged = words.filter((word, index) => !tags[index] && word.length > 1 && !/^\d/.test(word));
  const unit = untagged.map(unitWord).find(Boolean);
  const frequencies = untagged.filter(frequencyWord);
  const frequency = frequencies.find((word) => word !== 'annual') ?? frequencies[0];
  const count = has('perMonth') ? 12 : (frequencyWord(frequency) ?? unit?.periodsPerYear);
  const isPlain = untagged.every((word) => unitWord(word) ?? frequencyWord(word));
  const hasFrequency = frequency !== undefined || has('perMonth');
  const [role, isStrong] = roleOf(tags, has, { isPlain, hasUnit: unit !== undefined, hasFrequency });
  const terms = termsOf(has, words, frequency);
  return {
    text: text.trim().replace(/\s+/g, ' ').slice(0, 60),
    role,
    isStrong: isStrong && (terms !== undefined || (role !== 'nominal' && role !== 'effective')),
    isPlain,
    tags,
    unit,
    timesPerYear: typeof count === 'number' ? count : undefined,
    terms,
    bill: (['discount', 'investment'] as const).find((type) => has(type)),
  };
}
