import { applyTangent, type Law, type Points } from '@asterion/kernel';
import { druckerPrager, druckerPragerNonAssociated } from '@asterion/laws-drucker-prager';
import { elastic, isotropicLinear } from '@asterion/laws-von-mises';
import { expect, test } from 'vitest';
import { drivePoint, type PointProblem } from '../src/index.ts';

const hooke = elastic.create({ E: 1000, NU: 0.25 });
const steel = (slope = 2000) => isotropicLinear.create({ E: 200_000, NU: 0.3, SY: 200, D_SIGM_EPSI: slope });
const through = (...values: number[]): Points => [0, ...values].map((value, time) => [time, value]);
const stretch = { times: [{ to: 1, steps: 5 }], strain: { xx: through(0.011) } };

function end(problem: PointProblem): Record<string, number> {
  const { failure, history } = drivePoint(problem);
  expect(failure).toBeUndefined();
  return Object.fromEntries(history.columns.map((name, i) => [name, history.rows[history.rows.length - 1][i]]));
}

test('loads and unloads by stress, in plain components', () => {
  const { eps_xy, p } = end({ law: steel(), times: [1, 2], stress: { xy: through(220 / Math.sqrt(3), 0) } });
  expect(p).toBeCloseTo(0.0099, 10);
  expect(eps_xy).toBeCloseTo((0.0099 * Math.sqrt(3)) / 2, 10);
});

test('a spring shares the load, in shear too', () => {
  const relations = [{ strain: { xy: 200 }, stress: { xy: 1 }, value: 10 }];
  expect(end({ law: hooke, times: [1], relations }).eps_xy).toBeCloseTo(10 / (200 + 800), 12);
});

test('an undrained test keeps its volume, from a confined state', () => {
  const row = end({
    law: hooke,
    times: [1],
    initialStress: { xx: -5, yy: -5, zz: -5 },
    strain: { zz: through(-0.01) },
    relations: [{ strain: { xx: 1, yy: 1, zz: 1 } }, { stress: { xx: 1, yy: -1 } }],
  });
  expect([row.eps_xx, row.sig_zz]).toEqual([expect.closeTo(0.005, 12), expect.closeTo(-13, 9)]);
});

test('free expansion from the reference temperature takes no iteration', () => {
  const law = steel().definition.create({ ...steel().parameters, ALPHA: 1e-5, VALE_REF: 20 });
  const result = drivePoint({ law, times: [1], temperature: 520 });
  expect(result.column('eps_yy')).toEqual([expect.closeTo(0.005, 14), expect.closeTo(0.005, 14)]);
  expect(result.summary.iterations).toBe(0);
});

test('cycles repeat the path after its lead-in', () => {
  const times = [{ to: 3, steps: 6 }];
  const cycled = drivePoint({
    law: steel(),
    times,
    strain: { xx: through(0.01, -0.01, 0.01) },
    cycles: { count: 2, from: 1 },
  });
  const spelt = drivePoint({
    law: steel(),
    times: [{ to: 5, steps: 10 }],
    strain: { xx: through(0.01, -0.01, 0.01, -0.01, 0.01) },
  });
  expect(cycled.history).toEqual(spelt.history);
});

test('starts from a given state', () => {
  expect(end({ law: steel(), ...stretch, initialState: { p: 0.01 } }).sig_xx).toBeCloseTo(240, 7);
});

test('stops at the limit load with the history so far', () => {
  const result = drivePoint({ law: steel(0), times: [{ to: 1, steps: 2 }], stress: { xx: through(300) } });
  expect(result.failure).toMatch(/time 0\.666\d*, reached with sig_xx = 199\.9\d*\. .*limit load/);
  expect(result.column('time')).toEqual([0, 0.5, expect.closeTo(2 / 3, 3)]);
});

test('follows softening down to no stress', () => {
  const stress = drivePoint({ law: steel(-25_000), ...stretch }).column('sig_xx');
  expect([stress[1], stress[5]]).toEqual([expect.closeTo(170, 6), expect.closeTo(0, 6)]);
});

test.each([druckerPrager, druckerPragerNonAssociated])('$name leaves its apex in one large step', (definition) => {
  const law = definition.create({ E: 5000, NU: 0.3, ALPHA: 0.3, SY: 1, DILAT: 0.2, P_ULTM: 10 });
  const result = drivePoint({ law, times: [1], strain: { zz: through(0.05) }, stress: { xx: -1, yy: -1 } });
  // (σ + 1) + A (σ − 2) = σy
  expect(result.column('sig_zz')[1]).toBeCloseTo(0.6 / 1.3, 7);
  expect(result.summary.cuts).toBe(0);
});

function altered(law: Law, change: Partial<Law>): Law {
  return Object.assign(Object.create(law), change);
}

test('a secant operator and sub-steps reach the same answer', () => {
  const inner = steel();
  const law = altered(inner, {
    traits: { tangent: 'secant', symmetric: true },
    integrate(step, response) {
      const status = inner.integrate(step, response);
      inner.elasticTangent(step.end, response.tangent);
      return status;
    },
  });
  const path = { times: [1], stress: { xx: through(220) } };
  expect(end({ law, ...path }).eps_xx).toBeCloseTo(0.011, 9);
  expect(end({ law: inner, ...path, subSteps: 7 }).eps_xx).toBeCloseTo(0.011, 9);
});

test('cuts a step that the law refuses, and shows each part to onStep', () => {
  const law = altered(hooke, {
    integrate: (step, response) => (step.timeStep > 0.3 ? 'failed' : hooke.integrate(step, response)),
  });
  const [times, total, change] = [[] as number[], new Float64Array(6), new Float64Array(6)];
  const result = drivePoint(
    { law, times: [1], stress: { xx: through(8) } },
    {
      onStep(step, response, time) {
        times.push(time);
        applyTangent(response.tangent, step.strainIncrement, change);
        total[0] += change[0];
      },
    },
  );
  expect([times, result.column('time')]).toEqual([
    [0, 0.25, 0.5, 0.75, 1],
    [0, 1],
  ]);
  expect(total[0]).toBeCloseTo(8, 10);
});

test.each<[Partial<PointProblem>, RegExp]>([
  [{ stress: { xx: 1 } }, /both strain and stress/],
  [{ relations: [{ strain: { yy: 1, zz: 1 } }] }, /1 relation\(s\) for 2 component\(s\).*yy, zz/],
  [{ relations: [{ strain: { yy: 1, zz: 1 } }, { strain: { yy: 2, zz: 2 } }] }, /do not fix the strain/],
  [{ cycles: 3 }, /must end as its cycle starts/],
  [{ cycles: { count: 3, from: 0.3 } }, /start at an instant/],
  [{ initialState: { P: 1 } }, /Did you mean "p"/],
  [{ newton: { maxCuts: 1.5 } }, /maxCuts must be a whole number from 0 to 40/],
  [{ hydration: through(80) }, /hydration must be ≥ 0 and ≤ 1; got 80/],
  [{ subSteps: 0 }, /subSteps must be a whole number/],
])('refuses %j', (change, message) => {
  expect(() => drivePoint({ law: steel(), ...stretch, ...change })).toThrow(message);
});

test('warns of an initial stress that nothing holds', () => {
  expect(drivePoint({ law: steel(), ...stretch, initialStress: { yy: -5 } }).warnings[0]).toMatch(/yy is released/);
});
