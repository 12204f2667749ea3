import { acceptStep, componentsOf, createResponse, createStep, type Law, tensor, vonMises } from '@asterion/kernel';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { elastic, isotropicLinear, isotropicTabulated, kinematicLinear } from '../src/index.ts';

const steel = { E: 200_000, NU: 0.25, SY: 200, D_SIGM_EPSI: 40_000 };
const G = 80_000;
const H = 50_000;
const curve = [
  [0.001, 200],
  [0.003, 300],
  [0.01, 350],
] as const;

/** Equivalent stress, signed, and p after each value of the equivalent strain in pure shear. */
function shear(law: Law, strains: number[]) {
  const [step, response] = [createStep(law), createResponse(law)];
  return strains.map((strain, i) => {
    step.strainIncrement.set(tensor({ xy: ((strain - (strains[i - 1] ?? 0)) * Math.sqrt(3)) / 2 }));
    expect(law.integrate(step, response)).toBe('converged');
    acceptStep(step, response);
    return { stress: Math.sqrt(3) * componentsOf(response.stress).xy, p: response.state[0] };
  });
}

describe('closed forms in shear', () => {
  const p = (3 * G * 0.01 - 200) / (3 * G + H);

  test('isotropic hardening raises the reverse yield stress', () => {
    const peak = 200 + H * p;
    const [loaded, reversed] = shear(isotropicLinear.create(steel), [0.01, 0.01 - (1.999 * peak) / (3 * G)]);
    expect(loaded.stress).toBeCloseTo(peak, 9);
    expect(reversed.p).toBeCloseTo(p, 14);
  });

  test('kinematic hardening gives a symmetric loop', () => {
    const [loaded, reversed] = shear(kinematicLinear.create(steel), [0.01, -0.01]);
    expect(loaded.stress).toBeCloseTo(200 + H * p, 9);
    expect(reversed.stress).toBeCloseTo(-loaded.stress, 9);
  });

  test('softening stops at zero stress', () => {
    expect(shear(isotropicLinear.create({ ...steel, D_SIGM_EPSI: -20_000 }), [0.1])[0].stress).toBeCloseTo(0, 9);
  });

  test('one step crosses several segments of a tensile curve', () => {
    const end = 0.01 - 350 / 200_000;
    const at = (strain: number, beyondCurve: string) =>
      shear(isotropicTabulated.create({ NU: 0.25, SIGM: [[0, 0], ...curve], beyondCurve }), [strain])[0];
    expect(at(end + 350 / (3 * G), 'constant').p).toBeCloseTo(end, 14);
    expect(at(0.1, 'constant').stress).toBeCloseTo(350, 9);
    const { stress, p } = at(0.1, 'LINEAIRE');
    expect((stress - 350) / (p - end)).toBeCloseTo(50 / (end - 0.0015), 6);
  });
});

test('a restrained point takes the thermal stress at the final modulus', () => {
  const E = {
    temperature: [
      [0, 200_000],
      [200, 100_000],
    ],
  } as const;
  const law = elastic.create({ E, NU: 0.25, ALPHA: 1e-5, referenceTemperature: 20 });
  const [step, response] = [createStep(law), createResponse(law)];
  step.start.temperature = 20;
  for (const temperature of [60, 100]) {
    step.end.temperature = temperature;
    law.integrate(step, response);
    acceptStep(step, response);
  }
  expect(response.stress[0]).toBeCloseTo((-150_000 / 0.5) * 1e-5 * 80, 9);
});

test.each([
  isotropicLinear.create(steel),
  kinematicLinear.create(steel),
  isotropicTabulated.create({ NU: 0.3, SIGM: curve }),
])('the tangent of $definition.keyword is the derivative of the step', (law) => {
  const strain = fc.array(fc.integer({ min: -5000, max: 5000 }), { minLength: 6, maxLength: 6 });
  const property = fc.property(strain, strain, (first, second) => {
    const [step, response] = [createStep(law), createResponse(law)];
    const stressAt = (increment: number[]) => {
      step.strainIncrement.set(increment.map((value) => value * 1e-6));
      law.integrate(step, response);
      return response.stress.slice();
    };
    stressAt(first);
    acceptStep(step, response);
    fc.pre(vonMises(Float64Array.from(second)) > 100);
    stressAt(second);
    const tangent = response.tangent.slice();
    for (let j = 0; j < 6; j++) {
      const [plus, minus] = [1e-3, -1e-3].map((h) => stressAt(second.with(j, second[j] + h)));
      for (let i = 0; i < 6; i++) expect((plus[i] - minus[i]) / 2e-9).toBeCloseTo(tangent[6 * i + j], 1);
    }
  });
  fc.assert(property);
});

test('bad parameters are named', () => {
  expect(() => isotropicLinear.create({ ...steel, D_SIGM_EPSI: 2e5 })).toThrow(/below Young's modulus/);
  expect(() => isotropicTabulated.create({ NU: 0.3, SIGM: [[0, 200]] })).toThrow(/total strain/);
  expect(() => isotropicTabulated.create({ NU: 0.3, SIGM: [curve[0], [0.002, 500]] })).toThrow(/as steep as E/);
  expect(isotropicTabulated.create({ E: 210_000, NU: 0.3, SIGM: curve }).warnings?.[0]).toMatch(/E = 200000/);
});
