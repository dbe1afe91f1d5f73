import { script, table, under } from '../support/script.js';

const yieldUnder = (title, header) =>
  under(script.COMPARE_EAR(table(`${title} \n Bank | ${header} \n A | 1.5%`)), 'EAY')[0];

test.each(['Loan rates (% per month)', 'Credit card rates, per month', 'All rates are per month', 'Taxas ao mês'])(
  'under the title %j a rate is for one month',
  (title) => {
    expect(yieldUnder(title, 'Rate')).toBeCloseTo(1.015 ** 12 - 1, 12);
  },
);

test.each([
  ['Loan rates (% per month)', 'APR'],
  ['Loan rates (% per month)', 'Annual rate'],
  ['Rates when you save $200 per month', 'Rate'],
  ['Rates with no fee per month', 'Rate'],
  ['Three withdrawals per month', 'Rate'],
  ['Rates (% per year)', 'Rate'],
  ['Rates reviewed once per month', 'Rate'],
  ['Taux mis à jour le 6 janvier', 'Rate'],
])('under the title %j and the header %j it is yearly', (title, header) => {
  expect(yieldUnder(title, header)).toBeCloseTo(0.015, 12);
});
