import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BAR } from './bar.ts';
import { runStudy } from './command.ts';

/** Two unit squares side by side, numbered 7 and 8, in the groups `a` and `b`. */
const MESH = `$MeshFormat\n2.2 0 8\n$EndMeshFormat
$PhysicalNames\n4\n1 1 "left"\n1 2 "right"\n2 3 "a"\n2 4 "b"\n$EndPhysicalNames
$Nodes\n6\n1 0 0 0\n2 1 0 0\n3 2 0 0\n4 0 1 0\n5 1 1 0\n6 2 1 0\n$EndNodes
$Elements\n4\n1 1 2 1 1 1 4\n2 1 2 2 2 3 6\n7 3 2 3 3 1 2 5 4\n8 3 2 4 4 2 3 6 5\n$EndElements\n`;

const PLATE = `analysis: static
mesh: maillé/two squares.msh
model: plane-strain
materials:
  - { group: a, law: ELAS, E: 1000, NU: 0 }
  - { group: b, law: ELAS, E: 500, NU: 0 }
supports: [{ group: left, ux: 0, uy: 0 }]
loads: [{ group: right, pressure: -10 }]
times: [1]
probes: [{ name: stretch, value: ux, at: [2, 0.5] }]
`;

const runPlate = (study = PLATE, mesh = MESH) => runStudy(study, { files: { 'maillé/two squares.msh': mesh } });
const withPlasticity = (study: string) =>
  study.replace('law: ELAS', 'law: VMIS_ISOT_LINE\n    SY: 100\n    D_SIGM_EPSI: 0');

test('a plastic bar gives its history, fields and figures', async () => {
  const study = withPlasticity(BAR)
    .replace('[1, 0.002]', '[1, 0.002], [2, 0.001]')
    .replace('to: 1, steps: 2', 'to: 2, steps: 2');
  const { results, out, read } = await runStudy(study, { report: true });
  expect(results.summary).toMatchObject({ nodes: 12, cells: 2, unknowns: 36, steps: 2 });
  expect(results.tables.history).toEqual({
    columns: ['time', 'force'],
    rows: [
      [1, expect.closeTo(100, 3)],
      [2, expect.closeTo(0, 3)],
    ],
  });
  expect(
    readdirSync(out)
      .filter((name) => !name.startsWith('.'))
      .sort()
      .join(' '),
  ).toBe(
    'checkpoint.bin convergence.csv convergence.rows fields-0001.vtu fields-0002.vtu fields.pvd history.csv history.rows report.html results.json',
  );
  for (const title of [
    'Load and displacement',
    'Von Mises stress at time 1, the largest',
    'Cumulated plastic strain at time 2',
  ]) {
    expect(read('report.html')).toContain(title);
  }
});

test('two materials on a mesh file stretch in series, and a mirrored cell changes nothing', async () => {
  for (const mesh of [MESH, MESH.replace('2 3 6 5', '2 5 6 3')]) {
    expect((await runPlate(PLATE, mesh)).results.tables.history.rows[0][1]).toBeCloseTo(10 / 1000 + 10 / 500, 10);
  }
});

test('output chooses the fields and the steps, and always keeps the last', async () => {
  const { read } = await runStudy(`${BAR.replace('steps: 2', 'steps: 5')}output: { fields: [Stress], every: 2 }`);
  expect(read('fields.pvd').match(/timestep="[^"]+"/g)).toEqual(['timestep="0.4"', 'timestep="0.8"', 'timestep="1"']);
  expect(read('fields-0003.vtu')).toContain('Name="stress"');
  expect(read('fields-0003.vtu')).not.toContain('Name="strain"');
});

describe('bad input exits with 2 and writes nothing', () => {
  const expectRefusal = ({ status, stderr, results }: Awaited<ReturnType<typeof runStudy>>, message: RegExp) => {
    expect(stderr).toMatch(message);
    expect([status, results]).toEqual([2, undefined]);
  };

  test.each([
    ['a misspelt group', BAR.replace('ymin', 'ymni'), /^study.yaml:11: .*Unknown group "ymni". Did you mean "ymin"/],
    ['a misspelt law', BAR.replace('ELAS', 'ELSA'), /^study.yaml:6: .*Did you mean "ELAS"/],
    ['a misspelt parameter', BAR.replace('NU', 'NUU'), /^study.yaml:8: .*Did you mean "NU"/],
    [
      'a misspelt output',
      `${BAR}  - { name: s, value: sig_xxx, take: max }`,
      /^study.yaml:17: .*Did you mean "sig_xx"/,
    ],
    ['a misspelt field', `${BAR}output: { fields: [stres] }`, /^study.yaml:17: .*Did you mean "stress"/],
    ['a misspelt picture', `${BAR}report: { pictures: [von_mise] }`, /^study.yaml:17: .*Did you mean "von_mises"/],
    ['a misspelt curve', `${BAR}report: { curves: [{ x: time, y: forc }] }`, /^study.yaml:17: .*Did you mean "force"/],
    ['a missing parameter', BAR.replace('    NU: 0.3\n', ''), /^study.yaml:5: .*Missing parameter poissonRatio \(NU\)/],
    ['ν = 0.5', BAR.replace('0.3', '0.5'), /^study.yaml:8: .*must be > -1 and < 0.5/],
    ['a free motion', BAR.replace('  - { group: zmin, uz: 0 }\n', ''), /^study.yaml:9: .*\bz\b/],
    ['a missing mesh', PLATE, /^study.yaml:2: mesh: Cannot read .*two squares.msh": there is no such file/],
  ])('%s', async (_, study, message) => expectRefusal(await runStudy(study), message));

  test.each([
    ['a truncated mesh', PLATE, MESH.slice(0, -30), /^maillé.two squares.msh:2\d: /],
    ['a cell with no material', PLATE.replace(/.*group: b.*\n/, ''), MESH, /^study.yaml:4: .*\b8\b/],
    [
      'a degenerate cell',
      PLATE,
      MESH.replace('3 2 0 0', '3 1 0 0').replace('6 2 1 0', '6 1 1 0'),
      /^study.yaml:2: .*[Cc]ell 8\b/,
    ],
  ])('%s', async (_, study, mesh, message) => expectRefusal(await runPlate(study, mesh), message));
});

test('a load beyond the limit exits with 1, says where, and keeps every converged step', async () => {
  const study = withPlasticity(BAR).replace(
    / {2}- \{ group: xmax, ux.*/,
    'loads: [{ group: xmax, pressure: [[0, 0], [1, 160]] }]',
  );
  const { status, stderr, results, read } = await runStudy(study, { report: true });
  expect([status, results.status]).toEqual([1, 'failed']);
  expect(stderr).toMatch(/No equilibrium was found beyond time 0.62/);
  expect(results.tables.history.rows[0][0]).toBe(0.5);
  expect(read('fields.pvd')).toContain('timestep="0.5"');
  expect(read('report.html')).toMatch(/The analysis did not finish.*No equilibrium/);
});

test('numbers that overflow never give a result marked done', async () => {
  const { status, results } = await runStudy(BAR.replace('200000', '1e300').replace('0.002', '1e300'));
  expect([status, results.status]).toEqual([1, 'failed']);
});

test('names stay text in the CSV and the HTML', async () => {
  const study = `title: <script>x</script>\n${BAR.replace('name: force', `name: '=SUM(1,"<img>")'`)}`;
  const { read, results } = await runStudy(study, { report: true });
  expect(results.tables.history.columns[1]).toBe('=SUM(1,"<img>")');
  expect(read('history.csv').split('\n')[0]).toBe(`time,"'=SUM(1,""<img>"")"`);
  expect(read('report.html')).not.toMatch(/<script|<img/);
});
