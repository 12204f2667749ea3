import { mkdirSync, writeFileSync } from 'node:fs';
import { unknownName } from '@asterion/kernel';
import { discoverSuites } from './discover.ts';
import { runSuite } from './run-suite.ts';

const RECORDS = new URL('../dist/', import.meta.url);

async function main(asked: readonly string[]): Promise<number> {
  const suites = await discoverSuites();
  if (asked.includes('--list') || asked.includes('--help')) {
    console.log('Usage: npm run bench -- [NAME]…');
    for (const { name, description } of suites) console.log(`  ${name}: ${description}`);
    return 0;
  }
  const names = suites.map(({ name }) => name);
  const unknown = asked.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    console.error(unknownName('benchmark', unknown, names));
    return 2;
  }
  let status = 0;
  mkdirSync(RECORDS, { recursive: true });
  for (const suite of suites.filter(({ name, onRequest }) => (asked.length > 0 ? asked.includes(name) : !onRequest))) {
    const record = await runSuite(suite, console.log);
    writeFileSync(new URL(`${suite.name}.json`, RECORDS), `${JSON.stringify(record, null, 2)}\n`);
    if (record.error || record.ratios.some((ratio) => ratio.status === 'missed')) status = 1;
  }
  return status;
}

process.exitCode = await main(process.argv.slice(2));
