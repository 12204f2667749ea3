import { execSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vitepress';
import { writeApi } from './api.ts';
import { deadLinks } from './dead-links.ts';
import { onDisk, ROOT } from './repository.ts';
import { APPLICATIONS, hasApplication } from './routes.ts';
import { BASE, DIST, STAGE } from './settings.ts';
import { stage } from './stage.ts';

export async function buildSite(): Promise<void> {
  execSync('npm run --silent playground', { cwd: ROOT, stdio: 'inherit' });
  await stage(STAGE);
  await build(onDisk('docs'));
  await writeApi(join(DIST, 'api'));
  const applications = Object.keys(APPLICATIONS).filter(hasApplication);
  for (const name of applications) cpSync(onDisk(APPLICATIONS[name]), join(DIST, name), { recursive: true });
  const dead = deadLinks(DIST, BASE, ['api', ...applications]);
  if (dead.length > 0) throw new Error(`Dead links, or requests to another host:\n${dead.join('\n')}`);
}
