import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { badgesOf } from './badges.ts';
import { dashboardData } from './dashboard/data.ts';
import { dashboardHtml } from './dashboard/page.ts';
import type { Entry } from './history/store.ts';
import { junitXml } from './junit.ts';
import type { Report } from './report.ts';

/** `history` is undefined if none is kept. */
export async function writeOutputs(
  folder: string,
  report: Report,
  history: readonly Entry[] | undefined,
  warnings: readonly string[],
): Promise<void> {
  const badges = join(folder, 'badges');
  mkdirSync(badges, { recursive: true });
  writeFileSync(join(folder, 'report.json'), `${JSON.stringify(report, null, 1)}\n`);
  writeFileSync(join(folder, 'junit.xml'), junitXml(report));
  // A package that this run left out must not keep the badge of an older one.
  for (const name of readdirSync(badges)) if (/^package-.*\.svg$/.test(name)) rmSync(join(badges, name));
  for (const [name, svg] of badgesOf(report)) writeFileSync(join(badges, name), svg);
  writeFileSync(join(folder, 'index.html'), await dashboardHtml(await dashboardData(report, history, warnings)));
}
