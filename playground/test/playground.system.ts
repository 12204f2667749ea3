import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isotropicLinear } from '@asterion/laws-von-mises';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium, openPage, overflowOf, screenshot, WINDOWS } from '../../scripts/chromium.js';
import { PACKAGES } from '../../scripts/workspace.js';
import { buildPlayground } from '../scripts/build.js';
import { lawEntries } from '../scripts/packages.js';
import { opening } from '../src/plane/opening.ts';
import { runPlane } from '../src/plane/run.ts';
import { COMPRESSOR, type RotorInput, runRotor } from '../src/rotor/run.ts';
import { userOf } from './page.ts';

const folder = mkdtempSync(join(tmpdir(), 'asterion-playground-'));
let browser: Browser;
let built: URL;

beforeAll(async () => {
  built = pathToFileURL(await buildPlayground(join(folder, 'dist')));
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** Results are shown to five digits. */
const expectShown = (shown: number, exact: number) => expect(Math.abs(shown / exact - 1)).toBeLessThan(1e-4);

async function visit(url: string, window: keyof typeof WINDOWS = 'wide') {
  const { page, faults } = await openPage(browser, url, WINDOWS[window]);
  page.setDefaultTimeout(60_000);
  const user = userOf(page);
  onTestFinished(() => page.close());
  await user.settled();
  /** Holds the page to what must always be true of it, and leaves a picture. */
  async function inspect(name: string) {
    await screenshot(page, `playground-${name}-${window}`);
    expect({ faults, overflow: await overflowOf(page), unlabelled: await user.unlabelled() }).toEqual({
      faults: [],
      overflow: 0,
      unlabelled: [],
    });
  }
  return { page, inspect, ...user };
}

describe.each(['wide', 'narrow'] as const)('in a %s window', (window) => {
  test('a law follows its controls, and says what it cannot do', async () => {
    const { page, bench, control, inspect, type, choose, reading, errorBeside, curve, settled } = await visit(
      `${built}`,
      window,
    );
    await inspect('laws');

    await choose('Law', isotropicLinear.name);
    await choose('Path', 'tension');
    await type({ Amplitude: 0.01, 'Young modulus': '2e5', 'Yield stress': 300, 'Tangent modulus': 4000 });
    const bilinear = (yieldStress: number) => yieldStress + 4000 * (0.01 - yieldStress / 2e5);
    expectShown(await reading('Final stress'), bilinear(300));
    await control('slider', 'Yield stress').press('ArrowRight');
    await settled();
    expectShown(await reading('Final stress'), bilinear(310));

    // The curve moves before the slider is let go, and ends on the last value.
    const slider = control('slider', 'Yield stress');
    await slider.hover();
    await page.mouse.down();
    const box = (await slider.boundingBox()) as { x: number; y: number; width: number };
    await page.mouse.move(box.x + 0.2 * box.width, box.y + 10, { steps: 20 });
    await settled();
    const dragged = Number(await control('textbox', 'Yield stress').inputValue());
    expect(dragged).toBeLessThan(250);
    expectShown(await reading('Final stress'), bilinear(dragged));
    expect(await curve('ghost')).not.toBe(await curve());
    await inspect('ghost');
    await page.mouse.up();

    await type({ 'Poisson ratio': 0.7 });
    expect(await errorBeside('Poisson ratio')).toBe('poissonRatio (NU) must be > -1 and < 0.5; got 0.7.');
    await inspect('refusal');
    await type({ 'Poisson ratio': '0,3' });
    expect(await errorBeside('Poisson ratio')).toContain('Type a number');

    await choose('Path', 'creep');
    await type({ 'Poisson ratio': 0.3, 'Yield stress': 300, 'Tangent modulus': 0, Stress: 400 });
    expect(await bench.getByRole('alert').innerText()).toContain('beyond the limit load');
    expectShown(await reading('Final stress'), 300);
    await inspect('failure');
  });

  test('a rotor is edited, and its critical speeds are those of Node', async () => {
    const { bench, control, inspect, type, press } = await visit(`${built}#rotor`, window);
    async function expectSpeedsOf(input: RotorInput) {
      const { criticalSpeeds } = runRotor(input).diagram;
      const cells = (column: number) =>
        control('table', 'Critical speeds').locator(`td:nth-child(${column})`).allInnerTexts();
      expect(await cells(2)).toEqual(criticalSpeeds.map(({ rpm }) => rpm.toFixed(0)));
      expect(await cells(4)).toEqual(criticalSpeeds.map(({ whirl }) => whirl.replace('none', 'planar')));
      expect(await bench.locator('.critical circle').count()).toBe(criticalSpeeds.length);
    }
    await expectSpeedsOf(COMPRESSOR);
    await inspect('rotor');

    await press('Remove disk 4');
    await press('Add bearing');
    await press('Add segment');
    await type({ 'Position of bearing 3': 1.83, 'Bore of segment 2': 0.04 });
    const { shaft, disks, bearings } = COMPRESSOR;
    await expectSpeedsOf({
      ...COMPRESSOR,
      shaft: [shaft[0], { ...shaft[1], innerDiameter: 0.04 }, shaft[2], shaft[2]],
      disks: disks.slice(0, 3),
      bearings: [...bearings, { ...bearings[1], z: 1.83 }],
    });
    expect(await control('img', 'Section of the rotor').textContent()).toContain('bearing 3');

    await type({ 'Position of disk 1': 9 });
    expect(await control('textbox', 'Position of disk 1').getAttribute('aria-invalid')).toBe('true');
    await inspect('rotor-refusal');
  });

  test('a plane study is solved as in Node, and can be cancelled', async () => {
    const { bench, control, inspect, type, choose, reading, settled } = await visit(`${built}#plane`, window);
    const { frames } = await runPlane(isotropicLinear, opening('plate with a hole', isotropicLinear), () => {});
    expectShown(await reading('Force'), frames[15].force / 1000);
    expectShown(await reading('Greatest von Mises'), Math.max(...frames[15].fields[0].values));
    await inspect('plane');
    await control('slider', 'Step').press('Home');
    await settled();
    expectShown(await reading('Force'), frames[0].force / 1000);

    await control('textbox', 'Cell size').fill('1.5');
    // Any step but the last: the elastic ones may pass between two looks.
    await bench.locator('progress[max="16"]:not([value="0"]):not([value="16"])').waitFor();
    await control('button', 'Cancel').press('Enter');
    expect(await bench.locator('.run').innerText()).toMatch(/Cancelled after step \d+ of 16/);

    // Each entry supersedes a solve that is under way.
    await control('button', 'Solve again').press('Enter');
    await control('combobox', 'Specimen').selectOption('cantilever');
    await control('combobox', 'Law').selectOption('elastic');
    await type({ 'Cell size': 5, Depth: 20, 'Young modulus': 2e5, 'Poisson ratio': 0.3, Displacement: 2 });
    const compliance = 200 ** 3 / (3 * 2e5 * ((10 * 20 ** 3) / 12)) + (1.2 * 200 * 2.6) / (2e5 * 10 * 20);
    expect(((await reading('Force')) * 1000 * compliance) / 2).toBeCloseTo(1, 2);
    await choose('Field', 'σxx');
    expect(await control('img', 'σxx (MPa) on the deformed mesh').locator('image').count()).toBe(1);
    await inspect('cantilever');
  });
});

test('every law opens on a curve, and a bench keeps its work', async () => {
  const { page, bench, control, choose, curve, inspect, settled } = await visit(`${built}`);
  const families = await Promise.all(lawEntries().map(({ file }) => import(file)));
  for (const { name } of families.flatMap(({ laws }) => laws)) {
    await choose('Law', name);
    expect(await bench.locator('.pinned .legend').innerText()).toContain(name);
    expect(await bench.locator('.notice').allInnerTexts(), name).toEqual([]);
    expect((await curve())?.split('L').length, name).toBeGreaterThan(100);
  }
  const last = await control('combobox', 'Law').inputValue();
  for (const name of ['Rotor', 'Laws']) await page.getByRole('link', { name }).press('Enter');
  await settled();
  expect(await control('combobox', 'Law').inputValue()).toBe(last);
  await inspect('last-law');
});

test('lists, groups and tables reach the study file, which the command runs to the same numbers', async () => {
  const { bench, control, choose, press, type, reading, inspect } = await visit(`${built}`, 'narrow');
  await choose('Law', 'chaboche');
  await press('Add to back stresses');
  await press('Remove Back stresses 1');
  await bench.getByText('More parameters').press('Enter');
  await control('checkbox', 'Use Norton exponent').press('Space');
  expect(await control('checkbox', 'Use Inverse norton stress').isChecked()).toBe(true);
  await press('f(T): Yield stress depends on temperature');
  await type({ 'Recall of back stresses 2': 321, Temperature: 200, 'Value of yield stress point 2': 90 });
  await inspect('table');

  await bench.locator('summary', { hasText: 'Study file' }).press('Enter');
  await press('Copy');
  const study = await control('textbox', 'Study file').inputValue();
  expect(study).toMatch(/\[ ?600, 90 ?\].*recall: 321.*nortonExponent.*temperature: 200/s);
  await inspect('study');
  writeFileSync(join(folder, 'study.yaml'), study);
  const command = [join(PACKAGES, 'cli/bin/asterion.js'), 'run', join(folder, 'study.yaml'), '--json', '--no-report'];
  const { columns, rows } = JSON.parse(
    execFileSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 2 ** 26 }),
  ).tables.history;
  const stresses = rows.map((row: number[]) => row[columns.indexOf('sig_xx')]);
  expectShown(await reading('Greatest stress'), Math.max(...stresses));
  expectShown(await reading('Final stress'), stresses.at(-1));
});

test('a new package of laws appears with no edit, on a sub-path of a static host', async () => {
  const packages = join(folder, 'packages');
  mkdirSync(packages);
  for (const { name } of lawEntries()) symlinkSync(join(PACKAGES, name), join(packages, name));
  mkdirSync(join(packages, 'laws-my-law'));
  symlinkSync(join(PACKAGES, '../scripts/law-template/src'), join(packages, 'laws-my-law/src'));
  copyFileSync(join(PACKAGES, 'laws-damage/package.json'), join(packages, 'laws-my-law/package.json'));
  await buildPlayground(join(folder, 'site'), packages);
  const server = createServer(({ url = '' }, response) => {
    if (!url.startsWith('/manual/playground/')) return response.writeHead(404).end();
    const name = url.endsWith('/') ? 'index.html' : basename(url);
    response.setHeader('content-type', `text/${name.split('.')[1].replace('js', 'javascript')}`);
    return response.end(readFileSync(join(folder, 'site', name)));
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => void server.close());
  const { bench, choose, reading, inspect } = await visit(
    `http://127.0.0.1:${(server.address() as AddressInfo).port}/manual/playground/`,
  );
  await choose('Law', 'my-law');
  expect(await bench.locator('.pinned .legend').innerText()).toContain('my-law');
  expect(await reading('Greatest stress')).toBeGreaterThan(100);
  expect(await reading('Greatest stress')).toBeLessThan(1000);
  await inspect('contributed');
});
