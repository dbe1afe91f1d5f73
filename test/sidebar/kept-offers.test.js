// The bank and the words that My offers is given for each offer.
import { applyCorrections } from '../../src/compare/corrections/corrections.ts';
import { parse, readOffers } from '../../src/reader/index.ts';
import { bankFinder, bankInName, keptOffers } from '../../src/sidebar/compare/keep/kept-offers.ts';
import { compareInFocus, NO_FOCUS } from '../../src/sidebar/compare/shown.ts';
import { table } from '../support/table.js';

function shown(text, corrections = new Map()) {
  const cells = table(text);
  const options = { goal: 'save', keepsOwnWords: true, answers: [], taxFraction: 0, inflationFraction: 0 };
  const corrected = applyCorrections(readOffers(parse(cells), options), corrections, options);
  return compareInFocus({ cells, remarks: [] }, corrected, options, NO_FOCUS);
}

/** "?" stands for a bank that the user would be asked for. */
function kept(text) {
  const comparison = shown(text);
  return keptOffers(comparison, (offer) => bankFinder(comparison)(offer) || '?');
}

test.each([
  ['Bank | Product | APY \n Ally | Online Savings | 4%', ['Ally: Online Savings']],
  ['Bank | Type | APY \n Ally | Boost | 4%', ['Ally: Boost']],
  ['Bank | Deal | APY \n Ally | Boost | 4%', ['Ally: Boost']],
  ['Bank | Insured | APY \n Ally | Yes | 4%', ['Ally: ']],
  ['Bank | Product | APY \n Ally | Ally Savings | 4%', ['Ally: Savings']],
  ['Bank | Product | APY \n Ally | Ally Bank Savings | 4%', ['Ally: Savings']],
  ['Bank | APY | Interest paid \n Ally | 4% | Monthly', ['Ally: ']],
  ['Bank | Term | APY \n Ally | 11 Month No-Penalty Special | 4%', ['Ally: 11 Month No-Penalty Special']],
  ['Bank | Money Market APY \n Ally | 4%', ['Ally: Money Market']],
  ['Bank | APY \n Holiday Club \n Ally | 4% \n Birch | 3%', ['Ally: Holiday Club', 'Birch: Holiday Club']],
  ["Today's best savings rates \n Bank | APY \n Ally | 4%", ['Ally: savings']],
  [
    'Money Market rates \n Balance | APY \n $1+ | 1% \n $10,000+ | 2%',
    ['?: Money Market – $1+', '?: Money Market – $10,000+'],
  ],
  ['Account term | APY \n 1 year | 4%', ['?: ']],
  ['Savings \n Account | APY \n Premier Saver | 4%', ['?: Premier Saver']],
  ['Name | APY \n Ally Bank | 4% \n Marcus | 3%', ['Ally Bank: ', 'Marcus: ']],
  ['Name | APY \n Ally Bank | 4% \n Money Market | 3%', ['?: Ally Bank', '?: Money Market']],
  ['Name | APY \n Gold | 4% \n Silver | 3%', ['?: Gold', '?: Silver']],
  ['Bank | Rate | Compounding \n Ally | 4% | monthly \n Ally | 4.1% | daily', ['Ally: monthly', 'Ally: daily']],
])('%j is kept as %j', (text, wanted) => {
  expect(kept(text).map(({ bank, row }) => `${bank}: ${row.Offer}`)).toEqual(wanted);
});

test('an offer has the same words whatever its neighbours, beside the name that 1.3.0 gave it', () => {
  const alone = 'Bank | Product | APY \n Ally | Online Savings | 4%';
  const names = [alone, `${alone} \n Ally | Money Market | 3%`]
    .map((text) => kept(text)[0])
    .map(({ row, shownAs }) => [row.Offer, shownAs.Offer]);
  expect(names).toEqual([
    ['Online Savings', ''],
    ['Online Savings', 'Online Savings'],
  ]);
});

test("the tiers of an account that is paid by slice are linked by the account's own words", () => {
  const offers = kept(
    'Bank | Product | Balance | APY \n Ally | Boost | Up to $5,000 | 5% \n Ally | Boost | Over $5,000 | 1%',
  );
  expect(offers.map(({ row }) => row['Slice of'])).toEqual(['Ally – Boost', 'Ally – Boost']);
});

test('of several banks, a listed one is found at the start of a name', () => {
  const { offers } = shown('Name | APY \n Ally Online Savings | 4% \n Marcus Savings | 3%').reading;
  expect(offers.map((offer) => bankInName(offer, ['Ally']))).toEqual(['Ally', 'Marcus Savings']);
});

test('an offer that was corrected also goes as it was read', () => {
  const corrections = new Map([['offer 1 1 0', { typed: { name: 'Special', yearlyFee: '120' } }]]);
  const [plus, basic] = keptOffers(shown('Account | APY \n Plus | 4.4% \n Basic | 4%', corrections), () => 'Elm');
  expect([plus.row, plus.asRead.row]).toMatchObject([
    { Offer: 'Special', 'Annual fee': 120 },
    { Offer: 'Plus', APY: 0.044 },
  ]);
  expect([plus.asRead.row['Annual fee'], basic.asRead]).toEqual([undefined, undefined]);
});
