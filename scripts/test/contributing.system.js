// Follows CONTRIBUTING.md in a fresh copy of the repository.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { blocksOf, createSandbox } from './sandbox.js';

const PACKAGE = 'packages/laws-norton-creep';
const sandbox = createSandbox();
const [creation, ...steps] = blocksOf('CONTRIBUTING.md');
let repository;
beforeAll(async () => {
  repository = await sandbox.repository();
  await repository.run(creation.content);
});

function verifiedCases() {
  const { checks } = JSON.parse(repository.read('verification/dist/report.json'));
  expect(checks.filter(({ status }) => status !== 'passed')).toEqual([]);
  return [...new Set(checks.map((check) => check.case))];
}

test('a new law passes every check as it is made', async () => {
  for (const { content } of steps.filter(({ language }) => language === 'sh')) await repository.run(content);
  expect(verifiedCases()).toEqual(['creep', 'norton-creep']);
  await repository.run('npm run lint && npm run typecheck && npm test -- scripts');
});

test.each([
  ['norton-creep', /exists/],
  ['mazars', /laws-damage has a law called mazars/],
  ['"../My law"', /lower-case words/],
  ['', /lower-case words/],
])('the name %j is refused', async (name, message) => {
  await expect(repository.run(`npm run new-law ${name}`)).rejects.toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});

test("Norton's creep needs no edit outside its package", async () => {
  for (const { language, content, lead } of steps) {
    if (language === 'sh') await repository.run(content);
    else writeFileSync(join(repository.path, PACKAGE, /^`(.*)`:$/.exec(lead)[1]), content);
  }
  expect(verifiedCases()).toEqual(['creep', 'relaxation', 'norton-creep']);
  await repository.run('npm run lint && npm run typecheck');
  const { stdout } = await repository.run('git status --porcelain');
  expect(stdout.match(/\S+$/gm)).toEqual(['package-lock.json', 'package.json', `${PACKAGE}/`]);
});

test.each(['model: plane-stress', 'model: axisymmetric\nkinematics: logarithmic\nformulation: upg'])(
  'another installation loads it with --law, for %j',
  async (keys) => {
    const study = `analysis: static
mesh: { box: { cell: QUAD8, divisions: [2, 2], size: [1, 1] } }
${keys}
materials: [{ law: NORTON, E: 200000, NU: 0.3, N: 3, UN_SUR_K: 0.001 }]
supports: [{ group: xmin, ux: 0 }, { group: ymin, uy: 0 }]
loads: [{ group: ymax, pressure: -100 }]
times: [{ to: 2, steps: 4 }]
probes: [{ name: stretch, value: uy, at: [1, 1] }]`;
    const project = sandbox.folder(`project ${keys.length}`, { 'plate.yaml': study });
    const command = `node "${resolve('packages/cli/bin/asterion.js')}" run plate.yaml --json --no-report`;
    const { stdout } = await project.run(`${command} --law "${join(repository.path, PACKAGE)}"`);
    expect(JSON.parse(stdout).tables.history.rows.at(-1)[1]).toBeCloseTo(0.0025, 4);
  },
);
