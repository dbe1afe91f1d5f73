// Random runs of everyday edits, mixed with Add and Fill, any selection, and writes that fail.
import fc from 'fast-check';
import { cellOf, offer, openMyOffers, placeOf, rankedOn } from '../support/my-offers.js';
import { forAll } from '../support/property.js';
import { attempt, FAILURES, failWrite, formulas } from '../support/spreadsheet.js';

const BANKS = ['Alder', 'Birch', 'Cedar'];
const TERMS = ['6 months', '1 year', '2 years'];
const SPARE_COLUMNS = ['Added as', 'Added', 'Rate', 'APR', 'Bonus', 'Penalty'];

const pick = (items, n) => items[n % items.length];
const words = ({ bank, term, apy }) => `${bank}, ${term}, ${Number((apy * 100).toFixed(2))}%`;

/** The two sheets, and what the user has done and so expects. Every offer pays a rate of its own. */
function start() {
  const opened = openMyOffers();
  const user = { ...opened, offers: [], ignored: new Set(), struck: new Set(), count: 0, renames: 0 };
  add(user, 0);
  Object.assign(user, { list: opened.named('My offers list'), ranking: opened.named('My offers') });
  // Spare rows only slow the stand-in down.
  for (const sheet of [user.list, user.ranking]) sheet.deleteRows(30, 971);
  add(user, 1);
  add(user, 3);
  return user;
}

/** When a write is due to fail, the user tries a second time. */
function retried(user, action) {
  if (!user.failure) return action();
  failWrite(user, ...user.failure);
  attempt(action);
  user.failure = user.counter.onCall = user.spreadsheet.pendingError = undefined;
  return action();
}

/** The bank lists its other offers again, and one new or changed one. With `replaces`, it lists that one alone. */
function add(user, n, replaces) {
  const added = {
    bank: pick(BANKS, n),
    term: pick(TERMS, Math.floor(n / 3)),
    apy: (300 + ((++user.count * 37) % 199)) / 1e4,
  };
  const isGone = ({ bank, term }) => bank === added.bank && (replaces || term === added.term);
  const offers = [offer(added.bank, { Term: added.term, APY: added.apy })];
  const decided = { deleted: 'accept', changed: 'accept', missing: replaces ? 'accept' : 'skip' };
  expect(retried(user, () => user.accept(offers, decided)).problem).toBeUndefined();
  // An updated row stays struck through.
  const updated = user.offers.find(({ bank, term }) => bank === added.bank && term === added.term);
  user.offers = [...user.offers.filter((one) => !isGone(one)), Object.assign(updated ?? {}, added)];
}

const withOffer = (edit) => (user, n) => user.offers.length > 0 && edit(user, pick(user.offers, n));
/** Fill's results show the same rates, further right. */
const rowOf = ({ list }, { apy }) => {
  const { column } = placeOf(list, 'APY');
  return list.getRange(1, column, list.maxRows).getValues().flat().indexOf(apy) + 1;
};

/** Fill ranks the offers that are in the list, less those left out, whichever of its cells are selected. */
function fill(user, n) {
  const { list, offers, struck, ignored } = user;
  const wanted = offers.filter((one) => !struck.has(one) && !ignored.has(words(one)));
  if (wanted.length === 0) return;
  const { column } = placeOf(list, pick(['Bank', 'Term', 'APY'], n));
  list.getRange(rowOf(user, pick(offers, n)) - (n % 2), column, 1 + (n % 5), 1 + (n % 4)).activate();
  expect(retried(user, () => user.addon.fillSelectedTable({})).message).toMatch(/^Filled/);
  expect(Object.values(formulas(list))).toHaveLength(1);
  const ranks = list.getRange(1, placeOf(list, 'Rank').column, list.maxRows).getValues().flat();
  expect(offers.filter((one) => ranks[rowOf(user, one) - 1] !== '')).toEqual(wanted);
}

const EDITS = {
  add: (user, n) => add(user, n, false),
  replace: (user, n) => add(user, n, true),
  fail: (user, n) => (user.failure = [Math.floor(n / 3), pick(FAILURES, n)]),
  fill,
  sort: ({ list }, n) => list.sort(placeOf(list, pick(['Bank', 'Term', 'APY'], n)).column, n % 2 === 0),
  insertRow: ({ list }, n) => list.insertRowsAfter(1 + (n % 4), 1),
  insertColumn: ({ list }, n) => list.insertColumnsAfter(n % 2 === 0 ? 0 : n % 20, 1),
  deleteColumn({ list }, n) {
    const at = list.getDataRange().getValues()[0].indexOf(pick(SPARE_COLUMNS, n));
    if (at >= 0) list.deleteColumns(at + 1);
  },
  deleteRow: withOffer((user, one) => {
    user.list.deleteRows(rowOf(user, one));
    user.offers.splice(user.offers.indexOf(one), 1);
  }),
  strike: withOffer((user, one) => {
    const cell = user.list.cell(rowOf(user, one) - 1, placeOf(user.list, 'APY').column - 1);
    cell.isStruck = !user.struck.delete(one) && Boolean(user.struck.add(one));
  }),
  leaveOut: withOffer(({ ranking, ignored }, one) => {
    ignored.add(words(one));
    cellOf(ranking, 'read_as', 'save').setValues([[[...ignored].map((text) => `${text} = ignore`).join('; ')]]);
  }),
  rename: (user, n) => pick([user.list, user.ranking], n).setName(`Mine ${++user.renames}`),
  moveRanking: ({ ranking }, n) => (n % 2 === 0 ? ranking.insertRowsBefore(1, 1) : ranking.insertColumnsBefore(1, 1)),
  deleteRankedRow: ({ ranking }) => ranking.deleteRows(ranking.frozenRows + 1),
};

test('the ranking always holds the offers in the list, less those left out', () => {
  const edit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(35));
  forAll(
    [fc.array(edit, { minLength: 8, maxLength: 20 })],
    (edits) => {
      const user = start();
      for (const [name, n] of edits) {
        EDITS[name](user, n);
        const wanted = user.offers.filter((one) => !user.ignored.has(words(one))).sort((a, b) => b.apy - a.apy);
        const isRanked = user.ranking.getDataRange().getValues().flat().includes('Rank');
        expect(isRanked ? rankedOn(user.ranking) : []).toEqual(wanted.map(({ bank, apy }) => `${bank} ${apy}`));
        expect(user.sheets).toHaveLength(3);
      }
    },
    25,
  );
});
