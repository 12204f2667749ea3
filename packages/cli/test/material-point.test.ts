import { expect, test } from 'vitest';
import { runStudy } from './command.ts';

const study = (rest: string) => `analysis: material-point
material: { law: VMIS_ISOT_LINE, E: 200000, NU: 0.3, SY: 200, D_SIGM_EPSI: 0 }
times: [{ to: 1, steps: 4 }]
${rest}`;

test('a confined test gives its history, its loop and a p-q plot', async () => {
  const path =
    'strain: { zz: [[0, 0], [1, -0.01]] }\nstress: { xx: -5, yy: -5 }\ninitialStress: { xx: -5, yy: -5, zz: -5 }';
  const { status, results, read } = await runStudy(study(path), { report: true });
  const { columns, rows } = results.tables.history;
  expect([status, rows.length, columns[9], columns[13]]).toEqual([0, 5, 'sig_zz', 'p']);
  expect(rows[4][9]).toBeCloseTo(-205, 6);
  expect(read('report.html')).toMatch(/Stress and strain, zz.*Stress path/s);
});

test('a stress beyond the limit load fails with the history so far', async () => {
  const { status, results } = await runStudy(study('stress: { xx: [[0, 0], [1, 320]] }'));
  expect([status, results.tables.history.rows.length]).toEqual([1, 4]);
  expect(results.error).toMatch(/time 0\.62\d*, reached with sig_xx = (200|199\.9)/);
});

test.each([
  ['strain: { xx: 0 }\nstress: { xx: 0 }', /study.yaml:5: stress.xx: .*both/],
  ['report: { curves: [{ x: time, y: presure }] }', /study.yaml:4: .*Did you mean "pressure"/],
])('refuses %s', async (rest, message) => {
  expect(await runStudy(study(rest))).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
