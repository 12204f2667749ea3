// Runs the examples, and crops the pictures of the manual from their reports.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unknownName } from '@asterion/kernel';
import type { Browser } from 'playwright-core';
import UPNG from 'upng-js';
import { launchChromium } from '../../scripts/chromium.js';
import { PICTURES, type Picture } from './pictures.ts';
import { onDisk, read } from './repository.ts';

const WIDTH = 860;
const COLOURS = 96;
const STYLE = `body { background: #fff } main { padding: 10px; gap: 6px } section { border: 0; padding: 4px }
  h2 { font-size: 14px; margin: 0 0 4px } .caption { display: none }`;

function reportOf({ study }: Picture, folder: string): string {
  const asterion = (...args: string[]) =>
    execFileSync(process.execPath, [onDisk('packages/cli/bin/asterion.js'), ...args], { cwd: folder, stdio: 'pipe' });
  if (study.endsWith('.yaml')) {
    const path = `docs/examples/${study}`;
    asterion(/^study:/m.test(read(path)) ? 'sweep' : 'run', onDisk(path), '--out', 'out');
  } else {
    asterion('init', study);
    asterion('run', `${study}.yaml`, '--out', 'out');
  }
  return join(folder, 'out', 'report.html');
}

async function crop(browser: Browser, report: string, { figures, abreast = false }: Picture): Promise<Uint8Array> {
  const page = await browser.newPage({ viewport: { width: WIDTH, height: 600 } });
  await page.goto(pathToFileURL(report).href);
  await page.addStyleTag({ content: STYLE });
  await page.locator('main').evaluate(
    (main, { figures, abreast }) => {
      const sections = [...main.querySelectorAll('section')];
      const kept = figures.map((title) => {
        const section = sections.find((candidate) => candidate.textContent?.startsWith(title));
        if (!section) throw new Error(`The report has no figure "${title}".`);
        section.className = abreast ? 'half' : '';
        return section;
      });
      main.replaceChildren(...kept);
    },
    { figures, abreast },
  );
  const shot = UPNG.decode(new Uint8Array(await page.locator('main').screenshot()).buffer);
  await page.close();
  return new Uint8Array(UPNG.encode(UPNG.toRGBA8(shot), shot.width, shot.height, COLOURS));
}

/** Draws the named pictures, or all. */
export async function drawPictures(names: readonly string[]): Promise<void> {
  const known = Object.keys(PICTURES);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(unknownName('picture', unknown, known));
  const browser = await launchChromium();
  const scratch = mkdtempSync(join(tmpdir(), 'asterion-'));
  try {
    for (const name of names.length > 0 ? names : known) {
      const png = await crop(browser, reportOf(PICTURES[name], mkdtempSync(join(scratch, name))), PICTURES[name]);
      writeFileSync(onDisk(`docs/images/${name}.png`), png);
      console.log(`docs/images/${name}.png, ${Math.round(png.length / 1000)} kB`);
    }
  } finally {
    rmSync(scratch, { recursive: true });
    await browser.close();
  }
}
