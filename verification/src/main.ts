import { join } from 'node:path';
import { InputError, unknownName } from '@asterion/kernel';
import { readBenchmarks } from './benchmarks.ts';
import { commitOf } from './commit.ts';
import { describeCase, describeReport } from './describe.ts';
import { discoverCases, type FoundCase } from './discover.ts';
import { driftsOf } from './history/drift.ts';
import { addToHistory, readHistory } from './history/store.ts';
import { trailsOf } from './history/trails.ts';
import { failsTheRun } from './judge.ts';
import { ROOT, readOptions, USAGE } from './options.ts';
import { writeOutputs } from './outputs.ts';
import type { Report, Run } from './report.ts';
import { type CaseResult, runCase } from './run-case.ts';

function chosenCases(found: readonly FoundCase[], prefixes: readonly string[]): FoundCase[] {
  const names = found.map(({ verified }) => verified.name);
  for (const prefix of prefixes) {
    if (!names.some((name) => name.startsWith(prefix))) throw new InputError(unknownName('case', prefix, names));
  }
  return found.filter((_, i) => prefixes.length === 0 || prefixes.some((prefix) => names[i].startsWith(prefix)));
}

async function main(): Promise<number> {
  const options = readOptions(process.argv.slice(2));
  if (!options) {
    console.log(USAGE);
    return 0;
  }
  const { areas, cases, data, out } = options;
  const [date, commit] = [new Date().toISOString(), commitOf(ROOT)];
  const results: CaseResult[] = [];
  for (const found of chosenCases(await discoverCases(areas), cases)) {
    const result = await runCase(found, data);
    console.log(describeCase(result));
    results.push(result);
  }

  const checks = results.flatMap((result) => result.checks);
  const lacksData = checks.some(({ status }) => status === 'skipped');
  const run: Run = { date, commit, scope: { areas, cases, data: lacksData ? (data ? 'some' : 'none') : 'all' } };
  const warnings: string[] = [];
  const warn = (message: string) => void warnings.push(message);
  const history = options.history === undefined ? undefined : readHistory(options.history, run, warn);
  const report: Report = {
    format: 1,
    run,
    checks,
    cases: results.map((result) => result.record),
    drifts: driftsOf(checks, trailsOf(history ?? [])),
    benchmarks: readBenchmarks(options.benchmarks, warn),
  };
  await writeOutputs(out, report, history, warnings);
  if (options.history) addToHistory(options.history, report);

  for (const warning of warnings) console.error(`Warning: ${warning}`);
  console.log(`\n${describeReport(report)}\nDashboard: ${join(out, 'index.html')}`);
  return checks.some(failsTheRun) ? 1 : 0;
}

try {
  process.exitCode = await main();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
