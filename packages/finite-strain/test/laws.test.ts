import { createResponse, createStep, type Law, tensor } from '@asterion/kernel';
import { assertLaw } from '@asterion/law-testkit';
import { elastic, isotropicLinear, kinematicLinear } from '@asterion/laws-von-mises';
import { drivePoint } from '@asterion/material-point';
import { expect, test } from 'vitest';
import { inTrueStress, logarithmicStrain, simoMiehe } from '../src/index.ts';

const STEEL = { E: 200_000, NU: 0.3, SY: 400, D_SIGM_EPSI: 2000 };
const ramp = (value: number) =>
  [
    [0, 0],
    [1, value],
  ] as const;

test.each<[string, Law]>([
  ['logarithmic, kinematic hardening', logarithmicStrain(kinematicLinear.create(STEEL))],
  ['logarithmic, elastic', logarithmicStrain(elastic.create({ E: 1, NU: 0.3 }))],
  ['Simo-Miehe', simoMiehe(isotropicLinear.create(STEEL))],
])('%s passes the test kit at large strain', (_, law) => assertLaw(law.definition, { strainScale: 0.04 }));

test.each([0, 1e-12, 1e-7, 3e-5, 2e-4])('the logarithmic tangent holds when two stretches differ by %f', (gap) => {
  const law = logarithmicStrain(elastic.create({ E: 1, NU: 0.3 }));
  const responseTo = (j: number, h: number) => {
    const [step, response] = [createStep(law), createResponse(law)];
    step.strainIncrement.set(tensor({ xx: 0.6, yy: -0.2, zz: -0.2 + gap }));
    step.strainIncrement[j] += h;
    law.integrate(step, response);
    return response;
  };
  const { tangent } = responseTo(0, 0);
  for (let j = 0; j < 6; j++) {
    const [plus, minus] = [responseTo(j, 1e-6).stress, responseTo(j, -1e-6).stress];
    for (let i = 0; i < 6; i++) expect((plus[i] - minus[i]) / 2e-6).toBeCloseTo(tangent[6 * i + j], 7);
  }
});

test('a tensile test follows the true stress-strain curve', () => {
  const law = logarithmicStrain(isotropicLinear.create(STEEL));
  const { column } = drivePoint({ law, strain: { xx: ramp(Math.log(1.5)) }, times: [{ to: 1, steps: 3 }] });
  const kirchhoff = 400 + 2000 * (Math.log(1.5) - 0.002);
  expect(column('sig_xx')[3]).toBeCloseTo(kirchhoff / Math.exp((kirchhoff * 0.4) / 200_000), 6);
});

test.each([logarithmicStrain, simoMiehe])('a quarter turn carries the stress round: %o', (kinematics) => {
  // F goes from diag(1.01, 1, 1) to the same stretch turned by 90° about z.
  const at = (first: number, second: number) =>
    [
      [0, 0],
      [1, first],
      [2, second],
    ] as const;
  const displacementGradient = { xx: at(0.01, -1), xy: at(0, -1), yx: at(0, 1.01), yy: at(0, -1) };
  const { column } = drivePoint({
    law: kinematics(isotropicLinear.create(STEEL)),
    displacementGradient,
    times: [1, 2],
  });
  expect(column('sig_yy')[2]).toBeCloseTo(column('sig_xx')[1], 7);
  expect(column('eps_yy')[2]).toBeCloseTo(Math.log(1.01), 14);
  expect(column('p')[2]).toBeCloseTo(column('p')[1], 12);
});

test('Simo-Miehe refuses a law that it cannot serve', () => {
  expect(() => simoMiehe(kinematicLinear.create(STEEL))).toThrow(/Use logarithmic/);
});

test("the true-stress form needs a finite-strain law, and leaves that law's memory to the caller", () => {
  const law = elastic.create({ E: 1, NU: 0.3 });
  expect(() => inTrueStress(law)).toThrow(/in small strain/);
  const integrate: Law['integrate'] = (step, response) => {
    step.memory[0]++;
    return law.integrate(step, response);
  };
  const counting = inTrueStress(logarithmicStrain({ ...law, memorySize: 1, integrate }));
  const step = { ...createStep(counting), memory: Float64Array.of(4) };
  counting.integrate(step, createResponse(counting));
  expect(step.memory[0]).toBe(5);
});
