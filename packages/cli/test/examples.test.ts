import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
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

async function expectToRun(study: string): Promise<string> {
  const out = scratch();
  const { status, stdout, stderr } = await asterion(['run', study, '--out', out, '--json', '--threads', '2']);
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ format: 1, status: 'done' });
  expect(readFileSync(join(out, 'report.html'), 'utf8').replace(/base64,[^"]+/g, '')).not.toMatch(
    /\bNaN\b|\bundefined\b/,
  );
  return out;
}

test.each(ANALYSIS_NAMES)('the template of %s runs', async (name) => {
  const study = join(scratch(), 'new.yaml');
  expect((await asterion(['init', name, study])).status).toBe(0);
  await expectToRun(study);
});

/** The work of the load, less what unloading along the secant would give back. */
function dissipated(history: string): number {
  const lines = readFileSync(history, 'utf8').trim().split('\n').slice(1);
  let [work, force, deflection] = [0, 0, 0];
  for (const [, F, uy] of lines.map((line) => line.split(',').map(Number))) {
    work += ((force + F) / 2) * (-uy - deflection);
    [force, deflection] = [F, -uy];
  }
  return work - (force * deflection) / 2;
}

/** What the manual says of an example. */
const CLAIMS: Record<string, (out: string) => void> = {
  'notched-beam.yaml'(out) {
    const ratio = dissipated(join(out, 'history_regularised-medium.csv')) / dissipated(join(out, 'history.csv'));
    expect(Math.abs(ratio - 1)).toBeLessThan(0.03);
  },
};

test.each(studies)(
  'the example %s runs',
  async (name) => {
    const out = await expectToRun(join(EXAMPLES, name));
    CLAIMS[basename(name)]?.(out);
  },
  300_000,
);
