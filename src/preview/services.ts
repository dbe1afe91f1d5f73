// Google's services for the built script, over the grid and the page around it.
import type { FWorksheet } from '@univerjs/sheets/facade';
import { newRuleBuilder } from './format-rule';
import { NEW_SHEET, type Grid } from './grid';
import { createHtmlService, type HtmlOutput } from './html-service';
import { moveCells } from './move';
import type { MenuItem, Page } from './page';
import { Range } from './range';
import type { Services } from './script';
import { Sheet } from './sheet';

function createUi(page: Page): object {
  return {
    alert: page.alert,
    showSidebar: ({ html, title }: HtmlOutput) => page.showSidebar(html, title),
    createAddonMenu(): object {
      const items: (MenuItem | 'separator')[] = [];
      const menu = {
        addItem: (label: string, functionName: string) => items.push({ label, functionName }) && menu,
        addSeparator: () => items.push('separator') && menu,
        addToUi: () => page.showMenu(items),
      };
      return menu;
    },
  };
}

export function createServices(grid: Grid, page: Page, htmlFiles: Record<string, string>): Services {
  const { workbook } = grid;
  const wrap = (sheet: FWorksheet): Sheet => new Sheet(spreadsheet, sheet, (from, to) => moveCells(grid, from, to));
  const active = (): Sheet => wrap(workbook.getActiveSheet());

  function rangeAt(reference: string): Range | null {
    const [, name = '', cells] = /^=?'?(.*?)'?!([^!]+)$/.exec(reference) ?? [];
    const sheet = workbook.getSheetByName(name.replaceAll("''", "'"));
    return sheet && wrap(sheet).getRange(cells);
  }
  const namedRange = (name: string): Range | null =>
    rangeAt(workbook.getDefinedName(name)?.getFormulaOrRefString() ?? '');

  const spreadsheet: object = {
    toast: (message: string) => page.showStatus(message),
    getActiveRangeList: () => ({
      getRanges: () =>
        (workbook.getActiveSheet().getSelection()?.getActiveRangeList() ?? []).map(
          (cells) => new Range(active(), cells),
        ),
    }),
    getSheets: () => workbook.getSheets().map(wrap),
    getSheetByName(name: string): Sheet | null {
      const sheet = workbook.getSheetByName(name);
      return sheet && wrap(sheet);
    },
    insertSheet: (name: string) => wrap(workbook.insertSheet(name, { sheet: NEW_SHEET })),
    deleteSheet: ({ sheet }: Sheet) => void workbook.deleteSheet(sheet),
    getRange(reference: string): Range {
      const range = namedRange(reference) ?? rangeAt(reference);
      if (!range) throw new Error('Range not found');
      return range;
    },
    getRangeByName: namedRange,
    removeNamedRange: (name: string) => workbook.deleteDefinedName(name),
    setNamedRange(name: string, { cells }: Range): void {
      workbook.deleteDefinedName(name);
      const sheetName = cells.getSheetName().replaceAll("'", "''");
      workbook.insertDefinedName(name, `'${sheetName}'!${cells.getA1Notation().replace(/[A-Z]+|\d+/g, '$$$&')}`);
    },
  };
  return {
    SpreadsheetApp: {
      getActiveSheet: active,
      getActiveSpreadsheet: () => spreadsheet,
      flush: () => undefined,
      getUi: () => createUi(page),
      newConditionalFormatRule: () => newRuleBuilder(workbook.getActiveSheet()),
    },
    HtmlService: createHtmlService(htmlFiles),
    // The preview asks for no permission.
    ScriptApp: { AuthMode: { FULL: 'FULL' }, requireAllScopes: () => undefined },
  };
}
