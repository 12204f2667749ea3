import { solveStatic } from '@asterion/fem';
import { createResponse, createStep, type Law, type Parameters, tensor } from '@asterion/kernel';
import { assertLaw } from '@asterion/law-testkit';
import { drivePoint } from '@asterion/material-point';
import { boxMesh } from '@asterion/mesh';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { druckerPrager, druckerPragerNonAssociated, laws } from '../src/index.ts';

const ELASTIC = { E: 6000, NU: 0.25 };
const ramp = (value: number) =>
  [
    [0, 0],
    [1, value],
  ] as const;

describe.each(laws)('$name', (definition) => {
  const dilatancy = definition === druckerPrager ? [] : ['dilatancy'];

  test.each([
    ['frictionCoefficient', 'yieldStress', 'ultimateStress'],
    ['frictionAngle', 'cohesion', 'hardeningModulus'],
  ])('passes the test kit with %s, %s and %s', (...draw) =>
    assertLaw(definition, { draw: [...draw, ...dilatancy, 'ultimatePlasticStrain'], strainScale: 0.001 }),
  );

  test.each<[Parameters, Float64Array]>([
    [{ cohesion: 0 }, tensor({ xy: 1e-3 })],
    [{ cohesion: 0, DILAT: 0.2, P_ULTM: 1 }, tensor({ xy: 1e-3 })],
    [{ cohesion: 1, DILAT: 0.2, P_ULTM: 1 }, tensor({ xx: 1e-3, yy: 1e-3, zz: 1e-3 })],
  ])('is continuous at the apex with %j', (parameters, increment) => {
    const law = definition.create({ ...ELASTIC, frictionAngle: 30, ...parameters });
    const stressAfter = (noise: number[]) => {
      const [step, response] = [createStep(law), createResponse(law)];
      step.strainIncrement.set(increment.map((value, i) => value + 1e-15 * noise[i]));
      expect(law.integrate(step, response)).toBe('converged');
      expect(response.tangent.every(Number.isFinite)).toBe(true);
      return response.stress;
    };
    const exact = stressAfter([0, 0, 0, 0, 0, 0]);
    const noises = fc.array(fc.integer({ min: -1, max: 1 }), { minLength: 6, maxLength: 6 });
    fc.assert(
      fc.property(noises, (noise) => stressAfter(noise).every((value, i) => Math.abs(value - exact[i]) < 1e-10)),
    );
  });

  test('gives the same stresses at a point and on one cell', async () => {
    const law = (): Law => definition.create({ ...ELASTIC, ALPHA: 0.3, SY: 3, SY_ULTM: 1, P_ULTM: 0.005, DILAT: 0.1 });
    const common = { times: [{ to: 1, steps: 10 }] };
    const { column } = drivePoint({
      ...common,
      law: law(),
      strain: { yy: ramp(-0.01), zz: 0 },
      stress: { xx: ramp(-2) },
    });
    const { history } = await solveStatic({
      ...common,
      mesh: boxMesh({ cell: 'TRIA3', divisions: [1, 1], size: [1, 1] }),
      model: 'plane-strain',
      materials: [{ law: law() }],
      supports: [
        { group: 'xmin', ux: 0 },
        { group: 'ymin', uy: 0 },
        { group: 'ymax', uy: ramp(-0.01) },
      ],
      constraints: [{ group: 'xmax', uniform: 'ux' }],
      loads: [{ group: 'xmax', pressure: ramp(2) }],
      probes: ['sig_yy', 'sig_zz', 'p'].map((value) => ({ name: value, value, take: 'max' })),
      newton: { tolerance: 1e-10 },
    });
    expect(column('p')[10]).toBeGreaterThan(0.005);
    for (const [i, row] of history.rows.entries()) {
      for (const [k, name] of history.columns.entries()) expect(row[k]).toBeCloseTo(column(name)[i + 1], 7);
    }
  });
});

test("cohesion and friction give Mohr-Coulomb's triaxial strength", () => {
  const law = druckerPrager.create({ ...ELASTIC, cohesion: 2, frictionAngle: 30 });
  const { column } = drivePoint({
    law,
    times: [{ to: 1, steps: 4 }],
    stress: { xx: -5, yy: -5 },
    strain: { zz: ramp(-0.02) },
  });
  expect(column('sig_zz')[4]).toBeCloseTo(-(3 * 5 + 2 * 2 * Math.sqrt(3)), 7);
});

test('a step that asks for more dilation than the material has fails', () => {
  const law = druckerPragerNonAssociated.create({ ...ELASTIC, ALPHA: 0.3, SY: 1, DILAT: 0.1, P_ULTM: 0.001 });
  const step = createStep(law);
  step.strainIncrement.fill(0.01, 0, 3);
  expect(law.integrate(step, createResponse(law))).toBe('failed');
});

test.each<[Parameters, RegExp]>([
  [{ ALPHA: 0.5, SY: 3, H: -2e4, P_ULTM: 1e-4 }, /must stay above −\(3G \+ 9KAβ\) = -16200/],
  [{ ALPHA: 0.5, SY: 3, SY_ULTM: 0.1, P_ULTM: 1e-4 }, /too steep/],
  [{ ALPHA: 0.5, SY: 3, H: -400, P_ULTM: 0.01 }, /must be ≥ −σy\/p_u = -300/],
  [{ ALPHA: 0.5, frictionAngle: 30, SY: 3 }, /not both/],
  [{ ALPHA: 0.5 }, /Missing parameter yieldStress \(SY\) or cohesion/],
  [{ ALPHA: 0.5, SY: 3, ECROUISSAGE: 'PARABOLIQUE', P_ULTM: 1 }, /Missing parameter ultimateStress/],
])('%j is refused', (parameters, message) => {
  expect(() => druckerPrager.create({ ...ELASTIC, ...parameters })).toThrow(message);
});
