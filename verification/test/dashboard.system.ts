import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium, openPage, overflowOf, screenshot, WINDOWS } from '../../scripts/chromium.js';
import { driftsOf } from '../src/history/drift.ts';
import { trailsOf } from '../src/history/trails.ts';
import { writeOutputs } from '../src/outputs.ts';
import type { Report } from '../src/report.ts';
import { ONE_CASE, verify } from './command.ts';
import { benchmarkOf, checkOf, MARKUP, recordOf, reportOf, scratch } from './samples.ts';

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

async function visit(folder: string, hash = '', window = WINDOWS.wide) {
  const { page, faults } = await openPage(browser, pathToFileURL(join(folder, 'index.html')) + hash, window);
  page.setDefaultTimeout(20_000);
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  return page;
}

async function written(report: Report, history?: Report[], warnings: string[] = []) {
  const folder = scratch();
  await writeOutputs(
    folder,
    { ...report, drifts: driftsOf(report.checks, trailsOf(history ?? [])) },
    history,
    warnings,
  );
  return folder;
}

async function show(page: Page, view: string) {
  await page.getByRole('navigation').getByRole('link', { name: view }).click();
  await page.locator('[aria-current]', { hasText: view }).waitFor();
}

const textOf = (page: Page, selector: string) => page.locator(selector).first().innerText();
const eventually = (page: Page, selector: string) => expect.poll(() => textOf(page, selector), { timeout: 20_000 });

/** Six commits in which one check climbs and another breaks, with every other state beside them. */
function eventful(text = 'A steel bar, pulled past yield.') {
  const curve = { title: text, xLabel: text, yLabel: 'F', series: [{ name: text, x: [0, 1, 2], y: [0, 2, 3] }] };
  const cases = [
    recordOf({ problem: text, source: text, caveats: [text], curves: [curve] }),
    recordOf({ name: 'law', package: 'laws-mine', testKit: { seed: 42, declared: { units: text }, failures: {} } }),
  ];
  const zero = { case: 'law', reference: 0, mode: 'abs', property: true } as const;
  const reports = [1, 2, 3, 4, 5, 6].map((n) => {
    const checks = [
      checkOf(100 + 0.14 * n),
      checkOf(n < 6 ? 100.2 : 103, { check: 'strain', basis: 'code_aster' }),
      checkOf(104, { check: 'energy', basis: 'derived', knownGap: true, reason: text }),
      checkOf(null, { check: 'reaction', basis: 'external', reason: 'needs bar.med' }),
      checkOf(120, { check: 'measured', basis: 'external', status: 'informative' }),
      checkOf(3e-9, { ...zero, check: 'tangent', tolerance: 1e-6, status: 'passed' }),
      checkOf(0.5, { ...zero, check: 'units', tolerance: 0, status: 'informative' }),
    ];
    const scope = n === 3 ? { areas: ['demo'] } : {};
    return reportOf(n, checks, { cases, scope, commit: { subject: text }, benchmarks: [benchmarkOf(n, 0.2 * n)] });
  });
  return written(reports[5], reports.slice(0, 5), [text]);
}

test('the page of a real run is green, and red with an error planted in the law', async () => {
  const bannerOf = (page: Page) =>
    page
      .locator('header')
      .evaluate((header) => getComputedStyle(header).backgroundColor.match(/\d+/g)?.map(Number) ?? []);
  const sound = await visit(verify(ONE_CASE).out);
  expect(await textOf(sound, 'header')).toMatch(/6 checks passed.*Partial run/s);
  const [red, green] = await bannerOf(sound);
  expect(green).toBeGreaterThan(2 * red);
  await show(sound, 'Benchmarks');
  expect(await textOf(sound, 'main')).toContain('No benchmark has been run');
  await show(sound, 'History');
  expect(await textOf(sound, 'main')).toContain('No history is kept');

  const planted = await visit(verify(ONE_CASE, 1.02).out);
  expect(await textOf(planted, '.headline')).toMatch(/\d checks failed/);
  const [nowRed, nowGreen] = await bannerOf(planted);
  expect(nowRed).toBeGreaterThan(2 * nowGreen);
  await planted.getByRole('link', { name: 'chaboche/ssnv101a' }).click();
  await eventually(planted, '.case[open]').toMatch(/Code_Aster's test ssnv101a.*eps_xx.t1.435.nr\s+✕ failed/s);
  await expect
    .poll(() => planted.getByRole('img').evaluate((image: HTMLImageElement) => image.naturalWidth))
    .toBeGreaterThan(300);
  await screenshot(planted, 'dashboard-planted');
});

test.each(['wide', 'narrow'] as const)(
  'every view fits a %s window, and passes an accessibility audit',
  async (size) => {
    const page = await visit(await eventful(), '', WINDOWS[size]);
    await page.evaluate(axe.source);
    const expected = {
      Overview:
        /1 of 3 passed.*0 of 1 passed.*1 of 1 passed.*passed at c000005.*within 2 commits.*3e−9.*42.*exception for units/s,
      Cases: /Caveats.*passed, drifting\s+100.84\s+100\s+analytic\s+1%\s+84%.*failed, known gap/s,
      Benchmarks: /0 of 1 targets.*2026-01-06.*1.2\s+≤ 1\s+✕ missed/s,
      History: /c000006.*c000004.*c000001.*another scope.*c000003/s,
    };
    for (const [view, text] of Object.entries(expected)) {
      await show(page, view);
      if (view === 'Cases') await page.locator('summary').first().click();
      await eventually(page, 'main').toMatch(text);
      expect(await overflowOf(page), view).toBe(0);
      expect(
        await page.evaluate('axe.run().then((found) => found.violations.map((one) => one.help + one.nodes[0].html))'),
      ).toEqual([]);
      await screenshot(page, `dashboard-${view.toLowerCase()}-${size}`, { fullPage: true });
    }
  },
);

test('filters work from the keyboard among thousands of checks, and live in the address', async () => {
  const cases = Array.from({ length: 300 }, (_, i) => recordOf({ name: `bar${i}`, package: i % 3 ? 'fem' : 'mesh' }));
  const checks = cases.flatMap(({ name }) =>
    Array.from({ length: 8 }, (_, k) =>
      checkOf(100, { case: name, check: `probe${k}`, basis: k < 2 ? 'derived' : 'external' }),
    ),
  );
  const folder = await written(reportOf(1, checks, { cases }));
  const page = await visit(folder);
  await page.getByRole('link', { name: 'mesh', exact: true }).press('Enter');
  await eventually(page, '[role=status]').toBe('800 checks in 100 cases.');
  expect(await page.locator('tr').count()).toBe(0);
  await page.keyboard.press('Tab');
  await page.keyboard.type('HOOKE bar29');
  await page.getByLabel('Basis').selectOption('derived');
  await eventually(page, '[role=status]').toBe('6 checks in 3 cases.');
  await page.locator('summary', { hasText: 'bar297' }).press('Enter');
  await eventually(page, '.case[open]').toContain('the filters show 2 of its 8 checks');

  const linked = await visit(folder, new URL(page.url()).hash);
  expect(await linked.getByLabel('Search').inputValue()).toBe('HOOKE bar29');
  expect(await textOf(linked, 'main')).toBe(await textOf(page, 'main'));
  await page.goBack();
  await eventually(page, 'main').toContain('Published references');

  const far = await visit(folder, '#case=demo/bar250&case=demo/gone');
  expect((await far.locator('.case[open]').boundingBox())?.y).toBeLessThan(100);
  expect(await textOf(far, '[role=status]')).toContain('Not in this run: demo/gone');
});

test('text stays text, in the page and in the JUnit file', async () => {
  const folder = await eventful(MARKUP);
  const visible = MARKUP.slice(0, -2);
  const page = await visit(folder, '#case=demo/bar');
  expect(await page.locator('.body > p, dd.caveat').allTextContents()).toEqual([MARKUP, MARKUP]);
  await expect
    .poll(() => page.locator('figure img').evaluate((image: HTMLImageElement) => image.naturalWidth))
    .toBeGreaterThan(300);
  for (const view of ['Overview', 'History']) {
    await show(page, view);
    expect(await textOf(page, 'main')).toContain(visible);
    expect(await page.locator('img[src=x]').count()).toBe(0);
  }
  expect(await page.title()).toBe('Failing · Asterion verification');

  const junit = await page.evaluate(
    (xml) => {
      const parsed = new DOMParser().parseFromString(xml, 'application/xml');
      const messages = (selector: string) =>
        [...parsed.querySelectorAll(selector)].map((one) => one.getAttribute('message'));
      const totals = ['tests', 'failures', 'skipped'].map((name) => parsed.documentElement.getAttribute(name));
      return {
        errors: messages('parsererror'),
        totals,
        failures: messages('failure'),
        gap: messages('[name=energy] skipped'),
      };
    },
    readFileSync(join(folder, 'junit.xml'), 'utf8'),
  );
  expect(junit).toEqual({
    errors: [],
    totals: ['7', '1', '4'],
    failures: ['failed: 103, expected 100 within 0.01 (rel) [code_aster]'],
    gap: [expect.stringContaining(`failed: 104, expected 100 within 0.01 (rel); known gap: ${visible}`)],
  });
});
