import {
  type CheckedParameters,
  type Dimension,
  ELASTIC_PARAMETERS,
  type ParameterDescriptions,
  type Range,
} from '@asterion/kernel';

const STRESS = { stress: 1 };
const VISCOSITY = { stress: 1, time: 1 };
const ENERGY = { stress: 1, length: 1 };
const POSITIVE = { above: 0 };
const NOT_NEGATIVE = { atLeast: 0 };
const SHARE = { atLeast: 0, atMost: 1 };

const constant = (
  keyword: string | undefined,
  meaning: string,
  [dimension, range]: [Dimension, Range],
  typical: [number, number],
) => ({ kind: 'constant', keyword, meaning, dimension, range, typical }) as const;
const toggle = (keyword: string, meaning: string) =>
  ({ kind: 'choice', keyword, meaning, options: { on: 1, off: 0 }, default: 'on' }) as const;

const ELASTICITY = {
  ...ELASTIC_PARAMETERS,
  youngModulus: constant('E', "Young's modulus", [STRESS, POSITIVE], [28_000, 40_000]),
  poissonRatio: constant('NU', "Poisson's ratio", [{}, { atLeast: 0, below: 0.5 }], [0.1, 0.25]),
} as const;

const CREEP = {
  creep: toggle('ACTIV_FL', 'whether creep and the swelling strain act'),
  reversibleBulkModulus: constant('K_RS', 'modulus of reversible spherical creep', [STRESS, POSITIVE], [6e4, 2e5]),
  reversibleBulkViscosity: constant(
    'ETA_RS',
    'viscosity of reversible spherical creep',
    [VISCOSITY, POSITIVE],
    [1e5, 4e5],
  ),
  irreversibleBulkModulus: constant(
    'K_IS',
    'modulus of irreversible spherical creep',
    [STRESS, POSITIVE],
    [1.5e4, 3e4],
  ),
  irreversibleBulkViscosity: constant(
    'ETA_IS',
    'viscosity of irreversible spherical creep',
    [VISCOSITY, POSITIVE],
    [3e5, 3e6],
  ),
  reversibleShearModulus: constant('K_RD', 'modulus of reversible deviatoric creep', [STRESS, POSITIVE], [4e4, 1e5]),
  reversibleShearViscosity: constant(
    'ETA_RD',
    'viscosity of reversible deviatoric creep',
    [VISCOSITY, POSITIVE],
    [1e5, 2e6],
  ),
  irreversibleShearModulus: constant(
    'K_ID',
    'modulus of irreversible deviatoric creep',
    [STRESS, POSITIVE],
    [1.5e4, 9e4],
  ),
  irreversibleShearViscosity: constant(
    'ETA_ID',
    'viscosity of irreversible deviatoric creep',
    [VISCOSITY, POSITIVE],
    [5e5, 3e6],
  ),
  swellingStrain: constant('EPS_0', 'swelling strain at a damage of one half', [{}, NOT_NEGATIVE], [0.003, 0.004]),
  swellingTime: constant('TAU_0', 'time constant of the swelling strain', [{ time: 1 }, POSITIVE], [2, 20]),
  swellingLimit: {
    ...constant('EPS_FL_L', 'largest swelling strain in a direction', [{}, POSITIVE], [0.02, 0.04]),
    default: 0.03,
  },
} as const;

const DAMAGE = {
  tensileStrength: constant('F_T', 'uniaxial tensile strength', [STRESS, POSITIVE], [2.5, 3.7]),
  tensilePeakStrain: constant('EPS_TRAC', 'strain at the tensile strength', [{}, POSITIVE], [1.5e-4, 2.2e-4]),
  compressiveStrength: constant('F_C', 'uniaxial compressive strength', [STRESS, POSITIVE], [25, 45]),
  compressivePeakStrain: constant('EPS_COMP', 'strain at the compressive strength', [{}, POSITIVE], [1.9e-3, 2.5e-3]),
  criterionAngle: {
    ...constant('ANG_CRIT', 'Drucker-Prager angle, in degrees', [{}, { atLeast: 0, below: 99.2 }], [6, 12]),
    default: 8.594367,
  },
  stretching: toggle('ACTIV_LO', 'whether the curves are stretched past their peaks'),
  tensileDuctility: {
    ...constant('LC_TRAC', 'stretch of the tensile curve past its peak', [{}, POSITIVE], [1, 3]),
    optional: true,
  },
  compressiveDuctility: {
    ...constant('LC_COMP', 'stretch of the compressive curve past its peak', [{}, POSITIVE], [1, 3]),
    optional: true,
  },
  tensileFractureEnergy: {
    ...constant(undefined, 'work to rupture in tension, per area', [ENERGY, POSITIVE], [0.08, 0.15]),
    optional: true,
  },
  compressiveFractureEnergy: {
    ...constant(undefined, 'work to rupture in compression, per area', [ENERGY, POSITIVE], [10, 25]),
    optional: true,
  },
} as const;

const WATER = {
  saturatedWaterContent: constant('W_EAU_0', 'water content at saturation', [{}, NOT_NEGATIVE], [1, 1.1]),
  waterVariable: {
    kind: 'choice',
    keyword: 'HYD_PRES',
    meaning: 'what the external variable waterContent holds',
    options: { content: 0, pressure: 1 },
    default: 'content',
  },
  capillaryPressure: {
    ...constant('A_VAN_GE', "pressure of Van Genuchten's curve", [STRESS, NOT_NEGATIVE], [5, 20]),
    default: 0,
  },
  capillaryExponent: {
    ...constant('B_VAN_GE', "exponent of Van Genuchten's curve", [{}, { above: 1 }], [1.7, 2.2]),
    default: 1.9,
  },
  waterBiotCoefficient: {
    ...constant('BIOT_EAU', 'Biot coefficient of water at saturation', [{}, SHARE], [0.1, 0.4]),
    default: 0.3,
  },
  waterModulus: { ...constant('MODU_EAU', 'Biot modulus of water', [STRESS, NOT_NEGATIVE], [0, 5000]), default: 0 },
} as const;

const GEL = {
  gelBiotCoefficient: constant('BIOT_GEL', 'Biot coefficient of the gel', [{}, SHARE], [0.1, 0.4]),
  gelModulus: constant('MODU_GEL', 'Biot modulus of the gel', [STRESS, NOT_NEGATIVE], [1e4, 3e4]),
  gelVolume: constant(
    'VOL_GEL',
    'volume of gel per volume once the reaction is complete',
    [{}, NOT_NEGATIVE],
    [1e-3, 4e-3],
  ),
  fillingAdvancement: constant(
    'AVANC_LI',
    'advancement at which the gel has filled the free pores',
    [{}, SHARE],
    [0.02, 0.2],
  ),
  reactionRate: constant(
    'PARA_CIN',
    'rate of the reaction when saturated, at the reference temperature',
    [{ time: -1 }, NOT_NEGATIVE],
    [1e-3, 1e-2],
  ),
  activationEnergy: constant('ENR_AC_G', 'activation energy, in J/mol', [{}, NOT_NEGATIVE], [40_000, 50_000]),
  saturationThreshold: constant(
    'SEUIL_SR',
    'saturation below which the reaction stops',
    [{}, { atLeast: 0, below: 1 }],
    [0.1, 0.4],
  ),
} as const;

export const PARAMETERS = {
  ...ELASTICITY,
  ...CREEP,
  ...DAMAGE,
  ...WATER,
  ...GEL,
} as const satisfies ParameterDescriptions;

export type RagParameters = CheckedParameters<typeof PARAMETERS>;
