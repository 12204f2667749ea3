import { type CheckedParameters, findRoot, InputError, rounded } from '@asterion/kernel';
import { factorToSurface, PRESSURE_FACTOR, surface } from './crack-surface.ts';
import { defineMaterial, NOT_NEGATIVE, optional, POSITIVE, required, STRESS } from './material.ts';

const ENERGY = { stress: 1, length: 1 };
const LEAST_STRENGTH_RATIO = 5.83;

const INPUTS = {
  youngModulus: required('youngModulus', "Young's modulus", [STRESS, POSITIVE], [28_000, 40_000]),
  poissonRatio: required('poissonRatio', "Poisson's ratio", [{}, { atLeast: 0, below: 0.5 }], [0.15, 0.25]),
  tensileThreshold: required(
    'tensileThreshold',
    'stress at which damage starts in tension',
    [STRESS, POSITIVE],
    [2, 4],
  ),
  compressiveThreshold: required(
    'compressiveThreshold',
    'stress at which damage starts in compression',
    [STRESS, POSITIVE],
    [25, 50],
  ),
  fractureEnergy: required('fractureEnergy', 'work to rupture, per area', [ENERGY, POSITIVE], [0.08, 0.15]),
  bandWidth: required('bandWidth', 'width of the damaged band', [{ length: 1 }, POSITIVE], [30, 100]),
  primaryShape: optional('primaryShape', 'first shape factor of the cohesive curve', [{}, { atLeast: 1 }], [1, 5]),
  initialFractureEnergy: optional(
    'initialFractureEnergy',
    'area under the initial slope of that curve',
    [ENERGY, POSITIVE],
    [0.02, 0.03],
  ),
  secondaryShape: optional('secondaryShape', 'second shape factor of the cohesive curve', [{}, NOT_NEGATIVE], [0, 1]),
  relativeSecondaryShape: optional(
    'relativeSecondaryShape',
    'that factor over its largest value',
    [{}, { atLeast: 0, atMost: 1 }],
    [0, 1],
  ),
  recoveredStiffness: optional(
    'recoveredStiffness',
    'share of the stiffness recovered at the compressive threshold',
    [{}, { atLeast: 0, atMost: 0.99 }],
    [0.8, 0.95],
  ),
  leastStiffness: optional(
    'leastStiffness',
    'share of the stiffness below which the tangent is frozen',
    [{}, NOT_NEGATIVE],
    [0, 1e-4],
  ),
} as const;

type Data = CheckedParameters<typeof INPUTS>;

function primaryShapeOf({ primaryShape, initialFractureEnergy, fractureEnergy }: Data): number {
  if (initialFractureEnergy === undefined) {
    if (primaryShape !== undefined) return primaryShape;
    throw new InputError('The softening needs its shape: add primaryShape (P) or initialFractureEnergy (G_INIT).');
  }
  const location = { path: ['initialFractureEnergy'] };
  if (primaryShape !== undefined)
    throw new InputError('This sets primaryShape (P), which is given too: keep one.', location);
  const P = ((3 * Math.PI * fractureEnergy) / (4 * initialFractureEnergy)) ** (2 / 3) - 2;
  if (P >= 1) return P;
  const most = (3 * Math.PI * fractureEnergy) / (4 * 3 ** 1.5);
  throw new InputError(
    `The initial fracture energy must be at most ${rounded(most, 4)}, for P to reach 1: lower it.`,
    location,
  );
}

function secondaryShapeOf({ secondaryShape, relativeSecondaryShape }: Data, P: number): number {
  const most = (1.11375 + 0.565239 * P - 0.003322 * P * P) * (1 - Math.exp(-1.98935 * P)) - 0.01;
  if (secondaryShape === undefined) return relativeSecondaryShape ? relativeSecondaryShape * most : 0;
  const location = { path: ['secondaryShape'] };
  if (relativeSecondaryShape !== undefined)
    throw new InputError('relativeSecondaryShape (Q_REL) sets this too: keep one.', location);
  if (secondaryShape > most)
    throw new InputError(`With P = ${rounded(P, 4)}, Q must be at most ${rounded(most, 4)}: lower it.`, location);
  return secondaryShape;
}

/** The surface through the thresholds of uniaxial tension and compression. */
function surfaceOf({ tensileThreshold, compressiveThreshold }: Data) {
  const ratio = compressiveThreshold / tensileThreshold;
  if (ratio < LEAST_STRENGTH_RATIO) {
    throw new InputError(
      `The compressive threshold must be at least ${LEAST_STRENGTH_RATIO} times the tensile one; it is ${rounded(ratio, 4)} times.`,
      { path: ['compressiveThreshold'] },
    );
  }
  // Zero is a root too, and of no use.
  const x = findRoot((x) => surface([x, 0, 0]) - surface([-ratio * x, 0, 0]), 0.1, 50) ?? Number.NaN;
  return { stressScale: tensileThreshold / x, surfaceSize: surface([x, 0, 0]) };
}

/** ENDO_FISS_EXP: gradient damage that tends to a cohesive crack as its band narrows. */
export const cohesiveDamage = defineMaterial(
  { name: 'endo-fiss-exp', keyword: 'ENDO_FISS_EXP', inputs: INPUTS },
  (data) => {
    const {
      youngModulus: E,
      poissonRatio: nu,
      fractureEnergy,
      bandWidth,
      recoveredStiffness = 0.9,
      leastStiffness = 0,
    } = data;
    const { stressScale, surfaceSize } = surfaceOf(data);
    const primaryShape = primaryShapeOf(data);
    const lateral = nu / (1 - nu);
    const confinedThreshold = stressScale * factorToSurface([1, lateral, lateral], surfaceSize);
    const confinedModulus = (E * (1 - nu)) / ((1 + nu) * (1 - 2 * nu));
    const D = bandWidth / 2;
    const damageEnergy = (3 * fractureEnergy) / (4 * D);
    const energyRatio = (2 * confinedModulus * damageEnergy) / confinedThreshold ** 2;
    if (energyRatio < primaryShape + 2) {
      const widest = (bandWidth * energyRatio) / (primaryShape + 2);
      throw new InputError(
        `The band is too wide for the fracture energy: the largest width allowed is ${rounded(widest, 4)}.`,
        { path: ['bandWidth'] },
      );
    }
    const { tensileThreshold, compressiveThreshold } = data;
    return {
      parameters: {
        youngModulus: E,
        poissonRatio: nu,
        stressScale,
        surfaceSize,
        pressureFactor: PRESSURE_FACTOR,
        damageEnergy,
        energyRatio,
        primaryShape,
        secondaryShape: secondaryShapeOf(data, primaryShape),
        closureRate: recoveredStiffness > 0 ? -E / (compressiveThreshold * Math.log(recoveredStiffness)) : 0,
        leastStiffness,
        gradientModulus: (3 * fractureEnergy * D) / 8,
        penalty: 1000 * damageEnergy,
      },
      properties: { tensileThreshold, compressiveThreshold, confinedThreshold, fractureEnergy, bandWidth },
    };
  },
);
