import {
  acceptStep,
  checkConditions,
  createResponse,
  createStep,
  type Law,
  type Parameters,
  tensor,
  vonMises,
} from '@asterion/kernel';
import { assertLaw } from '@asterion/law-testkit';
import { expect, test } from 'vitest';
import { chaboche, chabocheVariant, laws } from '../src/index.ts';

const steel = { E: 200_000, NU: 0.3, R_0: 200 };
const threeG = 300_000 / 1.3;

/** The von Mises stress and the state after shearing to an equivalent strain. */
function shear(law: Law, strain: number, steps = 1, timeStep = 1) {
  const [step, response] = [createStep(law), createResponse(law)];
  step.strainIncrement.set(tensor({ xy: (strain * Math.sqrt(3)) / 2 / steps }));
  step.timeStep = timeStep;
  for (let i = 0; i < steps; i++) {
    expect(law.integrate(step, response)).toBe('converged');
    acceptStep(step, response);
  }
  return { stress: vonMises(step.stress), p: step.state[0] };
}

test.each(laws)('$name passes the test kit', (law) => assertLaw(law, { draw: ['R_I'], runs: 15 }));

test('so does the general law with every part', () => {
  assertLaw(chaboche, { draw: ['N', 'UN_SUR_K', 'Q_0', 'Q_M', 'MU', 'ETA'], runs: 15 });
});

test('the tangent is symmetric where the law says so', () => {
  const fixed = { W: 0, backStresses: [{ modulus: 5000, recall: 0 }] };
  expect(chaboche.create({ ...steel, ...fixed }).traits.symmetric).toBe(true);
  assertLaw(chaboche, { draw: ['R_I'], fixed, runs: 10 });
});

test('three back stresses tend to the closed form', () => {
  const backStresses = [
    [60_000, 500],
    [8000, 50],
    [1000, 5],
  ].map(([modulus, recall]) => ({ modulus, recall }));
  const { stress, p } = shear(chaboche.create({ ...steel, backStresses }), 0.02, 4000);
  const exact = backStresses.reduce((sum, { modulus: C, recall: g }) => sum + (C / g) * (1 - Math.exp(-g * p)), 200);
  expect(stress / exact).toBeCloseTo(1, 4);
  expect(p + stress / threeG).toBeCloseTo(0.02, 12);
});

test.each([1e-3, 1, 1e3])('one step to a strain of %d converges, though the material softens steeply', (strain) => {
  const { stress, p } = shear(chaboche.create({ ...steel, R_I: 20, B: 5000, backStresses: [] }), strain);
  expect(stress).toBeCloseTo(20 + 180 * Math.exp(-5000 * p), 4);
});

test('a slight overstress gives its tiny viscous flow exactly, and none without time', () => {
  const law = chaboche.create({ ...steel, backStresses: [], N: 24, UN_SUR_K: 0.01 });
  expect(shear(law, 202 / threeG).p / 0.02 ** 24).toBeCloseTo(1, 8);
  expect(shear(law, 0.1, 1, 0).p).toBe(0);
});

test('a variant ignores the groups of another, and says so', () => {
  const card = { ...steel, C_I: 60_000, G_0: 400 };
  const law = chabocheVariant('vmis_cin1_chab').create({ ...card, N: 5, UN_SUR_K: 0.01 });
  expect(law.warnings).toEqual(['VMIS_CIN1_CHAB does not use N, UN_SUR_K.']);
  expect(shear(law, 0.01)).toEqual(
    shear(chaboche.create({ ...steel, backStresses: [{ C_I: 60_000, G_0: 400 }] }), 0.01),
  );
});

test.each<[Parameters, RegExp, unknown[]]>([
  [
    { backStresses: [{ modulus: 1, recall: 1, DELTA: 2 }] },
    /radialShare \(DELTA\) must be ≥ 0 and ≤ 1/,
    ['backStresses', 0, 'radialShare'],
  ],
  [{ backStresses: [{ modulus: 1, recal: 1 }] }, /Did you mean "recall"/, ['backStresses', 0, 'recal']],
  [{ backStresses: 3 }, /list of \{ modulus, recall/, ['backStresses']],
  [{ N: 5 }, /Missing parameter inverseNortonStress/, []],
  [{ B: 5 }, /Missing parameter finalYieldStress/, []],
  [{ UN_SUR_M: 0.1 }, /UN_SUR_M\) must be/, ['UN_SUR_M']],
])('refuses %j', (change, message, path) => {
  const create = () => chaboche.create({ ...steel, backStresses: [], ...change });
  expect(create).toThrow(expect.objectContaining({ message: expect.stringMatching(message), path }));
});

test('the table of a back stress must cover the temperatures', () => {
  const law = chaboche.create({
    ...steel,
    backStresses: [
      {
        modulus: {
          temperature: [
            [0, 5],
            [100, 1],
          ],
        },
        recall: 1,
      },
    ],
  });
  expect(() => checkConditions(law, { temperature: [20, 200] })).toThrow(/modulus \(C_I\) is tabulated from 0 to 100/);
});
