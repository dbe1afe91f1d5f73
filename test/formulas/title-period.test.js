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

test.each(['Best savings rates per month', 'Average rates per month', 'Taux par mois', 'Tasas por mes'])(
  'the title %j may mean month by month, so the user is asked',
  (title) => {
    const cells = table(`${title} \n Bank | Rate \n A | 4.2%`);
    const answered = (readAs) => script.COMPARE_EAR(cells, 'save', '', '', '', '', '', readAs);
    expect(under(answered(''), 'EAY')).toEqual(['']);
    expect(under(answered(''), 'Note')[0]).toMatch(/Check:.*for a month/);
    expect(under(answered('Rate = rate'), 'EAY')[0]).toBeCloseTo(0.042, 12);
    expect(under(answered('Rate = rate per month'), 'EAY')[0]).toBeCloseTo(1.042 ** 12 - 1, 12);
  },
);
