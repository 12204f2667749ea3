import { createResponse, createStep, type Law, type Points, tensor } from '@asterion/kernel';
import { assertLaw } from '@asterion/law-testkit';
import { chaboche } from '@asterion/laws-chaboche';
import { druckerPragerNonAssociated } from '@asterion/laws-drucker-prager';
import { isotropicLinear, nortonHoff } from '@asterion/laws-von-mises';
import { drivePoint } from '@asterion/material-point';
import { expect, test } from 'vitest';
import { planeStress } from '../src/index.ts';

const through = (...values: number[]): Points => [0, ...values].map((value, time) => [time, value]);
const steel = chaboche.create({
  E: 200_000,
  NU: 0.3,
  R_0: 150,
  ALPHA: 1e-5,
  VALE_REF: 0,
  backStresses: [{ C_I: 60_000, G_0: 800 }],
});
const softening = isotropicLinear.create({ E: 200_000, NU: 0.3, SY: 200, D_SIGM_EPSI: -3000 });
const rock = druckerPragerNonAssociated.create({ E: 5000, NU: 0.25, ALPHA: 0.2, SY: 3, DILAT: 0.1, P_ULTM: 1 });
const secant: Law = {
  ...steel,
  traits: { tangent: 'secant', symmetric: true },
  integrate(step, response) {
    const status = steel.integrate(step, response);
    steel.elasticTangent(step.end, response.tangent);
    return status;
  },
};

const cases = Object.entries({ steel, softening, rock, secant }).flatMap(([name, law]) =>
  [1, 25].map((maxEvaluations) => ({ name, law, maxEvaluations })),
);

test.each(cases)(
  '$name in $maxEvaluations evaluations equals the solid law with σzz = 0',
  ({ law, maxEvaluations }) => {
    const strain = { xx: through(0.006, -0.004), yy: through(-0.001, 0.003), xy: through(0.001, 0.005) };
    const path = { times: [{ to: 2, steps: 8 }], temperature: through(100, 30) };
    const solid = drivePoint({ ...path, law, strain });
    const plane = drivePoint({ ...path, law: planeStress(law, { maxEvaluations }), strain: { ...strain, zz: 0 } });
    expect([plane.status, plane.summary.cuts]).toEqual(['done', 0]);
    for (const name of ['sig_xx', 'sig_yy', 'sig_xy'])
      expect(plane.column(name)).toEqual(solid.column(name).map((value) => expect.closeTo(value, 4)));
    expect(plane.column('thickness_strain')).toEqual(solid.column('eps_zz').map((value) => expect.closeTo(value, 9)));
  },
);

test('an unsymmetric law passes the test kit in plane stress', () => {
  assertLaw(planeStress(steel).definition, {
    draw: ['R_I'],
    runs: 15,
    declared: { rotation: { reason: 'z is singled out.' } },
  });
});

test('the original algorithm is unsettled until σzz vanishes', () => {
  const law = planeStress(steel, { maxEvaluations: 1 });
  const [step, response] = [createStep(law), createResponse(law)];
  step.strainIncrement.set(tensor({ xx: 0.01 }));
  const statuses = Array.from({ length: 6 }, () => law.integrate(step, response));
  expect([statuses[0], statuses[5]]).toEqual(['unsettled', 'converged']);
});

test('a point with no stiffness left passes, with finite results', () => {
  const law = planeStress({
    ...steel,
    integrate(_, { stress, tangent }) {
      for (const buffer of [stress, tangent]) buffer.fill(0);
      return 'converged';
    },
  });
  const [step, response] = [createStep(law), createResponse(law)];
  step.strainIncrement[0] = 0.01;
  expect(law.integrate(step, response)).toBe('converged');
  expect([...response.tangent, ...response.state, ...step.memory].every(Number.isFinite)).toBe(true);
});

test('refuses bad options, and a law without a mean stress', () => {
  expect(() => planeStress(steel, { maxEvaluations: 0 })).toThrow(/whole number from 1/);
  expect(() => planeStress(steel, { tolerance: 1e-6, absoluteTolerance: 1 })).toThrow(/not both/);
  expect(() => planeStress(nortonHoff.create({ SY: 1 }))).toThrow(/no plane-stress form/);
});
