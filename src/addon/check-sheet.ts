// Live formulas beside their right answers. They prove, on real Sheets, what a local stand-in cannot.
import { insertNewSheet } from './new-sheet';

const SIX_MONTHLY = 0.0616778119;

/** Expected numbers are from 50-digit arithmetic. The inputs are in F5:I7. */
const CHECKS: readonly [string, string, number | string | boolean][] = [
  ['EAY, with ; between arguments', 'EAY(6%;12)', SIX_MONTHLY],
  ['NOMINAL_FROM_EAY', 'NOMINAL_FROM_EAY(3%;"continuous")', 0.0295588022],
  ['COMPARE_EAR', 'INDEX(COMPARE_EAR(F5:H6);2;4)', SIX_MONTHLY],
  ['EAY_BY_ROW', 'INDEX(EAY_BY_ROW(F5:H6);2;3)', 2],
  ['EAY_STEPS', 'INDEX(EAY_STEPS(8%;4);7;3)', 0.08243216],
  ['NET_EAY', 'NET_EAY(7%;2;35;10000)', 0.067725],
  ['EAY_GROWTH', 'INDEX(EAY_GROWTH(1000;5%;1;2);4;4)', 1102.5],
  ['BLENDED_EAY', 'BLENDED_EAY(G5:G6;H5:H6;1)', 0.0549881516],
  ['EAY_EARNED', 'EAY_EARNED(50;1000;365)', 0.05],
  ['TBILL_EAY', 'TBILL_EAY(80;365;"price")', 0.25],
  ['CD_EXIT_EAY', 'CD_EXIT_EAY(4%;1;12;3)', 0.03],
  ['LOAN_EAR', 'LOAN_EAR(100;121;1;"2 years")', 0.1],
  ['Accents and decimal commas', 'EAY("6,0 %";"jährlich")', 0.06],
  ['One-cell range', 'EAY(G5:G5;12)', SIX_MONTHLY],
  ['Argument left off', 'EAY("3% APY")', 0.03],
  ['Argument skipped', 'NET_EAY(4%;1;;;25%)', 0.03],
  ['Blank in, blank out', 'LEN(EAY(F1;12))', 0],
  ['Open-ended range is cut', 'ROWS(EAY(G5:G;12))', 3],
  ['A range spills', 'I6', 0.05],
  ['A bad row is marked', 'LEFT(I7;7)', "'#INPUT:"],
  ['IFERROR catches a refusal', 'IFERROR(EAY(5;12);"refused")', 'refused'],
  ['A date is refused', 'ISERROR(EAY(F7;12))', true],
  ['An error is refused', 'ISERROR(EAY(H7;12))', true],
  ['A name like a formula stays text', 'INDEX(COMPARE_EAR(F5:H6);2;2)', "'=1+1"],
];

const INPUTS = [
  ["'=1+1", 0.06, 12, '=EAY(G5:G7;1)'],
  ['B', 0.05, 12],
  ['=DATE(2026;4;5)', 'tbd', '=NA()'],
];

export function checkInstallation(): void {
  const results = `D5:D${CHECKS.length + 4}`;
  const passed = `COUNTIF(${results};"OK")`;
  insertNewSheet({
    name: 'Installation check',
    rows: [
      [
        `=IF(${passed}=${CHECKS.length};"All ${CHECKS.length} checks passed";"NOT PASSED: see the rows that are not OK")`,
      ],
      ['Wait until nothing says Loading. Then open the explainer: it should show 6.1678%.'],
      [],
      ['Check', 'Result', 'Expected', 'Verdict', '', 'Test inputs, some bad on purpose'],
      ...CHECKS.map(([what, formula, expected], at) => {
        const [got, wanted] = [`B${at + 5}`, `C${at + 5}`];
        const test = typeof expected === 'number' ? `ABS(${got}-${wanted})*10^9<1` : `${got}=${wanted}`;
        return [
          what,
          `=${formula}`,
          expected,
          `=IFERROR(IF(${test};"OK";"FAILED");"FAILED")`,
          '',
          ...(INPUTS[at] ?? []),
        ];
      }),
    ],
    formats: [['F7', 'yyyy-mm-dd']],
    headers: ['A1:D1', 'A4:D4', 'F4:I4'],
    aligned: { left: ['B5:C', 'F5:I7'] },
    widthsPx: [230, 120, 120, 70, 20, 90, 60, 60, 90],
  });
}
