import { parse, tokenizer } from 'acorn';
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { scratchFolder } from '../support/scratch.js';
import { CODE, PUSHED, script, table } from '../support/script.js';

const FILES = ['Code.js', 'Sidebar.html', 'appsscript.json'];

// Released names and argument order. Add to this list, or to the end of an entry; never change what is there.
const SIGNATURES = [
  'EAY(rate, compounding, scale)',
  'NOMINAL_FROM_EAY(eay, compounding, scale)',
  'COMPARE_EAR(offers, goal, amount, tax_rate, inflation, scale, compounding, read_as)',
  'EAY_BY_ROW(offers, goal, amount, tax_rate, inflation, scale, compounding, read_as)',
  'OFFER_LIST(offers, goal, scale, compounding, read_as)',
  'COMPARE_OVER(offers, months, amount, renewal_rate, penalty, tax_rate, scale, compounding, read_as)',
  'EAY_STEPS(rate, compounding, solve_for)',
  'NET_EAY(rate, compounding, annual_fee, balance, tax_rate, inflation)',
  'EAY_GROWTH(principal, rate, compounding, years, monthly_deposit, timing, accrual)',
  'BLENDED_EAY(rates, months, compounding)',
  'EAY_EARNED(interest, balance, days)',
  'TBILL_EAY(quote, days, quote_type, days_in_year)',
  'CD_EXIT_EAY(rate, compounding, months_held, penalty_months)',
  'CD_SWITCH(balance, rate, compounding, months_left, penalty, new_rate)',
  'LOAN_EAR(amount, payment, payments, frequency, upfront_fee, balloon, timing)',
  'LOAN_QUOTE_EAR(amount, rate, compounding, years, upfront_fee, repaid_after)',
  'TIERED_EAY(balance, tiers, rates, compounding, method)',
  'PERIODIC_RATE(rate, compounding, period)',
];

test('the folder holds just what the real clasp would push', () => {
  const folder = scratchFolder();
  cpSync(PUSHED, join(folder, PUSHED), { recursive: true });
  const settings = JSON.parse(readFileSync('.clasp.json', 'utf8'));
  writeFileSync(join(folder, '.clasp.json'), JSON.stringify({ ...settings, scriptId: 'placeholder' }));
  const clasp = [resolve('node_modules/@google/clasp/build/src/index.js'), 'show-file-status', '--json'];
  const env = { ...process.env, HOME: folder, USERPROFILE: folder };
  const { filesToPush } = JSON.parse(execFileSync(process.execPath, clasp, { cwd: folder, env, encoding: 'utf8' }));
  expect(filesToPush.map((path) => basename(path)).sort()).toEqual(FILES);
  expect(readdirSync(PUSHED).sort()).toEqual(FILES);
});

test('the manifest asks for the current spreadsheet and its UI, and nothing else', () => {
  const { oauthScopes, runtimeVersion } = JSON.parse(readFileSync(join(PUSHED, 'appsscript.json'), 'utf8'));
  expect(runtimeVersion).toBe('V8');
  expect(oauthScopes.map((scope) => basename(scope))).toEqual(['spreadsheets.currentonly', 'script.container.ui']);
});

describe('the script', () => {
  // Google states no limit on either file's size. These two are alarms for an accident, such as a bundled library.
  test('is ES2019, and under 800 KB', () => {
    expect(parse(CODE, { ecmaVersion: 2019, sourceType: 'script' }).body.length).toBeGreaterThan(SIGNATURES.length);
    expect(Buffer.byteLength(CODE)).toBeLessThan(800_000);
  });

  test('names no service beyond the spreadsheet', () => {
    expect(new Set(CODE.match(/\b[A-Z]\w+(App|Service)\b/g))).toEqual(
      new Set(['SpreadsheetApp', 'HtmlService', 'ScriptApp']),
    );
  });

  test.each(SIGNATURES)('declares %s at the top level, under its help and real types', (signature) => {
    const [, help] = /\/\*\*((?:(?!\*\/)[^])*)\*\/\nfunction $/.exec(CODE.slice(0, CODE.indexOf(`${signature} {`)));
    const described = [...help.matchAll(/@param \{(?:number|string|Array)\S*\} (\w+) \S.{10,}/g)].map(
      ([, name]) => name,
    );
    expect(described.join(', ')).toBe(/\((.*)\)/.exec(signature)[1]);
    expect(help).toMatch(/^\n \* [A-Z].{20,}\n[^]*@customfunction/);
  });

  test('offers no other function in autocomplete', () => {
    expect(CODE.match(/@customfunction/g)).toHaveLength(SIGNATURES.length);
  });

  test('answers as the library does', () => {
    const offers = table('Bank | Zinssatz | Zinsgutschrift \n A† | 3½ % | jährlich \n B | −1,5 %* | ? \n C | 5 | 12');
    expect(script.COMPARE_EAR(offers)).toEqual(require('../../dist/index.cjs').COMPARE_EAR(offers));
  });
});

describe('the sidebar page', () => {
  const page = readFileSync(join(PUSHED, 'Sidebar.html'), 'utf8');
  const [, code] = /<script>([^]*)<\/script>/.exec(page);

  test('is self-contained and under 400 KB', () => {
    expect(Buffer.byteLength(page)).toBeLessThan(400_000);
    expect(page.replace(code, '')).not.toMatch(/\b(src|href)=|url\(|@import/);
    expect(code).not.toMatch(/\b(fetch|XMLHttpRequest|WebSocket|sendBeacon)\b/);
  });

  test.each(['//', '/*', '`', '<?', '<!--', '<script', '</script'])('has no %s for HtmlService to trip on', (trap) => {
    expect(code.toLowerCase().includes(trap)).toBe(false);
  });

  test('has no line longer than a few thousand characters', () => {
    expect(Math.max(...page.split('\n').map(({ length }) => length))).toBeLessThan(4000);
  });

  test('has no template literal', () => {
    const kinds = new Set([...tokenizer(code, { ecmaVersion: 2020 })].map(({ type }) => type.label));
    expect([kinds.has('string'), kinds.has('template')]).toEqual([true, false]);
  });
});
