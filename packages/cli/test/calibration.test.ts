import { expect, test } from 'vitest';
import { runStudy } from './command.ts';

const study = (curve = '') => `analysis: calibration
material: { law: VMIS_ISOT_LINE, E: 200000, NU: 0.3 }
fit: [SY, D_SIGM_EPSI]
stressUnit: MPa
curves: [{ file: test.csv ${curve} }]
`;
const CLEAN = 'strain,stress\n0.0005,100\n0.002,202\n0.006,210\n0.011,220\n';

test.each([
  ['a clean file', CLEAN, ''],
  [
    'a French spreadsheet',
    'Essai 4\r\nDéformation (%);Contrainte [GPa]\r\n0,05;0,1\r\n0,2;0,202\r\n0,6;0,21\r\n1,1;0,22\r\n',
    '',
  ],
  [
    'other headers and a rate',
    CLEAN.replace('strain,stress', 'e,s'),
    ', columns: { strain: e, stress: s }, strainRate: 0.001',
  ],
])('%s gives a material that runs as it is printed', async (_, csv, curve) => {
  const { status, read, results } = await runStudy(study(curve), { files: { 'test.csv': csv } });
  expect(status).toBe(0);
  for (const material of [read('material.yaml'), `material: ${results.summary.material}\n`]) {
    const rerun = await runStudy(`analysis: material-point\n${material}times: [1]\nstrain: { xx: 0.021 }`);
    expect(rerun.results.tables.history.rows[1][7]).toBeCloseTo(240, 4);
  }
});

test('a time that goes back is refused at its line', async () => {
  const { status, stderr } = await runStudy(study(), {
    files: { 'test.csv': 'time,strain,stress\n1,0.001,200\n1,0.002,202\n' },
  });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/test.csv:3: Times must increase/)]);
});
