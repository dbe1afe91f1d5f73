// What the browser tests share: a fresh preview for each test, and checks that wait for the page.
import axe from 'axe-core';
import { launch } from './preview.js';

/** Gives an object that holds, during each test, a newly opened preview. */
export function usePreview() {
  const preview = {};
  let app;
  beforeAll(async () => (app = await launch()));
  afterAll(() => app?.close());
  beforeEach(async () => void Object.assign(preview, await app.open()));
  afterEach(async () => {
    await preview.page.close();
    expect(preview.faults).toEqual([]);
  });
  return preview;
}

const PATIENCE_MS = 20_000;

/** Calculation and server calls are asynchronous, so a check is repeated until it holds. */
export async function eventually(check) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline;) {
    try {
      return await check();
    } catch {
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
  return check();
}

export function expectText(locator, wanted) {
  return eventually(async () => expect(await locator.innerText()).toMatch(wanted));
}

export function expectShown(preview, a1, wanted) {
  return eventually(async () => expect(await preview.shown(a1)).toEqual(wanted));
}

/** No axe violation in the sidebar as it stands, no sideways scroll, and no formula cut off. */
export async function expectUsable({ page }) {
  const frame = await (await page.locator('#sidebar iframe').elementHandle()).contentFrame();
  await frame.evaluate(axe.source);
  const found = await frame.evaluate(async () => {
    const { violations } = await window.axe.run();
    const { scrollWidth, clientWidth } = document.documentElement;
    return {
      violations: violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      widthPx: window.innerWidth,
      scrollsSideways: scrollWidth > clientWidth,
      cutOff: [...document.querySelectorAll('math')]
        .filter((math) => math.getBoundingClientRect().right > math.parentElement.getBoundingClientRect().right + 1)
        .map((math) => math.textContent),
    };
  });
  expect(found).toEqual({ violations: [], widthPx: 300, scrollsSideways: false, cutOff: [] });
}
