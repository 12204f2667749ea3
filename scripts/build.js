// Installs the dependencies if they are missing or stale, then builds.
// The root depends on every package, so turbo runs every task after any change: each must be quick when it has nothing to do.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { isMain } from './workspace.js';

const INSTALLED = 'node_modules/.package-lock.json';

/** @param {string} command */
function run(command) {
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' };
  const { status, stdout, stderr } = spawnSync(command, { shell: true, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (status === 0) return;
  console.error(`${stdout}${stderr}\n"${command}" failed.`);
  process.exit(status ?? 1);
}

/** @param {string} packages A pattern of their names; what they need is built too. */
export function build(packages = '*') {
  if (!existsSync(INSTALLED) || statSync(INSTALLED).mtimeMs < statSync('package-lock.json').mtimeMs) {
    console.error('Installing dependencies…');
    run('npm install --include=dev --ignore-scripts --no-audit --no-fund');
  }
  run(`npx turbo run build --output-logs=errors-only --filter="@asterion/${packages}"`);
}

if (isMain(import.meta.url)) build();
