// The user's corrections to a reading.
import { compareOffers } from '../../src/compare/audit/audit';
import { applyCorrections, withCorrection, withRowsMoved } from '../../src/compare/corrections/corrections';
import { guessFields, readingWithoutOffers } from '../../src/compare/corrections/missed';
import { listOffers } from '../../src/compare/report/list';
import { describeDoubt } from '../../src/compare/report/questions';
import { parse, readOffers } from '../../src/reader';

const SAVING = { goal: 'save', isGoalGiven: true, answers: [], taxFraction: 0, inflationFraction: 0, amount: 10_000 };

/** `changes` gives the correction of each offer, by its place in the table. */
function correct(grid, changes, given) {
  const options = { ...SAVING, ...given };
  const read = readOffers(parse(grid), { ...options, listsEveryPercentage: true });
  const { entries } = applyCorrections(read, new Map(), options);
  const corrections = Object.entries(changes).reduce(
    (all, [at, change]) => withCorrection(all, [entries[at].key], change),
    new Map(),
  );
  const corrected = applyCorrections(read, corrections, options);
  const { ranking, questions } = compareOffers(corrected.reading, options);
  return {
    ...corrected,
    ...ranking,
    asked: questions.map(({ doubt }) => doubt.kind),
    notes: listOffers(corrected.reading, options, describeDoubt).map(({ row }) => row.Notes),
  };
}

const ONE = [
  ['Bank', 'Term', 'Rate', 'Compounding'],
  ['Alder', '2 years', '6%', 'monthly'],
];

test.each([
  [{ rate: '4' }, (1 + 0.04 / 12) ** 12 - 1],
  [{ rate: '0.5' }, (1 + 0.005 / 12) ** 12 - 1],
  [{ rate: '4,5', kind: 'APY' }, 0.045],
  [{ rate: '4.5 APY' }, 0.045],
  [{ rate: 'APY of 0.5' }, 0.005],
  [{ rate: '1 per month' }, 1.01 ** 12 - 1],
  [{ kind: 'semi-annually' }, 0.0609],
  [{ kind: 'at maturity' }, Math.sqrt(1.12) - 1],
  [{ kind: 'at maturity', term: '6' }, 0.0609],
  [{ kind: '', rate: '1% per month' }, 1.01 ** 12 - 1],
  [{ kind: 'APY', yearlyFee: '100' }, 0.05],
])('typing %j', (typed, net) => {
  expect(correct(ONE, { 0: { typed } }).ranked[0].net).toBeCloseTo(net, 12);
});

test.each(['minimum', 'yearlyFee'])('words in %s leave the offer unranked, and say why', (field) => {
  const { entries, ranked } = correct(ONE, { 0: { typed: { [field]: 'lots' } } });
  expect([ranked, entries[0].problems[field].message]).toEqual([[], expect.stringContaining('"lots"')]);
});

test('a corrected tier is still a slice of its account', () => {
  const tiers = [
    ['Account', 'Balance', 'APY'],
    ['Heron', 'Up to $10,000', '5%'],
    ['Heron', 'Over $10,000', '0.5%'],
  ];
  const { ranked } = correct(tiers, { 1: { typed: { rate: '1', name: 'Upper' } } }, { amount: 20_000 });
  expect(ranked[0].net).toBeCloseTo(0.03, 8);
});

test('interest that is paid at maturity follows a corrected term', () => {
  const simple = [ONE[0], ['Alder', '2 years', '6%', 'at maturity']];
  expect(correct(simple, { 0: { typed: { term: '6 months' } } }).ranked[0].net).toBeCloseTo(0.0609, 12);
});

test('a promotion is blended again over a corrected term', () => {
  const promoted = [
    ['Bank', 'Term', 'APY', 'Promo rate', 'Promo months'],
    ['Alder', '1 year', '2%', '6%', 6],
  ];
  const { ranked } = correct(promoted, { 0: { typed: { term: '2 years' } } });
  expect(ranked[0].net).toBeCloseTo(1.06 ** 0.25 * 1.02 ** 0.75 - 1, 12);
});

test('a question about an offer stays, and reaches Notes, until the part in doubt is corrected', () => {
  const slipped = [
    ['Bank', 'Rate', 'APY'],
    ['Alder', '4.02%', '5.10%'],
    ['Birch', '3.93%', '4.00%'],
  ];
  const renamed = correct(slipped, { 0: { typed: { name: 'Aspen' } } });
  expect([renamed.asked, renamed.notes[0]]).toEqual([['contradicted'], expect.stringMatching(/^Check: "Aspen"/)]);
  const mended = correct(slipped, { 0: { typed: { rate: '4.1' } } });
  expect([mended.asked, mended.notes]).toEqual([[], ['', '']]);
});

test('a question about a column goes once each of its offers is removed or corrected', () => {
  const twice = [
    ['Bank', 'APY', 'Retired APY'],
    ['Alder', '4.10%', '5.00%'],
    ['Birch', '4.25%', '4.90%'],
  ];
  const removed = { state: 'removed' };
  expect(correct(twice, { 1: removed }).notes.map((notes) => notes.startsWith('Check:'))).toEqual([false, false, true]);
  expect(correct(twice, { 1: removed, 3: { typed: { rate: '4.3' } } }).asked).toEqual([]);
});

test('a removed offer leaves its percentages out, and one that was set aside can be ranked', () => {
  const { percentages, ranked } = correct(
    [
      ['Bank', 'Rate', 'APY'],
      ['Alder', '4.02%', '4.10%'],
      ['National average', '1.50%', '1.51%'],
    ],
    { 0: { state: 'removed' }, 1: { state: 'added' } },
  );
  expect(percentages.map(({ use }) => use.kind)).toEqual(['leftOut', 'leftOut', 'fact', 'rate']);
  expect(ranked.map(({ net }) => net)).toEqual([0.0151]);
});

test.each([
  ['Alder Saver: 4.1% compounded daily for 6 months', { name: 'Alder Saver', term: '6 months', kind: 'daily' }],
  ['Earn 3% on a 1-year CD, or 2 years at 4.1% APY', { name: '', term: '2 years', kind: 'APY' }],
  ['Borrow at an APR of 4.1%. Apply within 30 days', { name: '', term: '', kind: 'APR' }],
  ['18 months\n4.1%\nAER', { name: '', term: '18 months', kind: 'APY' }],
  ['You would then pay our standard variable rate for the other 22 years.\n4.1%', { name: '', term: '', kind: '' }],
  ['1 year\n3%\n4.1%', { name: '', term: '', kind: '' }],
])('the offer that is guessed from %j', (text, fields) => {
  const grid = text.split('\n').map((line) => [line]);
  expect(guessFields(grid, readingWithoutOffers(grid).percentages.pop())).toEqual({ rate: '4.1', ...fields });
});

test.each([
  ...['18', '1.5 years', '6-12 months', '95 days notice', 'Easy access', 'none', '', '1 March 2027'].map((term) => [
    term,
    true,
  ]),
  ...['abc', '-3', '-3 months', '0', '3 apples'].map((term) => [term, false]),
])('the typed term %j is accepted: %s', (term, isAccepted) => {
  const { entries, ranked } = correct(ONE, { 0: { typed: { term } } });
  expect([entries[0].problems.term === undefined, ranked.length]).toEqual([isAccepted, Number(isAccepted)]);
});

test.each([
  ['none', undefined],
  ['No minimum', undefined],
  ['$1,000+', 1000],
])('the typed minimum %j is %s', (minimum, wanted) => {
  const [{ problems, offer }] = correct(ONE, { 0: { typed: { minimum } } }).entries;
  expect([problems, offer.limits?.minimum || undefined]).toEqual([{}, wanted]);
});

test('corrections follow their rows, and a confirmation lapses when its row changes', () => {
  const confirmed = { isConfirmed: true, typed: { name: 'A' } };
  const before = new Map([0, 1, 2].map((row) => [`offer ${row} 1 0`, confirmed]));
  const after = withRowsMoved(before, { newRowOf: (row) => [0, undefined, 1][row], isChanged: (row) => row === 0 });
  expect([...after]).toEqual([
    ['offer 0 1 0', { typed: { name: 'A' } }],
    ['offer 1 1 0', confirmed],
  ]);
});
