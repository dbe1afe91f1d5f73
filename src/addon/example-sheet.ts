import { MONEY_FORMAT, PERCENT_FORMAT } from '../functions/number-formats';
import { insertNewSheet } from './new-sheet';

function room(rows: number): never[][] {
  return Array.from({ length: rows }, () => []);
}

/** Formulas hold only `;`, references, integers and text, so that they parse in every locale. */
export function insertExampleSheet(): void {
  insertNewSheet({
    name: 'Examples',
    rows: [
      ['Offer', 'Rate', 'Compounding', 'Annual fee', '=EAY_BY_ROW(A1:D5)'],
      ['Online savings', 0.04, 'monthly'],
      ['Money market', 0.0395, 'daily'],
      ['1-year CD', '4.10% APY'],
      ['Premium account', 0.043, 'quarterly', 35],
      [],
      ['=COMPARE_EAR(A1:D5)'],
      ...room(5),
      ['Question', 'Answer', 'Click an answer to see its formula.'],
      ['6% compounded monthly yields', '=EAY(6%;12)'],
      ['5% APY, as a rate compounded daily', '=NOMINAL_FROM_EAY(5%;"daily")'],
      ['5% APY after 24% tax and 3% inflation', '=NET_EAY("5% APY";"";"";"";24%;3%)'],
      ['5.25 interest on 1,000 in 30 days', '=EAY_EARNED("5.25";1000;30)'],
      ['A 13-week bill at a 4.975% discount', '=TBILL_EAY("4.975%";"13 weeks")'],
      ['A 3% CD broken at a year, 3 months lost', '=CD_EXIT_EAY("3% APY";"";12;3)'],
      ['20,000 for 36 × 620, with a 400 fee', '=LOAN_EAR(20000;620;36;12;400)'],
      ['A teaser rate', '=BLENDED_EAY(B22:B23;C22:C23;12)'],
      ['…that starts at', 0.05, '3 months'],
      ['…and falls to', 0.02, '9 months'],
      [],
      ['=EAY_STEPS(6%;12)'],
      ...room(7),
      ['=EAY_GROWTH(1000;4%;12;3;100)'],
    ],
    formats: [
      ['B2:B5', '0.00%'],
      ...['E2:F5', 'D8:E11', 'B14:B23'].map((range): [string, string] => [range, PERCENT_FORMAT]),
      ['F8:G11', MONEY_FORMAT],
      ['B34:D37', MONEY_FORMAT],
    ],
    headers: ['A1:H1', 'A7:H7', 'A13:B13', 'A25:C25', 'A33:D33'],
    aligned: { left: ['A8:A37', 'B13:B23'], right: ['B1:G5', 'D7:G7', 'C25', 'B33:D33'] },
    widthsPx: [285, 170, 110, 85, 80, 140, 90, 50],
  });
}
