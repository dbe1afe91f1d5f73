// Times the built script beside formulajs and a bare loop. Prints the tables of docs/accuracy-and-speed.md.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { bundleToText } from '../build/shared.mjs';
import { cells, column, offers } from './data.mjs';
import { CODE, load, median, printTable } from './load.mjs';

const ROWS = 100_000;

/** Each round runs every case once, starting from a different one, so that drift falls on all alike. */
function interleave(cases, rounds) {
  const entries = Object.entries(cases).map(([name, run]) => ({ name, run, times: [] }));
  const warmUp = Math.ceil(rounds / 5);
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const at of entries.keys()) {
      const { run, times } = entries[(at + round) % entries.length];
      globalThis.gc();
      const start = performance.now();
      run();
      if (round >= warmUp) times.push(performance.now() - start);
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)]));
}

function inOwnProcess(...args) {
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', ...args.map(String)], { encoding: 'utf8' }));
}

/** A column in and a column out, as EAY has. */
function loop(expression) {
  return `(rates, periods) => {
    const results = new Array(rates.length);
    for (let row = 0; row < rates.length; row++) {
      const rate = rates[row][0], count = periods[row][0];
      results[row] = [${expression}];
    }
    return results;
  }`;
}

const { EAY, COMPARE_EAR, LOAN_EAR } = load(CODE, '{ EAY, COMPARE_EAR, LOAN_EAR }');
const formulajs = await bundleToText({
  stdin: { contents: "export { EFFECT } from '@formulajs/formulajs';", resolveDir: '.' },
  globalName: 'formulajs',
});
const peer = load(`${formulajs}\nconst { EFFECT } = formulajs;`, loop('EFFECT(rate, count)'));
const bare = load('', loop('Math.expm1(count * Math.log1p(rate / count))'));
const data = Object.fromEntries(Object.entries(cells).map(([name, make]) => [name, column(ROWS, make)]));
const ratio = (a, b) => `${(a / b).toFixed(2)} ×`;

console.log(`Node ${process.versions.node} on ${cpus()[0].model.trim()}, ${cpus().length} cores\n`);

const ms = interleave(
  {
    bare: () => bare(data.rate, data.periods),
    peer: () => peer(data.rate, data.periods),
    numbers: () => EAY(data.rate, data.periods),
    text: () => EAY(data.rateText, data.periodsText),
    unique: () => EAY(data.uniqueRateText, data.periodsText),
    badText: () => EAY(data.badText, data.periods),
    uniqueBad: () => EAY(data.uniqueBadText, data.periods),
    uniqueBadNumbers: () => EAY(data.uniqueBadNumber, data.periods),
    badNumbers: () => EAY(data.badNumber, data.periods),
  },
  41,
);
const against = (name) => [ms[name].toFixed(1), `${ratio(ms[name], ms.numbers)} numbers`];
printTable(
  ['100,000 rows', 'Median ms', 'Ratio', 'Target'],
  [
    ['Bare `expm1`/`log1p` loop', ms.bare.toFixed(1), '', ''],
    ['formulajs `EFFECT` in a loop', ms.peer.toFixed(1), '', ''],
    [
      '`EAY`, numbers',
      ms.numbers.toFixed(1),
      `${ratio(ms.numbers, ms.peer)} formulajs, ${ratio(ms.numbers, ms.bare)} bare`,
      '1 × formulajs; aim 1.1 × bare',
    ],
    ['`EAY`, text (999 different rates)', ...against('text'), '4 ×'],
    ['`EAY`, text (no two rates alike)', ...against('unique'), '4 ×'],
    ['`EAY`, every row bad text', ...against('badText'), '10 ×'],
    ['`EAY`, every row bad text, no two alike', ...against('uniqueBad'), '10 ×'],
    ['`EAY`, every row a bare 4.5 or the like', ...against('badNumbers'), '10 ×'],
    ['`EAY`, the same with 17 digits, no two alike', ...against('uniqueBadNumbers'), '10 ×'],
  ],
);

const [few, many] = [ROWS / 10, ROWS].map(offers);
const payments = column(10_000, (row) => 900 + (row % 900));
const other = interleave(
  {
    few: () => COMPARE_EAR(few),
    many: () => COMPARE_EAR(many),
    loans: () => LOAN_EAR(200_000, payments, 360, 12, 2000),
  },
  9,
);
const [fewMb, manyMb] = [few, many].map(({ length }) => inOwnProcess('bench/largest.mjs', 'compare', length).grownMb);
const loads = Array.from({ length: 11 }, () => inOwnProcess('bench/cold.mjs'));
const [coldMs, loadMs] = ['firstMs', 'laterMs'].map((which) => median(loads.map((one) => one[which])));
printTable(
  ['Work', 'Median ms', 'Also', 'Target'],
  [
    ['`COMPARE_EAR`, 10,000 rows', other.few.toFixed(0), `heap grows ${fewMb.toFixed(0)} MB`, ''],
    [
      '`COMPARE_EAR`, 100,000 rows',
      other.many.toFixed(0),
      `${ratio(other.many, other.few)} the time; heap grows ${manyMb.toFixed(0)} MB`,
      '25 ×',
    ],
    ['`LOAN_EAR`, 10,000 loans', other.loans.toFixed(0), '', 'under 1 s'],
    [
      'Loading the script and one `EAY`',
      loadMs.toFixed(1),
      `${coldMs.toFixed(1)} ms as the first work of a new process`,
      'under 5 ms',
    ],
  ],
);

const LARGEST = [
  ['`EAY`, 2,000,000 numbers', 'numbers', 2_000_000],
  ['`EAY`, 2,000,000 different texts', 'text', 2_000_000],
  ['`EAY`, 2,000,000 different bad texts', 'bad', 2_000_000],
  ['`LOAN_EAR`, 2,000,000 loans', 'loans', 2_000_000],
  ['`COMPARE_EAR`, 250,000 rows', 'compare', 250_000],
  ['`EAY_BY_ROW`, 500,000 rows', 'byRow', 500_000],
  ['`EAY`, 2,000,001 numbers', 'numbers', 2_000_001],
];
printTable(
  ['Largest input (target: 5 s, 512 MB)', 'ms', 'Peak MB, with Node and the input'],
  LARGEST.map(([label, name, size]) => {
    const run = inOwnProcess('bench/largest.mjs', name, size);
    return [label + (run.isRefused ? ': refused' : ''), run.ms.toFixed(0), run.peakMb.toFixed(0)];
  }),
);
