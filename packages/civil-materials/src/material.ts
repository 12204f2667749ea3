import {
  type CheckedParameters,
  type Dimension,
  InputError,
  type ParameterDescriptions,
  type Parameters,
  type Range,
  readParameters,
} from '@asterion/kernel';
import { KEYWORDS, type QuantityName } from './keywords.ts';

export type Quantities = Readonly<Partial<Record<QuantityName, number>>>;

/** By English name, in the units of the input. */
export interface ParameterSet {
  /** What the law takes. */
  readonly parameters: Readonly<Record<string, number>>;
  /** What it does not: the engineering data behind the parameters, limits, and damping. */
  readonly properties: Readonly<Record<string, number>>;
  readonly warnings: readonly string[];
}

/** A way from engineering data to the parameters of a law. */
export interface CivilMaterial {
  readonly name: string;
  /** Code_Aster's name for it. */
  readonly keyword: string;
  /** The name of the law that takes the parameters, if Asterion integrates it. */
  readonly law?: string;
  readonly inputs: ParameterDescriptions;
  /** Takes English names or Code_Aster's keywords. Throws an `InputError` that leads to the key at fault. */
  derive(data: Parameters): ParameterSet;
}

export const STRESS = { stress: 1 };
export const POSITIVE = { above: 0 };
export const NOT_NEGATIVE = { atLeast: 0 };

type Input = [name: QuantityName, meaning: string, kind: [Dimension, Range], typical: [number, number]];

export const required = (...[name, meaning, [dimension, range], typical]: Input) =>
  ({ kind: 'constant', keyword: KEYWORDS[name], meaning, dimension, range, typical }) as const;
export const optional = (...description: Input) => ({ ...required(...description), optional: true }) as const;

const PASSED_THROUGH = {
  density: optional('density', 'mass per volume', [{ stress: 1, time: 2, length: -2 }, NOT_NEGATIVE], [2e-9, 8e-9]),
  thermalExpansion: optional(
    'thermalExpansion',
    'coefficient of thermal expansion',
    [{ temperature: -1 }, {}],
    [8e-6, 1.2e-5],
  ),
  referenceTemperature: optional(
    'referenceTemperature',
    'temperature of zero thermal strain',
    [{ temperature: 1 }, {}],
    [10, 30],
  ),
  stiffnessDamping: optional(
    'stiffnessDamping',
    "Rayleigh's factor on the stiffness",
    [{ time: 1 }, NOT_NEGATIVE],
    [0, 1e-3],
  ),
  massDamping: optional('massDamping', "Rayleigh's factor on the mass", [{ time: -1 }, NOT_NEGATIVE], [0, 1]),
  hystereticDamping: optional('hystereticDamping', 'loss factor', [{}, NOT_NEGATIVE], [0, 0.1]),
} as const;

/** Those that are given. */
function checkedFinite(quantities: Quantities): Record<string, number> {
  const entries = Object.entries(quantities).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!Number.isFinite(value)) throw new InputError(`These data give ${name} no finite value: check their units.`);
  }
  return Object.fromEntries(entries);
}

export function defineMaterial<const P extends ParameterDescriptions>(
  description: Omit<CivilMaterial, 'derive' | 'inputs'> & { readonly inputs: P },
  compute: (data: CheckedParameters<P>) => { parameters: Quantities; properties: Quantities; warnings?: string[] },
): CivilMaterial {
  const inputs = { ...description.inputs, ...PASSED_THROUGH };
  const derive: CivilMaterial['derive'] = (given) =>
    readParameters(inputs, given, (data) => {
      const { parameters, properties, warnings = [] } = compute(data as CheckedParameters<P>);
      const { density, thermalExpansion, referenceTemperature, stiffnessDamping, massDamping, hystereticDamping } =
        data as Quantities;
      return {
        parameters: checkedFinite({ ...parameters, density, thermalExpansion, referenceTemperature }),
        properties: checkedFinite({ ...properties, stiffnessDamping, massDamping, hystereticDamping }),
        warnings,
      };
    });
  return { ...description, inputs, derive };
}
