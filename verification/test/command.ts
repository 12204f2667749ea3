import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratch } from './samples.ts';

const MAIN = fileURLToPath(new URL('../lib/main.js', import.meta.url));
const PLANT = new URL('planted/register.js', import.meta.url).href;

/** A published case of the Chaboche law. */
export const ONE_CASE = ['--area', 'chaboche', '--case', 'ssnv101a'];

/** Runs what `npm run verify` runs once it has built. `planted` is a wrong factor within the Chaboche law's code. */
export function verify(args: readonly string[], planted?: number) {
  const out = scratch();
  const node = planted === undefined ? [] : ['--import', PLANT];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...node, MAIN, '--out', out, '--benchmarks', scratch(), ...args],
    { encoding: 'utf8', env: { ...process.env, PLANTED_FACTOR: String(planted) } },
  );
  return { status, stdout, stderr, out, read: (name: string) => readFileSync(join(out, name), 'utf8') };
}
