import { editPaste } from '../../src/sidebar/compare/paste/edited.ts';
import { forNewOffers, withSheetSettings } from '../../src/sidebar/compare/next-settings.ts';
import { tidyTyped } from '../../src/sidebar/typing.ts';
import { table } from '../support/table.js';

test.each([
  ['4.', '4'],
  ['4. APY', '4 APY'],
  ['4,%', '4%'],
  ['$1,250,', '$1,250'],
  ['"$150"', '$150'],
  ['“90 days', '90 days'],
  ['4.25', '4.25'],
  ['Plan 2.', 'Plan 2.'],
])('%j in a field is read as %j', (typed, read) => {
  expect(tidyTyped(typed)).toBe(read);
});

describe('typing in the paste box', () => {
  const cells = [
    ['Bank', 'APY'],
    ['Alder\nBank', '4%'],
    ['Birch', '5%'],
  ];
  const pasted = { text: 'Bank\tAPY\nAlder Bank\t4%\nBirch\t5%', source: { cells, remarks: [] } };
  const edit = (from, to) => editPaste(pasted, pasted.text.replace(from, to));

  test.each([
    ['a space at the end', /$/, ' ', cells, [0, 1, 2]],
    ['a new line', '\nBirch', '\n\nBirch', [cells[0], cells[1], ['', ''], cells[2]], [0, 1, 3]],
    ['another rate', '5%', '5.5%', [cells[0], cells[1], ['Birch', '5.5%']], [0, 1, 2]],
    ['a line less', 'Alder Bank\t4%\n', '', [cells[0], cells[2]], [0, undefined, 1]],
  ])('%s keeps the other cells, and says where each row went', (_, from, to, wanted, rows) => {
    const { source, newRowOf } = edit(from, to);
    expect([source.cells, [0, 1, 2].map(newRowOf)]).toEqual([wanted, rows]);
  });

  test('other offers are another paste', () => {
    expect(edit(/Alder[^]*/, 'Cedar\t3%\nElm\t2%')).toBeUndefined();
  });
});

describe('the settings for the next offers', () => {
  test.each([
    ['Bank | APY \n A | 4%', undefined],
    ['Alder pays 4% APY', undefined],
    ['Account | Rate \n Easy Saver | 4%', undefined],
    ['Bank | Rate \n A | 7%', 'borrow'],
    ['Lender | APR \n A | 7%', 'borrow'],
  ])('after Borrow, %j has the goal %s', (text, goal) => {
    expect(forNewOffers({ goal: 'borrow' }, undefined, { cells: table(text) }).goal).toBe(goal);
  });

  describe("a filled table's own", () => {
    const filled = (top, settings) => ({ sheet: { sheetName: 'Sheet1', top, left: 0, settings } });
    const now = { goal: 'borrow', amount: '5,000', tax: '30' };

    test("replace all of another table's", () => {
      expect(withSheetSettings(now, filled(0, {}), filled(9, { amount: '900' }))).toMatchObject({
        goal: undefined,
        amount: '900',
        tax: '',
      });
    });

    test.each([[undefined], [filled(9, {})]])('leave what was typed for this table and it does not give', (last) => {
      expect(withSheetSettings(now, last, filled(9, { amount: '900' }))).toMatchObject({ ...now, amount: '900' });
    });
  });
});
