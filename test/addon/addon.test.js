import { ALDER, contentsOf, openMyOffers } from '../support/my-offers.js';
import { loadScript } from '../support/script.js';
import { FAILURES, failWrite, openSpreadsheet } from '../support/spreadsheet.js';

test.each(['onOpen', 'onInstall', 'addEffectiveYieldMenu'])(
  '%s builds the menu and touches nothing else',
  (trigger) => {
    const handlers = [];
    let isAdded = false;
    const menu = {
      addItem: (_, handler) => handlers.push(handler) && menu,
      addSeparator: () => menu,
      addToUi: () => (isAdded = true),
    };
    const addon = loadScript({ SpreadsheetApp: { getUi: () => ({ createAddonMenu: () => menu }) } });
    addon[trigger]({ authMode: 'NONE' });
    expect(isAdded).toBe(true);
    expect(handlers.map((name) => typeof addon[name])).toEqual(['function', 'function', 'function', 'function']);
  },
);

test.each(['openExplainer', 'fillFromMenu', 'insertExampleSheet', 'checkInstallation'])(
  '%s first asks again for a permission that was left unticked',
  (item) => {
    const { addon, counter } = openSpreadsheet();
    addon.ScriptApp.requireAllScopes.mockImplementation((mode) => {
      throw new Error(`Asked for ${mode}.`);
    });
    expect(addon[item]).toThrow('Asked for FULL.');
    expect(counter.calls).toBe(0);
  },
);

describe('the installation check', () => {
  test('starts few calls at once: each batch waits for those before it', () => {
    const { addon, sheets } = openSpreadsheet();
    addon.checkInstallation();
    const calls = sheets[1].cells.flat().flatMap(({ formula }) => (/EAY|_EAR|_RATE/.test(formula) ? formula : []));
    const batches = calls.map((formula) => /^=IF\(COUNTIF\((\S+?);/.exec(formula)?.[1] ?? 'first');
    expect(calls.length).toBeGreaterThan(20);
    expect(Math.max(...batches.map((batch) => batches.filter((one) => one === batch).length))).toBeLessThan(10);
  });

  test("tries My offers on sheets of its own, and leaves the user's as they were", () => {
    const { addon, add, ranked, sheets, spreadsheet } = openMyOffers();
    add(ALDER);
    const before = [contentsOf(sheets), [...spreadsheet.names]];
    addon.checkInstallation();
    addon.finishInstallationCheck({ sheetName: 'Installation check' });
    expect(ranked('Installation check offers')).toEqual(['Alder 0.05', 'Birch 0.045']);
    expect([contentsOf(sheets.slice(0, -3)), [...spreadsheet.names]]).toEqual(before);
    expect(spreadsheet.active.name).toBe('Installation check');
  });

  test.each([[['']], [['', ' offers']], [['', ' offers', ' offers list']]])(
    'passes again once the sheets %j are deleted',
    (ends) => {
      const { addon, named, ranked, spreadsheet, sheets } = openMyOffers();
      function check() {
        addon.checkInstallation();
        expect(addon.finishInstallationCheck({ sheetName: 'Installation check' }).problem).toBeUndefined();
        expect(named('Installation check').getRange('K13').getValue()).toBe('found');
        expect(ranked(sheets.at(-1).name)).toEqual(['Alder 0.05', 'Birch 0.045']);
      }
      check();
      for (const end of ends) spreadsheet.deleteSheet(named(`Installation check${end}`));
      check();
    },
  );

  test('tells the sidebar its sheet, and the sidebar can write on no other', () => {
    const { addon, sheet, pages } = openSpreadsheet([['mine']]);
    addon.checkInstallation();
    expect(pages[0]).toContain('data-check="Installation check"');
    expect(addon.finishInstallationCheck({ sheetName: 'Sheet1' }).problem).toMatch(/gone/);
    expect(sheet.getDataRange().getValues()).toEqual([['mine']]);
  });
});

describe.each([
  ['insertExampleSheet', 'Examples'],
  ['checkInstallation', 'Installation check'],
])('%s', (item, name) => {
  function formulasWritten() {
    const { addon, sheets } = openSpreadsheet();
    addon[item]();
    return sheets[1].cells.flat().flatMap(({ formula }) => formula ?? []);
  }

  test('never replaces a sheet', () => {
    const { addon, sheet, sheets } = openSpreadsheet([['mine']]);
    sheet.name = name.toUpperCase();
    addon[item]();
    addon[item]();
    expect(sheets.map((one) => one.name)).toEqual([name.toUpperCase(), `${name} 2`, `${name} 3`]);
    expect(sheet.getDataRange().getValues()).toEqual([['mine']]);
  });

  test('leaves no sheet behind when it fails', () => {
    const opened = openSpreadsheet();
    failWrite(opened, 1, FAILURES[1]);
    expect(opened.addon[item]).toThrow('Service error.');
    expect(opened.sheets).toHaveLength(1);
  });

  test('uses every function', () => {
    const names = Object.keys(loadScript()).filter((one) => /^[A-Z_]+$/.test(one));
    const used = formulasWritten()
      .join()
      .match(/\w+(?=\()/g);
    expect(names).toHaveLength(18);
    expect(used).toEqual(expect.arrayContaining(names));
  });

  test('writes no comma, decimal or array, which locales read differently', () => {
    expect(formulasWritten().filter((formula) => /[,{]|\.\d/.test(formula.replace(/"[^"]*"/g, '')))).toEqual([]);
  });
});

describe('Insert formula', () => {
  const formula = '=EAY(6%;12)';

  test('fills an empty cell, as a percentage', () => {
    const { addon, sheet } = openSpreadsheet([], 'B2:C5');
    expect(addon.insertFormula({ formula })).toEqual({ address: 'Sheet1!B2', isInserted: true, format: 'percent' });
    expect(sheet.cell(1, 1)).toMatchObject({ formula, format: '0.0000%' });
  });

  test.each([
    ['0.0%', 'percent'],
    ['0.000000', 'own'],
  ])("keeps the user's format %s", (format, reported) => {
    const { addon, sheet } = openSpreadsheet();
    sheet.getRange('A1').setNumberFormat(format);
    expect([addon.insertFormula({ formula }).format, sheet.cell(0, 0).format]).toEqual([reported, format]);
  });

  describe('beside a formula that spills', () => {
    const ROWS = [['Bank', 'APY'], ['A', 0.04], [], ['B', 0.05]];
    function insert(spilling, selected) {
      const { addon, sheet } = openSpreadsheet(ROWS, selected);
      sheet.getRange('D1').setFormula(spilling);
      return addon.insertFormula({ formula });
    }

    test.each([
      ['=EAY_BY_ROW(A1:B4)', 'G2'],
      ['=COMPARE_EAR(A1:B4)', 'F3'],
      ['=EAY(B1:B;12)', 'D3'],
      ['=ARRAYFORMULA(IF(B1:B="";"";B1:B*2))', 'D9'],
    ])('asks before it breaks %s in its blank cell %s', (spilling, selected) => {
      expect(insert(spilling, selected)).toMatchObject({ isInserted: false, resultOf: 'D1' });
    });

    test.each([
      ['=EAY_BY_ROW(A1:B4)', 'H2'],
      ['=COMPARE_EAR(A1:B4)', 'F4'],
      ['=EAY(B1:B;12)', 'D5'],
      ['=SUM(B1:B4)', 'D2'],
      ['=INDEX(COMPARE_EAR(A1:B4);2;2)', 'D2'],
    ])('does not ask about %s in %s', (spilling, selected) => {
      expect(insert(spilling, selected).isInserted).toBe(true);
    });
  });

  test.each([0, false, 'mine', '=IF(1;"")'])('asks before replacing %j, and the answer is for that cell', (content) => {
    const { addon } = openSpreadsheet([[content]]);
    expect(addon.insertFormula({ formula }).isInserted).toBe(false);
    expect(addon.insertFormula({ formula, replaces: 'Sheet1!B9' }).isInserted).toBe(false);
    expect(addon.insertFormula({ formula, replaces: 'Sheet1!A1' }).isInserted).toBe(true);
  });
});

describe('Insert formula, where Sheets resists', () => {
  const formula = '=EAY(6%;12)';

  test('asks before it replaces a dropdown, and puts it back if the write fails', () => {
    const { addon, sheet } = openSpreadsheet();
    sheet.cell(0, 0).dropdown = 'yes or no';
    expect(addon.insertFormula({ formula }).isInserted).toBe(false);
    sheet.refuses = () => 'Protected.';
    expect(() => addon.insertFormula({ formula, replaces: 'Sheet1!A1' })).toThrow('Protected.');
    expect(sheet.cell(0, 0)).toEqual({ dropdown: 'yes or no' });
    sheet.refuses = undefined;
    addon.insertFormula({ formula, replaces: 'Sheet1!A1' });
    expect(sheet.cell(0, 0)).toMatchObject({ formula, dropdown: undefined });
  });

  test.each([{ typedColumns: ['A'] }, { hiddenRows: [1] }])(
    'still inserts with %j, and says that it is not formatted',
    (trap) => {
      const { addon, sheet } = openSpreadsheet();
      Object.assign(sheet, trap);
      expect(addon.insertFormula({ formula })).toMatchObject({ isInserted: true, format: 'refused' });
      expect(sheet.getRange('A1').getValue()).toBeCloseTo(0.0616778, 7);
    },
  );
});

test('the example sheet gives the money headers of its ranking room to stand apart', () => {
  const { addon, sheets } = openSpreadsheet();
  addon.insertExampleSheet();
  const [perYear, behindBest] = [6, 7].map((column) => sheets[1].getColumnWidth(column));
  expect(perYear).toBeGreaterThanOrEqual(150);
  expect(behindBest).toBeGreaterThanOrEqual(100);
});
