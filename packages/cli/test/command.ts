import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { main } from '../src/main.ts';
import type { Results } from '../src/results.ts';

export type Files = Readonly<Record<string, string | Uint8Array>>;

/** A folder of files that lasts for one test. */
export function scratch(files: Files = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'asterion-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs the command line in this process. */
export async function asterion(args: readonly string[], { isTTY = false } = {}) {
  const printed = { stdout: '', stderr: '' };
  const stream = (name: keyof typeof printed) => ({
    isTTY,
    write(text: string) {
      printed[name] += text;
    },
  });
  const status = await main(args, { stdout: stream('stdout'), stderr: stream('stderr') });
  expect(printed.stderr).not.toMatch(/Unexpected failure|^\s+at .*:\d+/m);
  return { status, ...printed };
}

/** Runs a study, saved as study.yaml beside `files`. Messages lose the name of the folder. */
export async function runStudy(
  study: string | Uint8Array,
  { files = {} as Files, report = false, args = [] as string[] } = {},
) {
  const folder = scratch({ ...files, 'study.yaml': study });
  const out = join(folder, 'study.results');
  const run = await asterion([
    'run',
    join(folder, 'study.yaml'),
    '--threads',
    '1',
    ...(report ? [] : ['--no-report']),
    ...args,
  ]);
  const read = (name: string) => readFileSync(join(out, name), 'utf8');
  const results: Results = existsSync(out) ? JSON.parse(read('results.json')) : undefined;
  return { ...run, stderr: run.stderr.replaceAll(join(folder, '/'), ''), out, read, results };
}
