import type { Law, Parameters, TemperatureTable } from '@asterion/kernel';
import { chabocheVariant } from '@asterion/laws-chaboche';
import type { PointProblem } from '@asterion/material-point';
import type { Expected, VerificationCase } from '../../case.ts';
import { caseOfRuns, driven, plotLoop, rowAt, stepsTo, through } from '../../point.ts';

export const lawOf = (keyword: string, parameters: Parameters): Law => chabocheVariant(keyword).create(parameters);

export const about = (name: string, problem: string, expected: readonly Expected[]) => ({
  name,
  package: 'laws-chaboche',
  problem,
  source: `Code_Aster's test ${name}, reduced to a material point`,
  expected,
});

/** A case of runs from the virgin state; `component` is the one plotted. */
export const pointCase = (
  description: Omit<VerificationCase, 'compute'>,
  component: string,
  problemOf: (run: string) => PointProblem,
) =>
  caseOfRuns(description, (run, context) => {
    const result = driven(problemOf(run));
    plotLoop(context, result, component);
    return (time) => rowAt(result, time);
  });

/** A function of temperature, at every whole degree. */
export const tabulated = (from: number, to: number, f: (T: number) => number): TemperatureTable => ({
  temperature: Array.from({ length: to - from + 1 }, (_, i) => [from + i, f(from + i)]),
});

const SSNV101_ISOTROPIC = { E: 145_200, NU: 0.3, R_0: 87, R_I: 151, B: 2.3 };

/** Proportional tension and shear. */
export const SSNV101 = {
  isotropic: SSNV101_ISOTROPIC,
  material: { ...SSNV101_ISOTROPIC, C1_I: 63_767, G1_0: 341, C2_I: 498_336, G2_0: 17_184, K: 0.43, W: 6.09 },
  stress: { xx: through(0, 100, 200), xy: through(0, 100, 200) },
};

/** Non-proportional tension and shear, with the linear kinematic hardening of a tensile slope of 1930. */
export const SSNP14 = {
  material: { E: 195_000, NU: 0.3, R_0: 181, G_0: 0, C_I: (195_000 * 1930) / (195_000 - 1930) },
  stress: { xx: through(0, 151.2, 257.2, 259.3), xy: through(0, 93.1, 33.1, 0) },
  times: stepsTo([0.1, 1], [0.9, 1], [1, 1], [2, 30], [3, 30]),
};

/** Heating under a constant stress. */
export const HEATING = {
  material: { E: 200_000, NU: 0.3, ALPHA: 1e-5, VALE_REF: 0, R_0: tabulated(0, 100, (T) => 200 - 1.7 * T) },
  path: { stress: { yy: through(0, 210, 210) }, temperature: through(0, 0, 100), times: stepsTo([1, 1], [2, 20]) },
};

/** A material in which every term of the law acts. */
export const EVERY_TERM = {
  E: 200_000,
  NU: 0.3,
  R_0: 150,
  R_I: 250,
  B: 20,
  K: 0.6,
  W: 15,
  A_I: 0.7,
  C1_I: 60_000,
  G1_0: 800,
  C2_I: 8000,
  G2_0: 60,
};

/** Voce's hardening, R = 270 − 70 e^(−50p), as 41 points of a tensile curve with E = 200000. */
export const VOCE_CURVE = Array.from({ length: 41 }, (_, k): [number, number] => {
  const strain = Math.min(0.001 + 0.005 * k, 0.2);
  let stress = 200;
  for (let i = 0; i < 20; i++) stress = 270 - 70 * Math.exp(-50 * (strain - stress / 200_000));
  return [strain, Number(stress.toFixed(3))];
});
