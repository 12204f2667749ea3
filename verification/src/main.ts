import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { InputError, unknownName } from '@asterion/kernel';
import { describeCase, tally } from './describe.ts';
import { discoverCases } from './discover.ts';
import { failsTheRun } from './judge.ts';
import { type CaseResult, runCase } from './run-case.ts';

const USAGE = 'Usage: npm run verify -- [--area NAME]… [--case PREFIX]… [--data DIR]';
const REPORT = new URL('../dist/report.json', import.meta.url);

function readOptions() {
  const list = { type: 'string', multiple: true } as const;
  try {
    return parseArgs({ options: { area: list, case: list, data: { type: 'string' } } }).values;
  } catch (error) {
    throw new InputError(`${(error as Error).message}\n${USAGE}`);
  }
}

async function main(): Promise<number> {
  const { area: areas, case: prefixes = [], data } = readOptions();
  const found = await discoverCases(areas);
  const names = found.map(({ verified }) => verified.name);
  for (const prefix of prefixes) {
    if (!names.some((name) => name.startsWith(prefix))) throw new InputError(unknownName('case', prefix, names));
  }
  const chosen = found.filter((_, i) => prefixes.length === 0 || prefixes.some((p) => names[i].startsWith(p)));

  const results: CaseResult[] = [];
  for (const one of chosen) {
    const result = await runCase(one, data);
    console.log(describeCase(result));
    results.push(result);
  }
  const checks = results.flatMap((result) => result.checks);
  const report = { format: 1, checks, cases: results.map((result) => result.record) };
  mkdirSync(new URL('.', REPORT), { recursive: true });
  writeFileSync(REPORT, `${JSON.stringify(report, null, 1)}\n`);
  console.log(`\n${tally(checks)}. Report: ${fileURLToPath(REPORT)}`);
  return checks.some(failsTheRun) ? 1 : 0;
}

try {
  process.exitCode = await main();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
