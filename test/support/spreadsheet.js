// A strict in-memory SpreadsheetApp that counts its calls, and adjusts references as Sheets does when cells move.
// It has the traps that the preview's grid lacks: deferred errors, dropdowns, typed columns, filters and inherited formats.
import { createHtmlService } from '../../src/preview/html-service.ts';
import { CODE, loadScript, PAGE } from './script.js';
import { Workbook } from './spreadsheet/workbook.js';

function newConditionalFormatRule() {
  const rule = {
    getBooleanCondition: () => ({ getCriteriaValues: () => [rule.formula] }),
    getRanges: () => [rule.sheet.getRange(rule.range)],
  };
  const builder = {
    whenFormulaSatisfied: (formula) => Object.assign(rule, { formula }) && builder,
    setRanges: ([cells]) => Object.assign(rule, { sheet: cells.sheet, range: cells.getA1Notation() }) && builder,
    setBackground: () => builder,
    setBold: () => builder,
    build: () => rule,
  };
  return builder;
}

const TARGET = Symbol('target');
const SKIP = Symbol('skip');

/** Counts each call that the script makes, on the service and on whatever comes from it. `onCall` may throw, or skip it. */
function counted(target, counter) {
  if (typeof target !== 'object' || target === null) return target;
  if (Array.isArray(target)) return Array.isArray(target[0]) ? target : target.map((one) => counted(one, counter));
  if (Object.prototype.toString.call(target) === '[object Date]') return target;
  const uncounted = (value) => (Array.isArray(value) ? value.map(uncounted) : (value?.[TARGET] ?? value));
  return new Proxy(target, {
    get: (_, name) => {
      if (name === TARGET) return target;
      if (typeof target[name] !== 'function') return target[name];
      return (...args) => {
        counter.calls++;
        if (counter.onCall?.(name) === SKIP) return counted(target, counter);
        return counted(target[name](...args.map(uncounted)), counter);
      };
    },
  });
}

export const FAILURES = ['throws at once', 'is lost, and the flush throws', 'is made, but the flush throws'];

/** Makes the write with this number, from 0, fail in one of those ways. Gives a function that says whether it was reached. */
export function failWrite({ counter, spreadsheet }, number, failure) {
  let count = 0;
  counter.onCall = (name) => {
    if (!/^(set|insert|delete|clear|move|remove)/.test(name) || count++ !== number) return undefined;
    const error = new Error('Service error.');
    // A new sheet is not deferred, since the call gives it back.
    if (failure === FAILURES[0] || (failure === FAILURES[1] && name === 'insertSheet')) throw error;
    spreadsheet.pendingError = error;
    return failure === FAILURES[1] ? SKIP : undefined;
  };
  return () => count > number;
}

/** The built script over a spreadsheet whose first sheet holds `rows`. */
export function openSpreadsheet(rows = [], selected = 'A1', code = CODE) {
  const spreadsheet = new Workbook();
  const { sheets, said } = spreadsheet;
  const pages = [];
  const sheet = Object.assign(spreadsheet.insertSheet('Sheet1'), { selected, maxRows: Math.max(1000, rows.length) });
  rows.forEach((row, at) => row.length > 0 && sheet.getRange(at + 1, 1, 1, row.length).setValues([row]));
  const counter = { calls: 0 };
  const service = {
    getActiveSheet: () => spreadsheet.active,
    getActiveSpreadsheet: () => spreadsheet,
    getUi: () => ({ alert: (text) => said.push(text), showSidebar: (page) => pages.push(page.getContent()) }),
    flush: () => spreadsheet.flush(),
    newConditionalFormatRule,
  };
  const HtmlService = createHtmlService(code === CODE ? { Sidebar: PAGE } : {});
  const ScriptApp = { AuthMode: { FULL: 'FULL' }, requireAllScopes: jest.fn() };
  const scope = loadScript({ SpreadsheetApp: counted(service, counter), HtmlService, ScriptApp }, code);
  // Any name that is no global is called as the sidebar would call it.
  const addon = new Proxy(scope, {
    get: (_, name) => scope[name] ?? ((argument) => scope.effectiveYieldSidebar({ name, argument })),
  });
  return { addon, spreadsheet, sheet, sheets, said, pages, counter };
}

/** Gives a call's reply, or its error as a problem. */
export function attempt(call) {
  try {
    return call();
  } catch (error) {
    if (error.message !== 'Service error.') throw error;
    return { problem: error.message };
  }
}

/** Every formula on the sheet, by its cell. */
export function formulas(sheet) {
  const found = {};
  sheet.eachFormula(
    ({ formula }, row, column) => (found[sheet.getRange(row + 1, column + 1).getA1Notation()] = formula),
  );
  return found;
}
