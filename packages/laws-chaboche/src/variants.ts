import {
  type CheckedParameters,
  defineLaw,
  InputError,
  type LawDefinition,
  type ParameterDescription,
  type ParameterDescriptions,
  type Parameters,
  TabulatedFunction,
  unknownName,
} from '@asterion/kernel';
import { Chaboche } from './chaboche.ts';
import { BACK_STRESS, HARDENING, type Material, MEMORY, STEEL, VISCOSITY } from './parameters.ts';

const { modulus, recall, radialShare } = BACK_STRESS;
const numbered = <D extends ParameterDescription>(description: D, keyword: string, i: number) => ({
  ...description,
  keyword,
  meaning: `${description.meaning}, for back stress ${i}`,
});

/** Code_Aster's groups of keywords. A card may hold them all; the name of the law says which count. */
const GROUPS = {
  one: { modulus, recall },
  two: {
    modulus1: numbered(modulus, 'C1_I', 1),
    recall1: numbered(recall, 'G1_0', 1),
    modulus2: numbered(modulus, 'C2_I', 2),
    recall2: numbered(recall, 'G2_0', 2),
  },
  nonRadial: { radialShare1: numbered(radialShare, 'DELTA1', 1), radialShare2: numbered(radialShare, 'DELTA2', 2) },
  memory: MEMORY,
  viscosity: VISCOSITY,
} satisfies Record<string, ParameterDescriptions>;
type Group = keyof typeof GROUPS;

const EXAMPLES: Record<Group, Parameters> = {
  one: STEEL.fast,
  two: {
    modulus1: STEEL.fast.modulus,
    recall1: STEEL.fast.recall,
    modulus2: STEEL.slow.modulus,
    recall2: STEEL.slow.recall,
  },
  nonRadial: { radialShare1: 0.5, radialShare2: 0.5 },
  memory: STEEL.memory,
  viscosity: STEEL.viscosity,
};

const SUFFIXES: readonly (readonly [keyword: string, name: string, summary: string, groups: readonly Group[]])[] = [
  ['CIN1_CHAB', '1', 'one back stress', ['one']],
  ['CIN2_CHAB', '2', 'two back stresses', ['two']],
  ['CIN2_MEMO', '2-memory', 'two back stresses and strain memory', ['two', 'memory']],
  ['CIN2_NRAD', '2-non-radial', 'two back stresses and non-radial recall', ['two', 'nonRadial']],
  [
    'MEMO_NRAD',
    '2-memory-non-radial',
    'two back stresses, strain memory and non-radial recall',
    ['two', 'memory', 'nonRadial'],
  ],
];

function unusedBeside(groups: readonly Group[]): ParameterDescriptions {
  const others = Object.entries(GROUPS).filter(([group]) => !groups.includes(group as Group));
  const entries = others.flatMap(([, group]) => Object.entries<ParameterDescription>(group));
  return Object.fromEntries(
    entries.map(([name, description]) => [
      name,
      { ...description, optional: true, default: undefined, meaning: 'parameter of another variant, not used' },
    ]),
  );
}

function materialOf(parameters: object, groups: readonly Group[]): Material {
  const values = parameters as Record<string, TabulatedFunction>;
  const backStresses = (groups.includes('one') ? [''] : ['1', '2']).map((i) => ({
    modulus: values[`modulus${i}`],
    recall: values[`recall${i}`],
    radialShare: groups.includes('nonRadial') ? values[`radialShare${i}`] : TabulatedFunction.constant(1),
  }));
  return {
    ...(parameters as CheckedParameters<typeof HARDENING>),
    backStresses,
    viscosity: groups.includes('viscosity') ? (parameters as Material['viscosity']) : undefined,
    memory: groups.includes('memory') ? (parameters as Material['memory']) : undefined,
  };
}

function variant(keyword: string, name: string, summary: string, groups: readonly Group[]): LawDefinition {
  const unused = unusedBeside(groups);
  const parameters: ParameterDescriptions = Object.assign(
    {},
    HARDENING,
    ...groups.map((group) => GROUPS[group]),
    unused,
  );
  const example: Parameters = Object.assign(
    { ...STEEL.hardening, ...(!groups.includes('memory') && STEEL.saturation) },
    ...groups.map((group) => EXAMPLES[group]),
  );
  return defineLaw({ name, keyword, summary, parameters, example }, (values) => {
    const ignored = Object.keys(unused)
      .filter((key) => values[key] !== undefined)
      .map((key) => unused[key].keyword);
    return new Chaboche(
      materialOf(values, groups),
      ignored.length > 0 ? [`${keyword} does not use ${ignored.join(', ')}.`] : [],
    );
  });
}

/** Code_Aster's ten laws. */
export const variants: readonly LawDefinition[] = [
  ...SUFFIXES.map(([keyword, name, summary, groups]) =>
    variant(`VMIS_${keyword}`, `chaboche-${name}`, `Chaboche plasticity with ${summary}`, groups),
  ),
  ...SUFFIXES.map(([keyword, name, summary, groups]) =>
    variant(`VISC_${keyword}`, `chaboche-${name}-viscous`, `Chaboche viscoplasticity with ${summary}`, [
      ...groups,
      'viscosity',
    ]),
  ),
];

/** One of the ten fixed variants, by its Code_Aster keyword, such as VMIS_CIN2_CHAB, or by its English name. */
export function chabocheVariant(name: string): LawDefinition {
  const namesOf = (law: LawDefinition) => [law.keyword ?? law.name, law.name];
  const found = variants.find((law) => namesOf(law).some((known) => known.toLowerCase() === name.toLowerCase()));
  if (found) return found;
  throw new InputError(unknownName('Chaboche variant', name, variants.flatMap(namesOf)));
}
