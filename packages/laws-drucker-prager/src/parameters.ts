import {
  type CheckedParameters,
  ELASTIC_PARAMETERS,
  InputError,
  type ParameterDescriptions,
  parameterLabel,
} from '@asterion/kernel';

const { keyword: _, ...thermalExpansion } = ELASTIC_PARAMETERS.thermalExpansion;
const optional = { kind: 'coefficient', optional: true } as const;
const stress = { ...optional, dimension: { stress: 1 } } as const;
const slope = { ...optional, dimension: {}, range: { atLeast: 0, below: 1 } } as const;
const angle = { ...optional, dimension: {}, range: { atLeast: 0, below: 90 } } as const;

export const PARAMETERS = {
  ...ELASTIC_PARAMETERS,
  youngModulus: { ...ELASTIC_PARAMETERS.youngModulus, typical: [3000, 30_000] },
  // ALPHA is the friction coefficient here.
  thermalExpansion,
  frictionCoefficient: {
    ...slope,
    keyword: 'ALPHA',
    meaning: 'factor A of the stress trace in the criterion',
    typical: [0.1, 0.4],
  },
  yieldStress: {
    ...stress,
    keyword: 'SY',
    meaning: 'initial size σy of the criterion',
    range: { atLeast: 0 },
    typical: [2, 10],
  },
  frictionAngle: { ...angle, meaning: 'friction angle φ in degrees, in place of A', typical: [15, 40] },
  cohesion: { ...stress, meaning: 'cohesion c, in place of σy', range: { atLeast: 0 }, typical: [1, 5] },
  dilatancy: {
    ...slope,
    keyword: 'DILAT',
    meaning: 'initial dilatancy β0 of the non-associated law; not an angle',
    typical: [0.05, 0.1],
  },
  dilatancyAngle: { ...angle, meaning: 'initial dilatancy angle ψ in degrees, in place of β0', typical: [5, 15] },
  hardening: {
    kind: 'choice',
    keyword: 'ECROUISSAGE',
    meaning: 'shape of the hardening; if omitted, the one whose parameter is given, or none',
    options: { linear: 'LINEAIRE', parabolic: 'PARABOLIQUE' },
    optional: true,
  },
  hardeningModulus: {
    ...stress,
    keyword: 'H',
    meaning: 'slope h of linear hardening; negative softens',
    range: {},
    typical: [10, 500],
  },
  ultimateStress: {
    ...stress,
    keyword: 'SY_ULTM',
    meaning: 'final size of the criterion in parabolic hardening',
    range: { atLeast: 0 },
    typical: [1, 20],
  },
  ultimatePlasticStrain: {
    ...optional,
    keyword: 'P_ULTM',
    meaning: 'cumulated plastic strain at which hardening and non-associated dilatancy end',
    dimension: {},
    range: { atLeast: 0 },
    typical: [0.02, 0.1],
  },
} as const satisfies ParameterDescriptions;

export type ConeParameters = CheckedParameters<typeof PARAMETERS>;
type Name = keyof typeof PARAMETERS;

const label = (name: Name) => parameterLabel(name, PARAMETERS[name]);

/** Refuses a set of parameters that does not make one law, and returns doubts about those that it does not use. */
export function checkCombination(parameters: ConeParameters, associated: boolean): string[] {
  const has = (name: Name) => parameters[name] !== undefined;
  const exclusive = (a: Name, b: Name) => {
    if (has(a) && has(b)) throw new InputError(`Give ${label(a)} or ${label(b)}, not both.`, { path: [b] });
  };
  const need = (why: string, ...names: Name[]) => {
    if (!names.some(has)) throw new InputError(`Missing parameter ${names.map(label).join(' or ')}: ${why}.`);
  };
  exclusive('frictionCoefficient', 'frictionAngle');
  exclusive('yieldStress', 'cohesion');
  exclusive('dilatancy', 'dilatancyAngle');
  need('add one', 'frictionCoefficient', 'frictionAngle');
  need('add one', 'yieldStress', 'cohesion');
  if (!parameters.hardening) exclusive('hardeningModulus', 'ultimateStress');

  const shape = hardeningShape(parameters);
  if (shape) need(`${shape} hardening needs it`, shape === 'linear' ? 'hardeningModulus' : 'ultimateStress');
  const dilates = [parameters.dilatancy, parameters.dilatancyAngle].some((given) => given?.values.some(Boolean));
  if (shape || (dilates && !associated)) need('hardening and dilatancy end there', 'ultimatePlasticStrain');
  if ((shape === 'parabolic' || (dilates && !associated)) && parameters.ultimatePlasticStrain?.values.includes(0)) {
    throw new InputError(`${label('ultimatePlasticStrain')} must be > 0 with parabolic hardening or with dilatancy.`, {
      path: ['ultimatePlasticStrain'],
    });
  }

  const unused: Name = shape === 'linear' ? 'ultimateStress' : 'hardeningModulus';
  return [
    ...(has(unused) ? [`${label(unused)} is ignored by ${shape} hardening.`] : []),
    ...(dilates && associated
      ? ['The associated law ignores the dilatancy: drucker-prager-non-associated uses it.']
      : []),
  ];
}

export const hardeningShape = ({ hardening, hardeningModulus, ultimateStress }: ConeParameters) =>
  hardening ?? (hardeningModulus ? 'linear' : ultimateStress ? 'parabolic' : undefined);
