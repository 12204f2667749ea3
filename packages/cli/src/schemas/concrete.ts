import type { CivilMaterial } from '@asterion/civil-materials';
import {
  InputError,
  type LawDefinition,
  type ParameterDescriptions,
  type Parameters,
  parameterName,
} from '@asterion/kernel';

/** The keys, in lower case, by which a material says that it is described by engineering data. */
const ENGINEERING_KEYS = ['class', 'classe', 'code', 'codification', 'compressivestrength', 'fcj'];

const describes = (descriptions: ParameterDescriptions, key: string) =>
  Object.entries(descriptions).some(([name, { keyword = name }]) =>
    [name, keyword].some((word) => word.toLowerCase() === key.toLowerCase()),
  );

/** Whether a material is a Mazars concrete that is given by its class, its strength or its tests. */
export const givesConcreteData = (law: LawDefinition, card: Parameters): boolean =>
  law.name === 'mazars' &&
  Object.keys(card).some((key) => ENGINEERING_KEYS.includes(key.toLowerCase()) && !describes(law.parameters, key));

/** The parameters of such a concrete. The law's own may stand beside the data, and then hold. */
export function fromConcreteData(
  law: LawDefinition,
  card: Parameters,
  concrete: CivilMaterial,
): { parameters: Parameters; warnings: readonly string[] } {
  const known = { ...law.parameters, ...concrete.inputs };
  const data: Record<string, Parameters[string]> = {};
  const own: typeof data = {};
  for (const [key, value] of Object.entries(card)) {
    if (!describes(law.parameters, key)) {
      // Throws for an unknown key, with the nearest of both kinds.
      parameterName(known, key);
      data[key] = value;
      continue;
    }
    own[key] = value;
    const name = parameterName(law.parameters, key);
    if (typeof value === 'number' && name in concrete.inputs)
      data[describes(concrete.inputs, key) ? key : name] = value;
  }
  const { parameters, properties, warnings } = concrete.derive(data);
  if (parameters.compressionShape < 0) throw new InputError(warnings.join(' '));
  const given = Object.keys(own).map((key) => parameterName(law.parameters, key));
  const derived = Object.entries(parameters).filter(([name]) => !given.includes(name));
  const unused = Object.keys(properties).filter((name) => name.endsWith('Damping'));
  return {
    parameters: { ...Object.fromEntries(derived), ...own },
    warnings: [...warnings, ...unused.map((name) => `${name} has no effect: this analysis has no inertia.`)],
  };
}
