// What the two sheets of My offers hold when they are new.
import { KEPT_HEADER } from '../../reader';
import { columnLetters, writeCall } from '../../functions/formula';
import { DATE_FORMAT, MONEY_FORMAT, PERCENT_FORMAT } from '../../functions/number-formats';
import type { KeepRequest, SheetPlan } from '../protocol';

type Plan = Omit<SheetPlan, 'name'>;

const WIDTHS_PX: Record<string, number | undefined> = {
  Bank: 170,
  Offer: 170,
  Compounding: 115,
  'Upfront fee (share)': 140,
  Bonus: 140,
  'Tax rate': 140,
  'Promo rate': 140,
  'Promo months': 140,
  Notes: 320,
};

export const FORMATS: Record<string, string | undefined> = {
  Rate: PERCENT_FORMAT,
  APY: PERCENT_FORMAT,
  APR: PERCENT_FORMAT,
  Minimum: MONEY_FORMAT,
  Maximum: MONEY_FORMAT,
  'Annual fee': MONEY_FORMAT,
  'Upfront fee': MONEY_FORMAT,
  'Upfront fee (share)': PERCENT_FORMAT,
  Bonus: MONEY_FORMAT,
  'Tax rate': PERCENT_FORMAT,
  'Promo rate': PERCENT_FORMAT,
  Added: DATE_FORMAT,
};

/** The rows down to the ranking's header. They are frozen, so that sorting the sheet cannot scatter them. */
export const SETTINGS_ROWS = 6;

/** They name no sheet, since the user may rename it. */
export const HINTS = [
  'This ranking follows the list of offers, which has a sheet of its own.',
  'Edit, sort or delete offers there. Here, change only the cells on the left.',
];

export function listPlan(rows: Plan['rows']): Plan {
  const letterOf = (name: string): string => columnLetters(KEPT_HEADER.indexOf(name));
  const whole = (name: string): string => `${letterOf(name)}:${letterOf(name)}`;
  return {
    rows: [[...KEPT_HEADER], ...rows],
    formats: KEPT_HEADER.flatMap((name): [string, string][] => (FORMATS[name] ? [[whole(name), FORMATS[name]]] : [])),
    headers: [`A1:${columnLetters(KEPT_HEADER.length - 1)}1`],
    aligned: { center: [`${letterOf('Rate')}:${letterOf('Penalty')}`, whole('Added')] },
    widthsPx: KEPT_HEADER.map((name) => WIDTHS_PX[name] ?? 100),
    frozenRows: 1,
  };
}

/** `offers` is the reference to the list. */
export function rankingPlan({ goal, amount, taxFraction }: KeepRequest, offers: string, offerCount: number): Plan {
  return {
    rows: [
      ['Goal', goal, HINTS[0]],
      ['Amount', amount, HINTS[1]],
      ['Tax rate', taxFraction],
      ['read_as'],
      [],
      [writeCall('COMPARE_EAR', [offers, 'B1', 'B2', 'B3', '', '', '', 'B4'])],
    ],
    formats: [
      ['B2', MONEY_FORMAT],
      ['B3', PERCENT_FORMAT],
      ['D7:E', PERCENT_FORMAT],
      ['F7:G', MONEY_FORMAT],
    ],
    headers: ['A1:A4', 'A6:H6'],
    aligned: { left: ['B1:B4', 'A7:C'], center: ['H6'], right: ['D6:G6'] },
    wrapped: ['H7:H'],
    widthsPx: [100, 220, 100, 100, 100, 150, 100, 280],
    frozenRows: SETTINGS_ROWS,
    height: SETTINGS_ROWS + offerCount,
  };
}
