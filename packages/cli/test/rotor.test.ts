import { expect, test } from 'vitest';
import { runStudy } from './command.ts';

const ROTOR = `analysis: rotor
material: { E: 2.1e11, NU: 0.3, RHO: 7800 }
shaft: [{ length: 1.3, outerDiameter: 0.1, innerDiameter: 0, elements: 13 }]
disks: [{ z: 0.5, mass: 45, polarInertia: 0.98, diametralInertia: 0.5 }]
bearings: [{ z: 0, kxx: 5e7, kyy: 7e7, cxx: 500, cyy: 700 }, { z: 1.3, kxx: 5e7, kyy: 7e7, kxy: 0, kyx: 0 }]
`;

test('the table of modes has a row for each speed and mode', async () => {
  const { results } = await runStudy(`${ROTOR}modal: { rpm: [0, 25000], modes: 10 }`);
  const { columns, rows } = results.tables.modes;
  expect(columns).toEqual(['rpm', 'mode', 'frequency_hz', 'damping_ratio', 'whirl', 'kind']);
  expect(rows).toHaveLength(20);
  expect([0, 10, 11].map((i) => rows[i][4])).toEqual(['none', 'backward', 'forward']);
  expect(rows.map((row) => row[5])).toContain('torsion');
});

test.each([
  [`${ROTOR.replace('z: 1.3', 'z: 1.4')}modal: { rpm: 0, modes: 2 }`, /study.yaml:5.*off the shaft/s],
  [`${ROTOR}transient: { rpm: 100, duration: 1, timeStep: 1e-3, scheme: explicit }`, /study.yaml:6.*unstable/s],
  [ROTOR, /at least one analysis/],
])('bad input is located', async (study, message) => {
  const { status, stderr } = await runStudy(study);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});

test.each([
  'campbell: { rpm: [10, 5], modes: 2 }',
  'modal: { rpm: 0, modes: 0 }',
  'harmonic: { rpm: 100, forces: [{ z: 9, fx: 1 }] }',
  'transient: { rpm: 100, duration: 1, timeStep: 1e-3, probes: [{ z: 9 }] }',
  'bladeLoss: { unbalance: 1, rpm: 100, revolutions: 0 }',
])('a later section is refused before an earlier one runs: %s', async (section) => {
  // The statics of this weightless rotor would warn.
  const { status, stderr } = await runStudy(`${ROTOR}static: {}\n${section}`);
  expect(status).toBe(2);
  expect(stderr).toMatch(/study.yaml:7/);
  expect(stderr).not.toMatch(/Nothing bends/);
});

test('a divergence is warned of', async () => {
  const study = `${ROTOR.replace('kxx: 5e7', 'kxx: -1e9')}modal: { rpm: 0, modes: 2 }\ncampbell: { rpm: [0, 100], modes: 2 }`;
  const { results } = await runStudy(study);
  expect(results.summary.stability_threshold_rpm).toBe(0);
  expect(JSON.stringify(results.warnings).match(/unstable/g)).toHaveLength(2);
});

test('a crack law is read with or without headers, and a bad row is named', async () => {
  const study = `${ROTOR}gravity: 9.81\ncracks: [{ z: 0.7, law: law.txt }]\nstatic: {}`;
  const rows = [0, 1.5, 3, 4.5, 6].map((angle) => `${angle} 2.5 0`).join('\n');
  const run = (law: string) => runStudy(study, { files: { 'law.txt': law } });
  const [bare, headed] = [await run(rows), await run(`angle,stiffness,derivative\n${rows.replaceAll(' ', ',')}`)];
  expect(bare.status, bare.stderr).toBe(0);
  expect(headed.results.tables).toEqual(bare.results.tables);
  expect((await run(rows.replace('3 2.5', '3 -1'))).stderr).toMatch(/law.txt:3/);
});
