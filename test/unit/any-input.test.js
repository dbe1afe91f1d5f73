// Whatever comes in, what comes out is a finite number or one of our own messages.
import fc from 'fast-check';
import { forAll } from '../support/property.js';
import { script } from '../support/script.js';

const PIECES = [
  ...'0 1 5 12 365 1,000 1.294 4,5 .75 1e308 ½ % bps - − + / ( ) * $ € k APY APR p.a. per a every to up'.split(' '),
  ...'compounded paid monthly daily continuous maturity day month year six twice 7-day yield 365/360'.split(' '),
  ...'rate name fee term tax promo minimum T-bill constructor __proto__ #N/A save percent price'.split(' '),
];
const text = fc.oneof(
  fc.array(fc.constantFrom(...PIECES, ' ', ' '), { maxLength: 7 }).map((pieces) => pieces.join('')),
  fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((pieces) => pieces.join(' ')),
  fc.string({ unit: 'binary' }),
  // Long runs are what would make a careless pattern backtrack for ever.
  fc
    .tuple(fc.constantFrom(...PIECES, '1 ', '1,', 'a '), fc.constantFrom(199, 5000), fc.constantFrom(...PIECES))
    .map(([piece, length, end]) => piece.repeat(length).slice(0, length - end.length) + end),
);
const number = fc.oneof(fc.double(), fc.constantFrom(0, 0.05, -0.5, 1, 12, 99.5, 10_000, 1e-300, 1e300));
const cell = fc.oneof(
  { arbitrary: text, weight: 4 },
  { arbitrary: number, weight: 3 },
  fc.constantFrom('', true, null),
  fc.date(),
);

const GOOD_CALLS = {
  EAY: [0.05, 12, 'fraction'],
  NOMINAL_FROM_EAY: [0.05, 12, ''],
  COMPARE_EAR: [[['A', 0.05, 12]], 'save', 1000, 0.2, 0.02, ''],
  EAY_BY_ROW: [[['A', 0.05, 12]], 'borrow', 1000, 0.2, 0.02, 'percent'],
  EAY_STEPS: [0.05, 12],
  NET_EAY: [0.05, 12, 35, 1000, 0.2, 0.02],
  EAY_GROWTH: [1000, 0.05, 12, 3, 100],
  BLENDED_EAY: [0.05, 6, 12],
  EAY_EARNED: [5, 1000, 30],
  TBILL_EAY: [0.05, 91, 'investment', 365],
  CD_EXIT_EAY: [0.05, 12, 6, 3],
  LOAN_EAR: [1000, 100, 12, 12, 10, 50],
};

function expectSound(name, args) {
  let result;
  try {
    result = script[name](...args);
  } catch (error) {
    // A slip in our code would be a TypeError or a RangeError.
    expect(`${error.name}: ${error.message}`).toMatch(/^Error: [^]{20,400}\.$/);
    result = error.message;
  }
  const rows = Array.isArray(result) ? result : [[result]];
  const isSound = (value) =>
    typeof value === 'string' ? !/NaN|Infinity|undefined|\[object/.test(value) : Number.isFinite(value);
  expect(rows.flat().filter((value) => !isSound(value))).toEqual([]);
  expect(rows.every((row) => row.length === rows[0].length)).toBe(true);
}

test.each(Object.entries(GOOD_CALLS))('%s, with anything in one or two arguments', (name, good) => {
  const change = fc.tuple(fc.nat(good.length - 1), fc.oneof(cell, cell, fc.tuple(fc.tuple(cell), fc.tuple(cell))));
  forAll(
    [fc.array(change, { minLength: 1, maxLength: 2 })],
    (changes) => expectSound(name, Object.assign([...good], Object.fromEntries(changes))),
    1000,
  );
});

test.each(['COMPARE_EAR', 'EAY_BY_ROW'])('%s, with anything in a table', (name) => {
  const good = {
    Name: 'A',
    Rate: 0.05,
    APY: '',
    Compounding: 'at maturity',
    'Term (weeks)': 26,
    'Monthly fee': 1,
    'Minimum deposit': 500,
    'Tax rate': 0.2,
    Kind: '',
    'Promo rate': 0.06,
    'Promo months': 3,
  };
  const change = fc.tuple(fc.nat(2), fc.nat(10), cell);
  forAll(
    [fc.array(change, { maxLength: 6 }), fc.integer({ min: 1, max: 11 }), fc.nat(1)],
    (changes, width, top) => {
      const grid = [Object.keys(good), Object.values(good), Object.values(good)];
      for (const [row, at, value] of changes) grid[row][at % width] = value;
      expectSound(name, [grid.slice(top).map((row) => row.slice(0, width)), 'save', 1000]);
    },
    1500,
  );
});
