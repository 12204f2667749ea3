import { type CheckedParameters, InputError } from '@asterion/kernel';
import { bael91, CONCRETE_CLASSES, type ConcreteValues, eurocodeConcrete, ULTIMATE_STRAIN } from './codes.ts';
import { defineMaterial, optional, POSITIVE, STRESS } from './material.ts';

const UNITS_PER_MPA = { MPa: 1, Pa: 1e6 };
/** Of a structural concrete, in MPa. */
const [WEAKEST, STRONGEST] = [5, 200];
const MEASURED = ['compressiveStrength', 'tensileStrength', 'youngModulus', 'peakStrain'] as const;

export const CONCRETE_INPUTS = {
  code: {
    kind: 'choice',
    keyword: 'CODIFICATION',
    meaning: 'where the data come from; told from the other keys if omitted',
    options: { ec2: 'EC2', bael91: 'BAEL91', tests: 'ESSAI' },
    optional: true,
  },
  class: {
    kind: 'choice',
    keyword: 'CLASSE',
    meaning: 'strength class of Eurocode 2',
    options: Object.fromEntries(CONCRETE_CLASSES.map((name) => [name, name])),
    optional: true,
  },
  unit: {
    kind: 'choice',
    keyword: 'UNITE_CONTRAINTE',
    meaning: 'unit of stress of the study',
    options: { MPa: 'MPa', Pa: 'Pa' },
    optional: true,
  },
  compressiveStrength: optional('compressiveStrength', 'peak stress in compression', [STRESS, POSITIVE], [20, 60]),
  tensileStrength: optional('tensileStrength', 'peak stress in tension', [STRESS, POSITIVE], [2, 4]),
  youngModulus: {
    ...optional('youngModulus', "Young's modulus", [STRESS, POSITIVE], [28_000, 40_000]),
    keyword: 'EIJ',
  },
  peakStrain: optional('peakStrain', 'strain at the peak in compression', [{}, POSITIVE], [1.8e-3, 2.8e-3]),
  poissonRatio: optional('poissonRatio', "Poisson's ratio", [{}, { atLeast: 0, below: 0.5 }], [0.15, 0.25]),
} as const;

type Data = CheckedParameters<typeof CONCRETE_INPUTS>;

export interface Concrete extends ConcreteValues {
  readonly poissonRatio: number;
  readonly warnings: string[];
}

function need<Name extends keyof Data>(data: Data, name: Name, source: string): NonNullable<Data[Name]> {
  const value = data[name];
  if (value !== undefined && value !== null) return value;
  const input = CONCRETE_INPUTS[name];
  const options = 'options' in input ? `: ${Object.keys(input.options).join(', ')}` : '';
  throw new InputError(
    `A concrete from ${source} needs ${name} (${input.keyword}): add it. It is the ${input.meaning}${options}.`,
  );
}

function codeOf(data: Data): NonNullable<Data['code']> {
  if (data.code) return data.code;
  if (data.class) return 'ec2';
  if (data.compressiveStrength === undefined) {
    throw new InputError(
      'Describe the concrete: add a class of Eurocode 2, such as C35/45, or its compressiveStrength.',
    );
  }
  return MEASURED.slice(1).some((name) => data[name] !== undefined) ? 'tests' : 'bael91';
}

/** In the user's unit. */
function valuesOf(data: Data): ConcreteValues {
  const code = codeOf(data);
  if (code !== 'ec2' && data.class)
    throw new InputError(`A class belongs to Eurocode 2: remove it, or the code ${code}.`, { path: ['class'] });
  if (code === 'tests') {
    const [compressiveStrength, tensileStrength, youngModulus, peakStrain] = MEASURED.map((name) =>
      need(data, name, 'tests'),
    );
    return { compressiveStrength, tensileStrength, youngModulus, peakStrain, ultimateStrain: ULTIMATE_STRAIN };
  }
  if (code === 'ec2' && data.compressiveStrength !== undefined) {
    throw new InputError('Under Eurocode 2 the class sets the strength: remove this, and give a class.', {
      path: ['compressiveStrength'],
    });
  }
  const source = code === 'ec2' ? 'Eurocode 2' : 'BAEL 91';
  const unit = UNITS_PER_MPA[need(data, 'unit', source)];
  const values =
    code === 'ec2'
      ? eurocodeConcrete(Number.parseInt(String(need(data, 'class', source)).slice(1), 10))
      : bael91(need(data, 'compressiveStrength', source) / unit);
  return {
    compressiveStrength: data.compressiveStrength ?? unit * values.compressiveStrength,
    tensileStrength: data.tensileStrength ?? unit * values.tensileStrength,
    youngModulus: data.youngModulus ?? unit * values.youngModulus,
    peakStrain: data.peakStrain ?? values.peakStrain,
    ultimateStrain: values.ultimateStrain,
  };
}

export function concreteOf(data: Data): Concrete {
  const values = valuesOf(data);
  const { unit, poissonRatio = 0.2 } = data;
  const { compressiveStrength } = values;
  const warnings: string[] = [];
  if (unit) {
    const [least, most] = [WEAKEST, STRONGEST].map((strength) => strength * UNITS_PER_MPA[unit]);
    if (compressiveStrength < least || compressiveStrength > most) {
      warnings.push(
        `A compressive strength of ${compressiveStrength} ${unit} is implausible for a concrete (${WEAKEST} to ${STRONGEST} MPa): check the unit.`,
      );
    }
  }
  const modulusRatio = values.youngModulus / compressiveStrength;
  if (
    warnings.length === 0 &&
    (values.tensileStrength >= compressiveStrength || modulusRatio < 50 || modulusRatio > 10_000)
  ) {
    warnings.push(
      "The strengths and Young's modulus are in implausible proportions for a concrete: check that they share one unit.",
    );
  }
  return { ...values, poissonRatio, warnings };
}

/** The concrete of a GLRC_DM shell. */
export const glrcConcrete = defineMaterial(
  { name: 'beton-glrc', keyword: 'BETON_GLRC', inputs: CONCRETE_INPUTS },
  (data) => {
    const { warnings, ultimateStrain, ...parameters } = concreteOf(data);
    return { parameters, properties: { strainLimit: ultimateStrain }, warnings };
  },
);
