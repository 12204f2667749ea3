import { execSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium, openPage, overflowOf, screenshot, WINDOWS } from '../../scripts/chromium.js';
import { packageNames, ROOT } from '../site/repository.ts';
import { hasApplication } from '../site/routes.ts';
import { serve } from '../site/serve.ts';
import { DIST } from '../site/settings.ts';

/** As on GitHub Pages. What works under a base works without one. */
const BASE = '/asterion/';

let browser: Browser;
let site: Awaited<ReturnType<typeof serve>>;

beforeAll(async () => {
  const env = { ...process.env, DOCS_BASE: BASE, NODE_ENV: 'production' };
  execSync('npm run --silent docs:build', { cwd: ROOT, env, stdio: 'pipe' });
  [browser, site] = await Promise.all([launchChromium(), serve(DIST, BASE, 0)]);
});

afterAll(async () => {
  await browser?.close();
  site?.close();
});

test('every package has its page', () => {
  expect(readdirSync(`${DIST}/packages`)).toEqual(expect.arrayContaining(packageNames().map((name) => `${name}.html`)));
});

describe.each(Object.entries(WINDOWS))('in a %s window', (size, viewport) => {
  const isNarrow = size === 'narrow';

  async function open(path: string) {
    const { page, faults } = await openPage(browser, site.url + path, viewport);
    await page.waitForFunction(() => '__vue_app__' in Object(document.querySelector('#app')));
    const link = (name: string | RegExp, within = 'body') =>
      page.locator(within).getByRole('link', { name, exact: true }).filter({ visible: true }).first();
    async function expectSound(name: string, heading: string | RegExp, fullPage = false) {
      await page.locator('h1', { hasText: heading }).first().waitFor();
      await page.waitForLoadState('networkidle');
      await screenshot(page, `manual-${name}-${size}`, { fullPage, animations: 'disabled' });
      expect(await overflowOf(page)).toBeLessThanOrEqual(0);
      expect(faults).toEqual([]);
    }
    return { page, link, expectSound };
  }

  test('the home page leads to the manual, and the sidebar to a law with its tables, equations and picture', async () => {
    const { page, link, expectSound } = await open('');
    await expectSound('home', 'Asterion', true);
    await link('Coming from Code_Aster').click();
    await expectSound('code-aster', 'Coming from Code_Aster');
    if (isNarrow) await page.getByRole('button', { name: 'Menu' }).click();
    await link('Chaboche laws', '.VPSidebar').click();
    await expectSound('law', 'Chaboche laws', true);
    expect(await page.getByRole('row', { name: /^yieldStress R_0/ }).count()).toBe(1);
    expect(await page.locator('.equations .katex').count()).toBe(1);
    expect(await page.locator('main img').evaluate((image: HTMLImageElement) => image.naturalWidth)).toBeGreaterThan(0);
  });

  test('an example has a page, and downloads with its mesh', async () => {
    const { page, link, expectSound } = await open('large-strain.html');
    await link('A round bar').click();
    await expectSound('example', 'necking-bar.yaml');
    const [download] = await Promise.all([page.waitForEvent('download'), link('bar.msh').click()]);
    expect([download.suggestedFilename(), await download.failure()]).toEqual(['bar.msh', null]);
  });

  test('the search finds a Code_Aster keyword', async () => {
    const { page, expectSound } = await open('studies.html');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.locator('#localsearch-input').fill('EPSD0');
    const result = page.locator('a.result[href*="laws/mazars"]').first();
    await result.waitFor();
    await screenshot(page, `manual-search-${size}`);
    await result.click();
    await expectSound('found', 'Mazars damage');
  });

  test("a package's page has its laws, and leads to its API and back", async () => {
    const { page, link, expectSound } = await open('packages/laws-beton-rag.html');
    await expectSound('package', 'laws-beton-rag');
    expect(await page.getByRole('row', { name: /^gelVolume VOL_GEL/ }).count()).toBe(1);
    await link('@asterion/laws-beton-rag', 'main').click();
    await link('softeningOf', '.col-content').click();
    await expectSound('api', 'softeningOf');
    expect(await page.locator('.tsd-signature').first().innerText()).toContain('elementSize');
    if (isNarrow) await page.locator('#tsd-toolbar-menu-trigger').click();
    await link('Manual').click();
    await page.waitForURL(site.url);
  });

  test('the menu leads to the playground, and offers the dashboard only if there is one', async () => {
    const { page, link, expectSound } = await open('');
    if (isNarrow) await page.getByRole('button', { name: 'mobile navigation' }).click();
    await link('Playground', 'header').waitFor();
    expect(await link('Dashboard', 'header').count()).toBe(hasApplication('verification') ? 1 : 0);
    await link('Playground', 'header').click();
    await page.waitForURL(`${site.url}playground/index.html`);
    await page.getByRole('slider').first().waitFor();
    await expectSound('playground', /playground/i);
  });
});
