import { type CheckedParameters, ELASTIC_PARAMETERS, InputError, type ParameterDescriptions } from '@asterion/kernel';

const number = { kind: 'coefficient', dimension: {}, range: { atLeast: 0 } } as const;
const stress = { ...number, dimension: { stress: 1 } } as const;
const share = { ...number, range: { atLeast: 0, atMost: 1 } } as const;

export const HARDENING = {
  ...ELASTIC_PARAMETERS,
  yieldStress: { ...stress, keyword: 'R_0', meaning: 'initial yield stress R₀', typical: [80, 300] },
  finalYieldStress: { ...stress, keyword: 'R_I', meaning: 'final yield stress R∞', optional: true, typical: [80, 500] },
  isotropicRate: {
    ...number,
    keyword: 'B',
    meaning: 'rate b at which the yield stress and the recalls evolve',
    range: {},
    default: 0,
    typical: [0, 50],
  },
  initialModulusRatio: {
    ...number,
    keyword: 'K',
    meaning: 'ratio k of the initial to the final kinematic moduli',
    default: 1,
    typical: [0.4, 2],
  },
  modulusRate: {
    ...number,
    keyword: 'W',
    meaning: 'rate w at which the kinematic moduli evolve',
    range: {},
    default: 0,
    typical: [0, 20],
  },
  finalRecallRatio: {
    ...number,
    keyword: 'A_I',
    meaning: 'ratio a∞ of the final to the initial recalls',
    default: 1,
    typical: [0.5, 1.5],
  },
} as const satisfies ParameterDescriptions;

export const BACK_STRESS = {
  modulus: { ...stress, keyword: 'C_I', meaning: 'final kinematic modulus C∞', typical: [2000, 100_000] },
  recall: { ...number, keyword: 'G_0', meaning: 'initial recall γ⁰; 0 gives linear hardening', typical: [0, 1000] },
  radialShare: {
    ...share,
    keyword: 'DELTA',
    meaning: 'share δ of the recall that acts along the back stress, the rest acting along the flow',
    default: 1,
    typical: [0, 1],
  },
} as const satisfies ParameterDescriptions;

export const VISCOSITY = {
  nortonExponent: { ...number, keyword: 'N', meaning: "Norton's exponent N", range: { above: 0 }, typical: [1, 24] },
  inverseNortonStress: {
    ...number,
    keyword: 'UN_SUR_K',
    meaning: "inverse 1/K of Norton's stress",
    dimension: { stress: -1 },
    rootDimension: { of: { time: -1 }, order: 'nortonExponent' },
    range: { above: 0 },
    typical: [0.002, 0.02],
  },
  inverseLemaitreExponent: {
    ...number,
    keyword: 'UN_SUR_M',
    meaning: "1/M of Lemaitre's law, which must be 0",
    range: { atLeast: 0, atMost: 0 },
    optional: true,
    typical: [0, 0],
  },
} as const satisfies ParameterDescriptions;

export const MEMORY = {
  initialSaturation: {
    ...stress,
    keyword: 'Q_0',
    meaning: 'saturated isotropic hardening Q₀ at small strain ranges',
    range: {},
    typical: [-50, 150],
  },
  finalSaturation: {
    ...stress,
    keyword: 'Q_M',
    meaning: 'saturated isotropic hardening Q_M at large strain ranges',
    range: {},
    typical: [150, 450],
  },
  memoryRate: {
    ...number,
    keyword: 'MU',
    meaning: 'rate μ at which the saturation follows the strain range',
    typical: [5, 50],
  },
  memoryShare: {
    ...share,
    keyword: 'ETA',
    meaning: 'share η of a new strain range that is remembered',
    default: 0.5,
    typical: [0, 1],
  },
} as const satisfies ParameterDescriptions;

/** A steel that hardens as it is cycled, for the laws' examples. */
export const STEEL = {
  hardening: { youngModulus: 200_000, poissonRatio: 0.3, yieldStress: 150, isotropicRate: 12 },
  saturation: { finalYieldStress: 280 },
  fast: { modulus: 80_000, recall: 600 },
  slow: { modulus: 8000, recall: 50 },
  viscosity: { nortonExponent: 8, inverseNortonStress: 0.007 },
  memory: { initialSaturation: 50, finalSaturation: 300, memoryRate: 20 },
} as const;

type Optional<P> = { readonly [Name in keyof P]: P[Name] & { readonly optional: true } };

/** The same parameters, as a part that may be left out. */
export const optional = <P extends ParameterDescriptions>(group: P): Optional<P> =>
  Object.fromEntries(
    Object.entries(group).map(([name, description]) => [name, { ...description, optional: true }]),
  ) as Optional<P>;

/** The one model behind every variant. */
export interface Material extends CheckedParameters<typeof HARDENING> {
  readonly backStresses: readonly CheckedParameters<typeof BACK_STRESS>[];
  readonly viscosity: CheckedParameters<typeof VISCOSITY> | undefined;
  readonly memory: CheckedParameters<typeof MEMORY> | undefined;
}

/** Refuses a material that is incomplete, and returns doubts about one that is not. */
export function checkMaterial({
  yieldStress,
  finalYieldStress,
  isotropicRate,
  modulusRate,
  memory,
}: Material): string[] {
  const evolves = isotropicRate.values.some(Boolean);
  if (evolves && !memory && !finalYieldStress) {
    throw new InputError('Missing parameter finalYieldStress (R_I): add it, since isotropicRate (B) is not 0.');
  }
  const least = (table: { readonly values: Float64Array }) => Math.min(...table.values);
  const collapses =
    memory && least(yieldStress) + Math.min(least(memory.initialSaturation), least(memory.finalSaturation)) < 0;
  const idle = !evolves && !memory && finalYieldStress && least(finalYieldStress) !== least(yieldStress);
  return [
    least(isotropicRate) < 0 &&
      'isotropicRate (B) is negative: the hardening never saturates, and may not be physical.',
    least(modulusRate) < 0 && 'modulusRate (W) is negative: the moduli never saturate, and may not be physical.',
    collapses && 'R_0 + Q_0 or R_0 + Q_M is negative: the yield surface may shrink to nothing.',
    idle && 'finalYieldStress (R_I) has no effect while isotropicRate (B) is 0.',
  ].filter((doubt) => typeof doubt === 'string');
}
