// Follows docs/install.md outside the checkout.
import { beforeAll, expect, test } from 'vitest';
import { blocksOf, createSandbox } from './sandbox.js';

const sandbox = createSandbox();
let repository;
beforeAll(async () => {
  repository = await sandbox.repository();
});

const commands = (heading) =>
  blocksOf('docs/install.md')
    .find((block) => block.heading === heading)
    .content.replaceAll('REPOSITORY', `git+file://${repository.path}`);

const FILES = {
  'package.json': '{ "private": true, "type": "module" }',
  'cube.yaml': `analysis: static
mesh: { box: { cell: HEXA20, divisions: [6, 6, 6], size: [1, 1, 1] } }
model: 3d
materials: [{ law: VMIS_ISOT_LINE, E: 200000, NU: 0.3, SY: 200, D_SIGM_EPSI: 2000 }]
supports: [{ group: xmin, ux: 0 }, { group: ymin, uy: 0 }, { group: zmin, uz: 0 }, { group: xmax, ux: [[0, 0], [1, 0.011]] }]
times: [{ to: 1, steps: 2 }]
probes: [{ name: force, reaction: x, group: xmax }]`,
  'loop.js': `import { chabocheVariant } from '@asterion/laws-chaboche';
import { drivePoint } from '@asterion/material-point';
const law = chabocheVariant('VMIS_CIN1_CHAB').create({ E: 200000, NU: 0.3, R_0: 200, C_I: 60000, G_0: 400 });
const times = [{ to: 1, steps: 100 }];
console.log(drivePoint({ law, times, strain: { xx: [[0, 0], [1, 0.1]] } }).column('sig_xx').at(-1));`,
};

async function expectThreadedStudy(project, asterion) {
  const { stdout, stderr } = await project.run(`NODE_DEBUG=worker ${asterion} run cube.yaml --threads 2 --json`);
  expect(stderr).toMatch(/created Worker/);
  expect(stderr).not.toMatch(/warning/i);
  expect(JSON.parse(stdout).tables.history.rows.at(-1)[1]).toBeCloseTo(220, 3);
  expect(project.read('cube.results/report.html')).toContain('<svg');
}

/** The stress saturates at R₀ + C/γ. */
const expectLaw = async (project) => expect(Number((await project.run('node loop.js')).stdout)).toBeCloseTo(350, 3);

test('a git URL gives a project the command and every package', async () => {
  const project = sandbox.folder('from git', FILES);
  await project.run(commands('Everything, in a project'));
  expect(JSON.parse(project.read('static.results/results.json')).status).toBe('done');
  await expectThreadedStudy(project, 'npx asterion');
  await expectLaw(project);
  const { stdout } = await project.run(
    `for name in $(ls node_modules/asterion/packages | grep -vx cli); do node -e "import('@asterion/$name').then(() => console.log('$name'))"; done`,
  );
  expect(stdout).toContain('water-steam');
}, 900_000);

test('the global command runs a lone file of laws, in a study and on the threads of a sweep', async () => {
  await sandbox.folder('download').run(commands('The command, for every folder'));
  const project = sandbox.folder('elsewhere', {
    'cube.yaml': FILES['cube.yaml'],
    'my-law.js': `import { defineLaw, ELASTIC_PARAMETERS } from '@asterion/kernel';
import { elastic } from '@asterion/laws-von-mises';
const parameters = { youngModulus: ELASTIC_PARAMETERS.youngModulus };
export default defineLaw({ name: 'cork', summary: 'No lateral strain', parameters }, ({ youngModulus }) =>
  elastic.create({ E: youngModulus.at(0), NU: 0 }));`,
    'study.yaml': 'analysis: material-point\nmaterial: { law: cork, E: 30 }\ntimes: [1]\nstrain: { xx: 0.1 }',
    'sweep.yaml':
      'study: study.yaml\ninputs: [{ name: E, key: material.E, values: [10, 20] }]\noutputs: [{ name: sig_xx }]',
  });
  await expectThreadedStudy(project, 'asterion');
  await project.run(commands('A law of your own'));
  const { columns, rows } = JSON.parse(project.read('study.results/results.json')).tables.history;
  expect(rows.at(-1)[columns.indexOf('sig_xx')]).toBeCloseTo(3, 9);
  const { samples } = JSON.parse((await project.run('asterion sweep sweep.yaml --law my-law.js --json')).stdout).tables;
  expect(samples.rows.map((row) => row[samples.columns.indexOf('sig_xx')])).toEqual(
    [1, 2].map((x) => expect.closeTo(x, 9)),
  );
}, 900_000);

const installCommandOf = ({ stdout }) => stdout.match(/^npm install .*/m)[0];

test('chosen tarballs bring only what they need', async () => {
  const project = sandbox.folder('chosen', FILES);
  await project.run(installCommandOf(await repository.run(commands('Chosen packages'))));
  await expectLaw(project);
  const { stdout } = await project.run('ls -d node_modules/*/*');
  expect(stdout.match(/[\w-]+$/gm)).toEqual(['finite-strain', 'kernel', 'laws-chaboche', 'material-point']);
}, 900_000);

test('the tarballs of the command run a threaded study, after Changesets has versioned them', async () => {
  await repository.run('npx changeset version && npm install');
  const { version } = JSON.parse(repository.read('packages/cli/package.json'));
  expect(version).not.toBe('0.0.0');
  const project = sandbox.folder('from tarballs', FILES);
  await project.run(installCommandOf(await repository.run('npm run pack -- cli')));
  expect((await project.run('npx asterion --version')).stdout.trim()).toBe(version);
  await expectThreadedStudy(project, 'npx asterion');
  await expectLaw(project);
}, 900_000);
