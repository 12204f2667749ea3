import { execFileSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium, openPage, overflowOf, screenshot, WINDOWS } from '../../../scripts/chromium.js';
import { scratch } from './command.ts';

const COMMAND = fileURLToPath(new URL('../bin/asterion.js', import.meta.url));
const EXAMPLES = fileURLToPath(new URL('../../../docs/examples/', import.meta.url));

/** In pixels, as drawn. */
const SMALLEST_LEGIBLE_TEXT = 7.5;

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

// Between them they hold every kind of block.
test.each(['indentation/indentation', 'rotor/compressor', 'strut-and-tie/corbel'])(
  'the report of %s reads well in a wide and a narrow window',
  async (example) => {
    const out = scratch();
    execFileSync(process.execPath, [COMMAND, 'run', join(EXAMPLES, `${example}.yaml`), '--out', out], {
      stdio: 'pipe',
    });
    for (const [size, window] of Object.entries(WINDOWS)) {
      const { page, faults } = await openPage(browser, pathToFileURL(join(out, 'report.html')), window);
      await screenshot(page, `report-${basename(example)}-${size}`, { fullPage: true });
      expect(await page.locator('.status').innerText()).toBe('Done');
      expect(await page.locator('section svg').count()).toBeGreaterThan(0);
      const heights = await page.locator('svg text').evaluateAll((texts: SVGTextElement[]) =>
        texts.map((text) => {
          const { a = 0, b = 0 } = text.getScreenCTM() ?? {};
          return Number.parseFloat(getComputedStyle(text).fontSize) * Math.hypot(a, b);
        }),
      );
      expect(Math.min(...heights), size).toBeGreaterThan(SMALLEST_LEGIBLE_TEXT);

      await page.locator('summary').last().press('Enter');
      expect(await page.locator('details[open] pre').innerText()).toContain('analysis:');
      expect(await overflowOf(page), size).toBe(0);
      expect(faults).toEqual([]);
      await page.close();
    }
  },
);
