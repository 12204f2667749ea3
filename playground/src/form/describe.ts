import type {
  Dimension,
  ParameterDescription,
  ParameterDescriptions,
  Parameters,
  ParameterValue,
  Range,
} from '@asterion/kernel';
import { rounded } from '@asterion/kernel';

export type Described<Kind extends ParameterDescription['kind']> = Extract<ParameterDescription, { kind: Kind }>;
export type Numeric = Described<'constant' | 'coefficient'>;

/** The playground describes its own inputs as a law does, so that they get the same controls and checks. */
export const constant = (meaning: string, dimension: Dimension, range: Range, typical: readonly [number, number]) =>
  ({ kind: 'constant', meaning, dimension, range, typical }) as const;

export const choice = <const Option extends string>(meaning: string, options: readonly Option[]) =>
  ({
    kind: 'choice',
    meaning,
    options: Object.fromEntries(options.map((option): [string, string] => [option, option])) as Record<Option, string>,
  }) as const;

export const defaultOf = (description: ParameterDescription) =>
  'default' in description ? description.default : undefined;

/** A value to start from. */
export function typicalValue(description: ParameterDescription): ParameterValue {
  if (description.kind === 'choice') return description.default ?? Object.keys(description.options)[0];
  if (description.kind === 'curve') return description.typical;
  const middle = (description.typical[0] + description.typical[1]) / 2;
  if (description.kind !== 'list') return description.default ?? rounded(middle, 3);
  return Array.from({ length: Math.ceil(middle) }, () => typicalValues(description.item));
}

/** A value for each parameter that must be given. */
export function typicalValues(descriptions: ParameterDescriptions): Parameters {
  const required = Object.entries(descriptions).filter(([, one]) => !one.optional && defaultOf(one) === undefined);
  return Object.fromEntries(required.map(([name, description]) => [name, typicalValue(description)]));
}

const UNITS = { stress: 'MPa', length: 'mm', time: 's', temperature: '°C' } as const;
const raised = (unit: string, power: number) =>
  power === 1 ? unit : unit + String(power).replace(/[-\d.]/g, (sign) => '⁻⁰¹²³⁴⁵⁶⁷⁸⁹·'['-0123456789.'.indexOf(sign)]);

/** In the units of the descriptions' typical values; empty without dimension. */
export function unitOf(dimension: Dimension, root?: Numeric['rootDimension']): string {
  const factors = Object.entries(UNITS).flatMap(([base, unit]) => {
    const power = dimension[base as keyof Dimension];
    return power ? raised(unit, power) : [];
  });
  return [...factors, ...(root ? [`ⁿ√${unitOf(root.of)}`] : [])].join('·');
}

/** `youngModulus` and `modulus1` become `Young modulus` and `Modulus 1`. */
export function titleOf(name: string): string {
  const words = name.replace(/(?<=[a-z])(?=[A-Z\d])|_/g, ' ').toLowerCase();
  return words[0].toUpperCase() + words.slice(1);
}

export const withUnit = (label: string, unit: string): string => (unit ? `${label} (${unit})` : label);
