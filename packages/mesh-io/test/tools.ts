import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** Debian's modules belong to the system's Python, whichever comes first on the path. */
const PYTHON = '/usr/bin/python3';

/** Continuous integration skips nothing: there a missing tool fails its tests. */
const lacks = (command: string, ...args: string[]) =>
  process.env.CI !== 'true' && spawnSync(command, args).status !== 0;

export const lacksGmsh = () => lacks('gmsh', '--version');
export const lacksPythonModule = (name: string) =>
  lacks(PYTHON, '-c', `import importlib.util, sys; sys.exit(importlib.util.find_spec('${name}') is None)`);

export function runPython(script: string, ...args: string[]): unknown {
  return JSON.parse(execFileSync(PYTHON, ['-c', script, ...args], { encoding: 'utf8', stdio: 'pipe' }));
}

/** A folder that is removed after the tests; returns the path of a file in it. */
export function scratchFolder(): (name: string) => string {
  const folder = mkdtempSync(join(tmpdir(), 'asterion-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name) => join(folder, name);
}
