import { checkParameters, isTemperatureTable, parameterLabel } from './check-parameters.ts';
import { checkedNumber } from './checks.ts';
import { InputError } from './errors.ts';
import type { Law, LawTraits } from './law.ts';
import type { ParameterDescriptions, Parameters } from './parameters.ts';
import { describeRange, inRange } from './range.ts';
import { rounded } from './rounded.ts';
import type { Conditions } from './step.ts';
import { TabulatedFunction } from './tabulated.ts';

/** The least and greatest value of each external variable that an analysis gives. */
export type ConditionRanges = Partial<Record<keyof Conditions, readonly [number, number]>>;

/** Throws, before anything is solved, if the law cannot run under these conditions. */
export function checkConditions(law: Law, ranges: ConditionRanges): void {
  for (const name of law.traits.needs ?? []) {
    if (!ranges[name]) throw new InputError(`The law ${law.definition.name} needs "${name}": add it to the analysis.`);
  }
  for (const degree of ranges.hydration ?? []) checkedNumber(degree, 'hydration', { atLeast: 0, atMost: 1 });
  const { thermalExpansion = 0, referenceTemperature } = law.parameters;
  if (ranges.temperature && thermalExpansion !== 0 && referenceTemperature === undefined) {
    throw new InputError('Thermal strain needs the stress-free temperature: add referenceTemperature to the material.');
  }
  const range = ranges.temperature;
  const temperatures = range && [...range, startingTemperature(law, range[0])];
  checkTemperatureTables(law.definition.parameters, law.parameters, temperatures);
}

/** Throws if an element, which `name` describes, is too large for the law's fracture energy. */
export function checkElementSize(
  { largestElementSize = Infinity }: Pick<LawTraits, 'largestElementSize'>,
  size: number,
  name = 'An element',
): void {
  if (!(size >= largestElementSize)) return;
  const [given, largest] = [size, largestElementSize].map((length) => rounded(length, 4));
  throw new InputError(
    `${name} of size ${given} is too large for the fracture energy: the largest size allowed is ${largest}. ` +
      'Refine the mesh, or check the unit of the energy.',
  );
}

function checkTemperatureTables(
  descriptions: ParameterDescriptions,
  values: Parameters,
  temperatures: readonly number[] | undefined,
): void {
  for (const [name, table] of Object.entries(checkParameters(descriptions, values))) {
    const description = descriptions[name];
    const given = values[name];
    if (description.kind === 'list') {
      for (const item of (given ?? []) as Parameters[]) checkTemperatureTables(description.item, item, temperatures);
    }
    if (!(table instanceof TabulatedFunction && isTemperatureTable(given) && 'range' in description)) continue;
    const label = parameterLabel(name, description);
    if (!temperatures) throw new InputError(`${label} depends on temperature: add "temperature" to the analysis.`);
    for (const temperature of temperatures) {
      if (!table.covers(temperature) && (given.outside ?? 'refuse') === 'refuse') {
        throw new InputError(
          `${label} is tabulated from ${table.abscissas[0]} to ${table.abscissas.at(-1)}, but is needed at the ` +
            `temperature ${temperature}. Add points, or set "outside" to constant or linear.`,
        );
      }
      if (!inRange(table.at(temperature), description.range)) {
        throw new InputError(
          `${label} must be ${describeRange(description.range)}, but extrapolates to ${table.at(temperature)} at ` +
            `the temperature ${temperature}. Add a point there.`,
        );
      }
    }
  }
}

/**
 * The temperature of the virgin, unstrained point. Where it differs from `initial`, the temperature at time 0, a driver
 * goes from one to the other in a step of no duration.
 */
export function startingTemperature(law: Law, initial: number): number {
  const { thermalExpansion = 0, referenceTemperature } = law.parameters;
  const expands = thermalExpansion !== 0 && typeof referenceTemperature === 'number';
  return expands && !Number.isNaN(initial) ? referenceTemperature : initial;
}
