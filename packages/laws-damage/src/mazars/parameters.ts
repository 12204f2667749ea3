import type { CheckedParameters, ParameterDescriptions } from '@asterion/kernel';
import { SHRINKING_ELASTIC_PARAMETERS } from '../free-strain.ts';

export const MAZARS_PARAMETERS = {
  ...SHRINKING_ELASTIC_PARAMETERS,
  thresholdStrain: {
    kind: 'coefficient',
    keyword: 'EPSD0',
    meaning: 'equivalent strain at which damage starts',
    dimension: {},
    range: { above: 0 },
    typical: [8e-5, 1.3e-4],
  },
  tensionShape: {
    kind: 'coefficient',
    keyword: 'AT',
    meaning: 'share of the tensile strength that is lost at large strain',
    dimension: {},
    range: { atLeast: 0 },
    typical: [0.7, 1],
  },
  tensionDecay: {
    kind: 'coefficient',
    keyword: 'BT',
    meaning: 'rate of the exponential softening in tension',
    dimension: {},
    range: { atLeast: 0 },
    typical: [8000, 12_000],
  },
  compressionShape: {
    kind: 'coefficient',
    keyword: 'AC',
    meaning: 'weight of the exponential term in compression',
    dimension: {},
    range: { atLeast: 0 },
    typical: [1, 1.4],
  },
  compressionDecay: {
    kind: 'coefficient',
    keyword: 'BC',
    meaning: 'rate of the exponential term in compression',
    dimension: {},
    range: { atLeast: 0 },
    typical: [1200, 2000],
  },
  shearFactor: {
    kind: 'coefficient',
    keyword: 'K',
    meaning: 'shape in pure shear over that in tension',
    dimension: {},
    range: { atLeast: 0 },
    typical: [0.6, 1],
  },
  stressLimit: {
    kind: 'constant',
    keyword: 'SIGM_LIM',
    meaning: 'service stress, kept for reference: the law does not use it',
    dimension: { stress: 1 },
    range: {},
    optional: true,
    typical: [15, 40],
  },
  strainLimit: {
    kind: 'constant',
    keyword: 'EPSI_LIM',
    meaning: 'ultimate strain, kept for reference: the law does not use it',
    dimension: {},
    range: {},
    optional: true,
    typical: [2.8e-3, 3.5e-3],
  },
} as const satisfies ParameterDescriptions;

export type MazarsParameters = CheckedParameters<typeof MAZARS_PARAMETERS>;
