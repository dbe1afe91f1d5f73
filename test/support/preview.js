// Drives the preview in a real browser.
import { chromium } from 'playwright-core';
import { startServer } from './server.js';

const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

export async function launch(cli) {
  const server = await startServer(cli);
  const browser = await chromium.launch({
    executablePath: process.env.CHROME_PATH,
    args: QUIET,
    // A scrollbar takes some of the sidebar's width.
    ignoreDefaultArgs: ['--hide-scrollbars'],
  });
  return {
    open: (options) => openPreview(browser, server.address, options),
    async close() {
      await browser.close();
      server.stop();
    },
  };
}

async function openPreview(browser, address, options) {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 }, permissions, ...options });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(address)) faults.push(`Fetched ${request.url()}`);
  });
  await page.goto(address);
  await page.waitForFunction(() => window.univerAPI?.getActiveWorkbook().getActiveSheet().getRange('E2').getValue());

  /** Calls a method of a range of the active sheet. */
  const range = (a1, method, ...args) =>
    page.evaluate(
      ([a1, method, args]) => {
        const cells = window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(a1);
        const result = cells[method](...args);
        return result === cells ? undefined : result;
      },
      [a1, method, args],
    );

  /** Goes by the name box, as a user might, so that the keyboard is left in the grid. */
  async function select(a1) {
    const nameBox = page.locator('[data-u-comp="defined-name"] input');
    await nameBox.fill(a1);
    await nameBox.press('Enter');
    await page.waitForFunction(
      (a1) => window.univerAPI.getActiveWorkbook().getActiveRange().getA1Notation() === a1,
      a1,
    );
  }

  return {
    page,
    faults,
    range,
    select,
    sidebar: page.frameLocator('#sidebar iframe'),
    sheetName: () => page.evaluate(() => window.univerAPI.getActiveWorkbook().getActiveSheet().getSheetName()),
    shown: (a1) => range(a1, 'getDisplayValues'),
    async goToSheet(name) {
      await page.getByRole('tab', { name, exact: true }).click();
    },
    async type(a1, text) {
      await select(a1);
      await page.keyboard.type(text);
      await page.keyboard.press('Enter');
    },
    async paste(a1, rows) {
      await select(a1);
      await page.evaluate((text) => navigator.clipboard.writeText(text), rows.map((row) => row.join('\t')).join('\n'));
      await page.keyboard.press('ControlOrMeta+V');
      await page.waitForFunction(
        (a1) => window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(a1).getValue() !== null,
        a1,
      );
    },
    async menu(label) {
      await page.getByRole('button', { name: 'Extensions' }).click();
      await page.getByRole('button', { name: label }).click();
    },
  };
}
