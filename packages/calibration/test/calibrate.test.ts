import type { Law } from '@asterion/kernel';
import { chaboche, chabocheVariant } from '@asterion/laws-chaboche';
import { elastic } from '@asterion/laws-von-mises';
import { drivePoint, type PointProblem } from '@asterion/material-point';
import { expect, test } from 'vitest';
import { type CalibrationProblem, calibrate, type TestCurve } from '../src/index.ts';

const elasticity = { E: 200_000, NU: 0.3 };
const loop = {
  times: [{ to: 5, steps: 150 }],
  strain: {
    xx: [
      [0, 0],
      [1, 0.01],
      [3, -0.01],
      [5, 0.01],
    ],
  },
} as const;

function record(law: Law, path: Omit<PointProblem, 'law'> = loop): TestCurve {
  const { column } = drivePoint({ ...path, law });
  return { time: column('time'), strain: column('eps_xx'), stress: column('sig_xx') };
}

const cin1 = chabocheVariant('VMIS_CIN1_CHAB');
const truth = { ...elasticity, R_0: 200, C_I: 60_000, G_0: 400 };
const simple: CalibrationProblem = {
  law: cin1,
  material: elasticity,
  fit: ['R_0', 'C_I', 'G_0'],
  curves: [record(cin1.create(truth))],
};
const near = (values: number[], digits = 4) => values.map((value) => expect.closeTo(value, digits - Math.log10(value)));

test('finds two back stresses and the isotropic hardening from its own estimates', () => {
  const backStresses = [
    { modulus: 80_000, recall: 900 },
    { modulus: 7000, recall: 70 },
  ];
  const curves = [record(chaboche.create({ ...elasticity, R_0: 180, R_I: 260, B: 25, backStresses }))];
  const fit = {
    E: {},
    R_0: {},
    R_I: {},
    B: {},
    backStresses: [
      ['modulus', 'recall'],
      ['modulus', 'recall'],
    ],
  };
  const result = calibrate({ law: chaboche, material: { NU: 0.3 }, fit, curves });
  expect(result.status).toBe('done');
  expect(result.parameters.map(({ value }) => value)).toEqual(near([200_000, 180, 260, 25, 80_000, 900, 7000, 70]));
  expect(result.parameters[7].name).toBe('backStresses[1].recall');
});

test('fits viscosity on creep tests under two stresses', () => {
  const material = { ...elasticity, R_0: 50, backStresses: [] };
  const law = chaboche.create({ ...material, N: 5, UN_SUR_K: 0.001 });
  const curves = [150, 200].map(
    (xx): TestCurve => ({ ...record(law, { times: [{ to: 100, steps: 10 }], stress: { xx } }), control: 'stress' }),
  );
  const problem = { law: chaboche, material, fit: { N: { start: 4 }, UN_SUR_K: { start: 0.0003 } }, curves };
  expect(calibrate(problem).parameters.map(({ value }) => value)).toEqual(near([5, 0.001]));
  expect(() => calibrate({ ...problem, curves: [{ ...curves[0], time: undefined }] })).toThrow(/depends on the rate/);
});

test('the standard error is that of a linear regression', () => {
  const [strain, stress] = [
    [1, 2, 3, 4],
    [10.2, 19.7, 30.4, 39.8],
  ];
  const slope = strain.reduce((sum, e, i) => sum + e * stress[i], 0) / 30;
  const variance = strain.reduce((sum, e, i) => sum + (stress[i] - slope * e) ** 2, 0) / 3;
  const [E] = calibrate({
    law: elastic,
    material: { E: 3, NU: 0 },
    fit: ['E'],
    curves: [{ strain, stress }],
  }).parameters;
  expect([E.value, E.standardError]).toEqual(near([slope, Math.sqrt(variance / 30)]));
});

test('names the parameters that the data cannot tell apart, or do not see', () => {
  const material = { ...elasticity, R_0: 150, C1_I: 10_000, C2_I: 30_000, G1_0: 400, G2_0: 400 };
  const result = calibrate({
    ...simple,
    law: chabocheVariant('VMIS_CIN2_CHAB'),
    material,
    fit: ['R_0', 'C1_I', 'C2_I', 'NU'],
  });
  expect(result.confounded).toEqual([['C1_I', 'C2_I']]);
  expect(result.parameters.map(({ status }) => status)).toEqual([
    'fitted',
    'undetermined',
    'undetermined',
    'undetermined',
  ]);
  expect(result.warnings.join()).toMatch(/NU has no effect/);
});

test('stops on a bound, at the best fit of the others', () => {
  const bounded = calibrate({ ...simple, fit: { R_0: { max: 180 }, C_I: {}, G_0: {} } });
  const fixed = calibrate({ ...simple, material: { ...elasticity, R_0: 180 }, fit: ['C_I', 'G_0'] });
  expect(bounded.parameters[0]).toMatchObject({ value: 180, status: 'on a bound' });
  expect(bounded.rms / fixed.rms).toBeCloseTo(1, 6);
});

test('reports non-convergence, and steps that are too coarse', () => {
  expect(calibrate({ ...simple, maxIterations: 1 }).failure).toMatch(/not converged after 1 /);
  const coarse = record(cin1.create(truth), { ...loop, times: [{ to: 5, steps: 20 }] });
  expect(calibrate({ ...simple, curves: [coarse] }).warnings[0]).toMatch(/Halving the steps of curve 1/);
});

test.each<[Partial<CalibrationProblem>, RegExp]>([
  [{ fit: ['R0'] }, /Did you mean "R_0"/],
  [{ fit: ['R_0', 'yieldStress'] }, /fitted twice/],
  [{ fit: { R_0: { start: 5, min: 10 } } }, /outside its bounds/],
  [{ fit: ['N'] }, /no estimate of N/],
  [{ curves: [{ strain: [1, 2], stress: [1, 2], time: [1, 1] }] }, /point 2 has 1/],
  [{ residuals: 'relativ' as never }, /Did you mean "relative"/],
  [{ curves: [{ ...simple.curves[0], control: 'force' as never }] }, /Unknown control "force"/],
  [{ curves: [{ ...simple.curves[0], component: 'yx' as never }] }, /Unknown component "yx"/],
])('refuses %j', (change, message) => {
  expect(() => calibrate({ ...simple, ...change })).toThrow(message);
});
