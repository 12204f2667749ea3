import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { format } from 'node:util';
import { expect, vi } from 'vitest';
import { scratch } from '../../../packages/cli/test/command.ts';
import { onDisk } from '../../site/repository.ts';

const STATED_RESULT = /console\.log\((.*)\); \/\/ ([-\d[{].*)$/gm;
const TOKEN = /-?\d+(?:\.\d+)?(?:e[-+]?\d+)?|\w+|\S/g;

/** A stated number stands for all that round to it. */
function agrees(printed: string, stated = ''): boolean {
  const number = /^-?\d+(?:\.(\d+))?(?:e(.+))?$/.exec(stated);
  if (!number) return printed === stated;
  const [, decimals = '', exponent = 0] = number;
  return Math.abs(Number(printed) - Number(stated)) <= 0.5 * 10 ** (Number(exponent) - decimals.length);
}

/** Runs a block of a page as a module, and holds what it prints to the results that its comments state. */
export async function runScript(code: string, page: string): Promise<void> {
  const module = code
    .replace(/(?<=from ')\.[^']+/g, (path) => posix.join('../../..', posix.dirname(page), path))
    .replace(STATED_RESULT, (_, values, comment) => `console.stated(${JSON.stringify(comment)}, ${values});`);
  const results: { comment: string; printed: string }[] = [];
  const stated = (comment: string, ...values: unknown[]) => results.push({ comment, printed: format(...values) });

  // The module lies in the repository, to find the packages; it works in a folder that shows the examples.
  const [home, folder, before] = [mkdtempSync(onDisk('docs/test/.snippets-')), scratch(), process.cwd()];
  symlinkSync(onDisk('docs'), join(folder, 'docs'), 'junction');
  writeFileSync(join(home, 'snippet.ts'), module);
  vi.stubGlobal('console', { ...console, stated, log() {}, table() {} });
  process.chdir(folder);
  try {
    await import(join(home, 'snippet.ts'));
  } finally {
    process.chdir(before);
    vi.unstubAllGlobals();
    rmSync(home, { recursive: true });
  }

  expect(results, 'one printed line for each stated result').toHaveLength(code.match(STATED_RESULT)?.length ?? 0);
  for (const { comment, printed } of results) {
    const words = comment.match(TOKEN) ?? [];
    const isRight = printed.match(TOKEN)?.every((token, i) => agrees(token, words[i]));
    expect(isRight, `It prints ${printed}, where the comment says ${comment}`).toBe(true);
  }
}
