import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { ANALYSIS_NAMES } from '../src/analyses/index.ts';
import { asterion, scratch } from './command.ts';

const EXAMPLES = fileURLToPath(new URL('../../../docs/examples/', import.meta.url));
const studies = readdirSync(EXAMPLES, { recursive: true, encoding: 'utf8' }).filter(
  (name) =>
    /\.(yaml|json)$/.test(name) &&
    !name.includes('.results') &&
    /^\W*analysis\W*:/m.test(readFileSync(join(EXAMPLES, name), 'utf8')),
);

async function expectToRun(study: string): Promise<void> {
  const out = scratch();
  const { status, stdout, stderr } = await asterion(['run', study, '--out', out, '--json', '--threads', '2']);
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ format: 1, status: 'done' });
  expect(readFileSync(join(out, 'report.html'), 'utf8').replace(/base64,[^"]+/g, '')).not.toMatch(
    /\bNaN\b|\bundefined\b/,
  );
}

test.each(ANALYSIS_NAMES)('the template of %s runs', async (name) => {
  const study = join(scratch(), 'new.yaml');
  expect((await asterion(['init', name, study])).status).toBe(0);
  await expectToRun(study);
});

test.each(studies)('the example %s runs', (name) => expectToRun(join(EXAMPLES, name)));
